package org.dot8.adapters.display.dotpad;

import java.time.Duration;
import org.dot8.adapters.display.family.BitOrder;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.core.display.DisplaySize;

/** A part of a Dot Pad that can show text. */
sealed interface Area {
    /** Returns how much text it holds. */
    DisplaySize size();

    /** Returns the number of the device's cells in each of its lines. */
    int width();

    /** Returns how long the pins of a line take to move. */
    Duration refreshTime();

    /** Returns the device's cells, line after line, for the cells of a text. */
    Bytes draw(Bytes text);

    record TextLine(int width, int dots, Duration refreshTime) implements Area {
        @Override
        public DisplaySize size() {
            return new DisplaySize(width, 1, dots);
        }

        @Override
        public Bytes draw(Bytes text) {
            return text;
        }
    }

    /** An even grid of pins. Text needs an empty column between its cells, and an empty row between its rows. */
    record Graphic(int width, int lines, Duration refreshTime) implements Area {
        private static final int PINS_ACROSS = 2;
        private static final int PINS_DOWN = 4;

        @Override
        public DisplaySize size() {
            return new DisplaySize(fitting(width, PINS_ACROSS), fitting(lines, PINS_DOWN));
        }

        @Override
        public Bytes draw(Bytes text) {
            int columns = size().columns();
            int[] drawn = new int[width * lines];
            BitOrder.byColumns(text).bits().stream().forEach(bit -> {
                int cell = bit / Byte.SIZE;
                int x = cell % columns * (PINS_ACROSS + 1) + bit % Byte.SIZE / PINS_DOWN;
                int y = cell / columns * (PINS_DOWN + 1) + bit % PINS_DOWN;
                drawn[y / PINS_DOWN * width + x / PINS_ACROSS] |= 1 << (x % PINS_ACROSS * PINS_DOWN + y % PINS_DOWN);
            });
            return Bytes.of(drawn);
        }

        /** The last cell needs no gap after it. */
        private static int fitting(int cells, int pins) {
            return (cells * pins + 1) / (pins + 1);
        }
    }
}
