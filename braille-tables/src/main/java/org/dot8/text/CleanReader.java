package org.dot8.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** Turns every kind of line end into LF, and drops the 1A bytes with which DOS and CP/M end a file. */
public final class CleanReader extends Reader {
    private static final char END_OF_FILE = 0x1A;

    private final Reader in;
    private final char[] buffer = new char[8192];
    private int position;
    private int limit;
    private boolean afterReturn;
    /** End-of-file marks that nothing has followed yet. */
    private long held;
    /** Those that turned out to be inside the text. */
    private long due;

    public CleanReader(Reader in) {
        this.in = in;
    }

    @Override
    public int read(char[] out, int from, int length) throws IOException {
        while (position == limit && length > 0) {
            int count = in.read(buffer);
            if (count < 0) {
                return -1;
            }
            holdTrailingMarks(unifyLineEnds(count));
        }
        if (due > 0) {
            int count = (int) Math.min(due, length);
            Arrays.fill(out, from, from + count, END_OF_FILE);
            due -= count;
            return count;
        }
        int count = Math.min(length, limit - position);
        System.arraycopy(buffer, position, out, from, count);
        position += count;
        return count;
    }

    private int unifyLineEnds(int count) {
        int kept = 0;
        int next = afterReturn && buffer[0] == '\n' ? 1 : 0;
        afterReturn = buffer[count - 1] == '\r';
        while (next < count) {
            int end = foreignLineEnd(next, count);
            System.arraycopy(buffer, next, buffer, kept, end - next);
            kept += end - next;
            if (end < count && (buffer[end] != '\r' || end + 1 == count || buffer[end + 1] != '\n')) {
                buffer[kept++] = '\n';
            }
            next = end + 1;
        }
        return kept;
    }

    private int foreignLineEnd(int from, int to) {
        for (int i = from; i < to; i++) {
            char c = buffer[i];
            if (c == '\r' || c == '\u0085' || (c | 1) == '\u2029') {
                return i;
            }
        }
        return to;
    }

    private void holdTrailingMarks(int count) {
        position = 0;
        limit = count;
        while (limit > 0 && buffer[limit - 1] == END_OF_FILE) {
            limit--;
        }
        if (limit > 0) {
            due = held;
            held = 0;
        }
        held += count - limit;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
