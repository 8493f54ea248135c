package org.dot8.adapters.display.alva;

import java.util.List;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.StreamProtocol;
import org.dot8.core.display.DisplayEvent;
import org.dot8.core.display.DisplayEvent.Offer;

/** ALVA over Bluetooth: ESC, a letter, and data whose length goes with the letter. Data of "?" is a question. */
final class AlvaSerial extends StreamProtocol {
    private static final int ESC = 0x1B;
    private static final int MODEL = '?';
    private static final int CELL_COUNT = 'E';
    private static final int KEY = 'K';
    private static final int WRITE = 'B';
    private static final int RAW_DOT_KEYS = 'r';

    private String model = "ALVA";
    private boolean askedForNewWidth;

    @Override
    public List<DisplayEvent> farewell() {
        return events.isIdentified() ? List.of(new Offer(new byte[] {ESC, RAW_DOT_KEYS, 0})) : List.of();
    }

    @Override
    protected void sendGreeting(int attempt) {
        ask(MODEL);
        ask(CELL_COUNT);
    }

    @Override
    protected void sendSetUp() {
        events.offer(Bytes.of(ESC, RAW_DOT_KEYS, 1));
    }

    @Override
    protected int measure(Bytes input) {
        if (input.at(0) != ESC) {
            return NOISE;
        }
        if (input.size() < 2) {
            return 2;
        }
        return switch (input.at(1)) {
            case MODEL, CELL_COUNT, RAW_DOT_KEYS, 'P', 'S', 'D', 'O', 'I', 'R', 'X', 'k' -> 2 + 1;
            case KEY, 'T' -> 2 + 2;
            case '2', 'L' -> 2 + 3;
            case 'F' -> 2 + 4;
            case 'H' -> 2 + 7;
            case 'h' -> 2 + 8;
            case 'G' -> 2 + 9;
            case 'N' -> 2 + 12;
            default -> NOISE;
        };
    }

    @Override
    protected void interpret(Bytes message) {
        int value = message.at(2);
        switch (message.at(1)) {
            case MODEL -> {
                if (value == 0x24 || value == 0x40 || value == 0x80) {
                    model = "ALVA BC6" + Integer.toHexString(value);
                }
            }
            case CELL_COUNT -> count(value);
            case KEY -> {
                if (AlvaKeys.announcesNewSettings(value, message.at(3))) {
                    askedForNewWidth = true;
                    ask(CELL_COUNT);
                } else {
                    AlvaKeys.report(value, message.at(3), events);
                }
            }
            default -> {}
        }
    }

    @Override
    protected List<Bytes> write(Bytes cells) {
        return List.of(Bytes.of(ESC, WRITE, 0, cells.size()).plus(cells));
    }

    /** A port that echoes would answer the question with itself, which reads as 63 cells. */
    private void count(int cells) {
        if (cells == '?' || !believes(cells)) {
            return;
        }
        // Our own setting may be announced as new settings, and must not be made again for that.
        boolean started = !askedForNewWidth || !events.isIdentified();
        askedForNewWidth = false;
        events.identify(model, cells);
        if (started && events.isIdentified()) {
            sendSetUp();
        }
    }

    private void ask(int letter) {
        events.send(Bytes.of(ESC, letter, '?'));
    }
}
