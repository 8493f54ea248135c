package org.dot8.service.cli.translate;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.dot8.tables.Cells;

/** Writes cells as UTF-8 braille patterns or as dot numbers. */
final class CellOutput {
    enum Notation {
        UNICODE,
        DOTS
    }

    private static final int LONGEST_CELL = " 12345678\n".length();

    private final OutputStream out;
    private final boolean asDots;
    private final byte[][] dots = new byte[256][];
    private final byte[] buffer = new byte[1 << 16];
    private int length;
    private boolean needsSpace;

    CellOutput(OutputStream out, Notation notation) {
        this.out = out;
        this.asDots = notation == Notation.DOTS;
        for (int cell = 0; asDots && cell < dots.length; cell++) {
            dots[cell] = Cells.dotsOf(cell).getBytes(US_ASCII);
        }
    }

    void write(int cell) {
        makeRoom();
        if (asDots) {
            writeDots(dots[cell]);
            return;
        }
        int at = length;
        buffer[at] = (byte) 0xE2;
        buffer[at + 1] = (byte) (0xA0 | cell >> 6);
        buffer[at + 2] = (byte) (0x80 | (cell & 0x3F));
        length = at + 3;
    }

    boolean writesPatterns() {
        return !asDots;
    }

    /** Takes finished lines, of less than 64 kB. */
    void writeLines(byte[] lines, int count) {
        if (length + count > buffer.length) {
            flush();
        }
        System.arraycopy(lines, 0, buffer, length, count);
        length += count;
    }

    void endLine() {
        makeRoom();
        buffer[length++] = '\n';
        needsSpace = false;
    }

    void flush() {
        try {
            out.write(buffer, 0, length);
            length = 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeDots(byte[] numbers) {
        if (needsSpace) {
            buffer[length++] = ' ';
        }
        System.arraycopy(numbers, 0, buffer, length, numbers.length);
        length += numbers.length;
        needsSpace = true;
    }

    private void makeRoom() {
        if (length > buffer.length - LONGEST_CELL) {
            flush();
        }
    }
}
