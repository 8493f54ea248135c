package org.dot8.service.displays;

import static java.nio.charset.StandardCharsets.US_ASCII;

/**
 * A Dot Pad 320: a text line of 20 cells, and a graphic area of 60 by 40 pins. Its cells are what a finger reads on one
 * of the two; on the graphic area that is eight rows of 20, with a line of low pins between any two.
 */
final class DotPadModel extends ModelDisplay {
    private static final int COLUMNS = 20;
    private static final int GRAPHIC_WIDTH = 30;
    private static final int[][] DOTS_BY_COLUMN = {{1, 2, 3, 7}, {4, 5, 6, 8}};

    private final boolean[][] pins = new boolean[60][40];

    private DotPadModel(int rows) {
        super(
                COLUMNS * rows,
                frame("00 03 12 00 00 02 00 00") + ", " + frame("00 03 12 00 00*4"),
                frame("00 03 22 00 20 00*7") + ", " + frame("00 03 22 00 00*8"));
        answers(frame("00 01 00 00"), frame("00 01 01 00 " + HEX.formatHex("DotPad320A".getBytes(US_ASCII))));
        answers(frame("00 01 10 00"), frame("00 01 11 00 d6 01 19 04 01 14 00 06 0a 1e 00 06"));
    }

    static DotPadModel readOnTheTextLine() {
        var pad = new DotPadModel(1);
        pad.on("aa 55 00 1a (00 02 00 80 00 (.{60})).. ", match -> {
            if (pad.takes(match.group(), match.group(1))) {
                pad.raise(0, bytes(match.group(2)));
            }
        });
        return pad;
    }

    static DotPadModel readOnTheGraphicArea() {
        var pad = new DotPadModel(8);
        pad.on("aa 55 00 24 ((0[1-9a]) 02 00 00 00 (.{90})).. ", match -> {
            if (pad.takes(match.group(), match.group(1))) {
                pad.draw(Integer.parseInt(match.group(2), 16) - 1, bytes(match.group(3)));
            }
        });
        return pad;
    }

    private boolean takes(String write, String body) {
        String line = body.substring(0, 2);
        String mode = body.substring(9, 11);
        boolean sound = write.strip().equals(frame(body));
        send(frame("%s 02 01 %s %s".formatted(line, mode, sound ? "00" : "03")));
        send(sound ? frame("%s 02 02 %s 00".formatted(line, mode)) : "");
        return sound;
    }

    private void draw(int line, byte[] cells) {
        for (int bit = 0; bit < 8 * GRAPHIC_WIDTH; bit++) {
            pins[bit / 4][4 * line + bit % 4] = (cells[bit / 8] & (1 << (bit % 8))) != 0;
        }
        byte[] read = new byte[COLUMNS * 8];
        for (int x = 0; x < pins.length; x++) {
            for (int y = 0; y < pins[x].length; y++) {
                if (pins[x][y]) {
                    // A pin in a gap makes the cell beside it unreadable.
                    int dots = x % 3 == 2 || y % 5 == 4 ? 0xFF : 1 << (DOTS_BY_COLUMN[x % 3][y % 5] - 1);
                    read[y / 5 * COLUMNS + x / 3] |= (byte) dots;
                }
            }
        }
        raise(0, read);
    }

    private static String frame(String body) {
        byte[] content = bytes(body);
        int check = 0xA5;
        for (byte next : content) {
            check ^= next & 0xFF;
        }
        return "aa 55 00 %02x %s %02x".formatted(content.length + 1, HEX.formatHex(content), check);
    }
}
