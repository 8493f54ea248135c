package org.dot8.core.keys;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.dot8.tables.Cells;

/** What the user asks for with a display's keys, whatever the device. */
public sealed interface Command {
    /** Returns the name that key maps and {@code dot8 watch} use. */
    String label();

    /** Moves the display's window. */
    enum Move implements Command {
        PAN_LEFT,
        PAN_RIGHT,
        LINE_UP,
        LINE_DOWN,
        TOP,
        BOTTOM,
        HOME;

        @Override
        public String label() {
            return labelOf(this);
        }
    }

    /** Presses a key of the computer's keyboard. */
    enum Press implements Command {
        BACKSPACE,
        ENTER,
        TAB,
        ESCAPE,
        LEFT,
        RIGHT,
        UP,
        DOWN;

        @Override
        public String label() {
            return labelOf(this);
        }
    }

    /** Chooses who has the display. These are dot8's own, and no screen reader gets them. */
    enum Switch implements Command {
        /** Between the text of {@code dot8 show} and the screen reader. */
        READER;

        @Override
        public String label() {
            return labelOf(this);
        }
    }

    /** Points at a cell, counted from 0, row after row. */
    record Route(int cell) implements Command {
        @Override
        public String label() {
            return "route-" + cell;
        }
    }

    /** Types a cell. */
    record Dots(int cell) implements Command {
        /** Reads one cell as settings write it: its dots in rising order, or 0. */
        public static Optional<Dots> numbered(String dots) {
            return dots.matches("0|(?=.)1?2?3?4?5?6?7?8?")
                    ? Optional.of(new Dots(Cells.fromDots(dots).get(0)))
                    : Optional.empty();
        }

        @Override
        public String label() {
            return "dots-" + Cells.dotsOf(cell);
        }
    }

    /** Finds a command that a key can be bound to. */
    static Optional<Command> labelled(String label) {
        if (label.startsWith("dots-")) {
            return Dots.numbered(label.substring("dots-".length())).map(Command.class::cast);
        }
        return named().stream().filter(command -> command.label().equals(label)).findFirst();
    }

    /** Returns the commands that take no number. */
    static List<Command> named() {
        return Stream.<Command[]>of(Move.values(), Switch.values(), Press.values())
                .flatMap(Stream::of)
                .toList();
    }

    private static String labelOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
