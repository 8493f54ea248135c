package org.dot8.service.cli.translate;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;

/**
 * The short cut for nearly all lines: where every character has one cell and none is a combining mark, the UTF-8 of the
 * braille patterns comes straight from a table.
 */
final class PlainLines {
    /** Latin, Cyrillic, and punctuation with the common signs. */
    private static final int[][] RANGES = {{0x0000, 0x0300}, {0x0400, 0x0500}, {0x2000, 0x2200}};

    private static final int PATTERN_BYTES = 3;

    /** Up to three bytes from the lowest, and their number in the highest; 0 for a character that is not plain. */
    private final int[] encoded = new int[Character.MAX_VALUE + 1];

    private final ByteBuffer bytes;
    private int length;
    private int lines;

    PlainLines(BrailleTable table, int mostCharacters) {
        bytes = ByteBuffer.allocate(PATTERN_BYTES * mostCharacters + 1).order(ByteOrder.LITTLE_ENDIAN);
        for (int[] range : RANGES) {
            for (int character = range[0]; character < range[1]; character++) {
                int cell = table.cellOf(character);
                // Blank is also the answer for a character that has no cell at all.
                if (table.knows(character) && cell != 0) {
                    encoded[character] = encode(cell);
                }
            }
        }
        Cells space = table.translate(" ").cells();
        encoded[' '] = table.knows(' ') && space.length() == 1 ? encode(space.get(0)) : 0;
        encoded['\n'] = 1 << 24 | '\n';
    }

    private static int encode(int cell) {
        return PATTERN_BYTES << 24 | (0x80 | (cell & 0x3F)) << 16 | (0xA0 | cell >> 6) << 8 | 0xE2;
    }

    /** Writes the whole plain lines that begin at {@code from}, and returns the index after them. */
    int write(char[] text, int from, int to, CellOutput output) {
        int end = encodeWhilePlain(text, from, to);
        while (end > from && text[end - 1] != '\n') {
            end--;
            length -= PATTERN_BYTES;
        }
        // A line end is the only character of one byte.
        lines = (PATTERN_BYTES * (end - from) - length) / (PATTERN_BYTES - 1);
        output.writeLines(bytes.array(), length);
        return end;
    }

    /** Returns the number of lines that the last call wrote. */
    int lines() {
        return lines;
    }

    private int encodeWhilePlain(char[] text, int from, int to) {
        int at = 0;
        int next = from;
        for (; next < to; next++) {
            int entry = encoded[text[next]];
            if (entry == 0) {
                break;
            }
            // The next character overwrites what is too much.
            bytes.putInt(at, entry);
            at += entry >> 24;
        }
        length = at;
        return next;
    }
}
