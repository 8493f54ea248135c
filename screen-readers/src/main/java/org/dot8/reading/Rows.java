package org.dot8.reading;

import java.io.IOException;
import org.dot8.core.display.Letters;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;

/** Breaks a book into rows of whole words, on demand and from any place. Only a word longer than a row is cut. */
record Rows(Book book, BrailleCode code, int columns) {
    /** A very long line is wrapped from the last multiple of this but one, in place of its start. */
    private static final int GRID = 4096;

    /** The cells, with a print letter for each, and the offset of the following row. */
    record Row(Cells cells, String letters, long next) {}

    static boolean endsLine(int c) {
        return (c >= '\n' && c <= '\r') || c == '\u0085' || c == '\u2028' || c == '\u2029';
    }

    static boolean isVisible(int c) {
        return !isGap(c) && !endsLine(c);
    }

    private static boolean isGap(int c) {
        return c == ' ' || c == '\t' || c == '\u2800';
    }

    Row at(long start) throws IOException {
        // Marks and zero-width characters take no cell, so a row may hold more characters than cells.
        int lookahead = 4 * columns + 16;
        String ahead = book.text(start, lookahead);
        int length = 0;
        while (length < ahead.length() && !endsLine(ahead.charAt(length))) {
            length++;
        }
        String line = ahead.substring(0, length);
        Translation translation = code.translate(line);
        int end = length;
        if (translation.cells().length() > columns) {
            end = breakAtOrBefore(line, translation.textOffset(columns));
        } else if (length == lookahead) {
            end = breakAtOrBefore(line, line.offsetByCodePoints(length, -1));
        }
        int count = 0;
        while (count < Math.min(columns, translation.cells().length()) && translation.textOffset(count) < end) {
            count++;
        }
        long next = pastLineEnd(book.find(start + end, c -> !isGap(c)));
        return new Row(translation.cells().slice(0, count), Letters.under(line, translation, 0, count), next);
    }

    /** Returns the start of the row that holds an offset. */
    long startOf(long offset) throws IOException {
        long start = lineStart(offset, (offset / GRID - 1) * GRID);
        for (long next; (next = at(start).next()) <= offset && next > start; ) {
            start = next;
        }
        return start;
    }

    /** Returns the start of the line that holds an offset, but no less than {@code floor}. */
    long lineStart(long offset, long floor) throws IOException {
        boolean insideCrLf = offset > 0 && book.charAt(offset) == '\n' && book.charAt(offset - 1) == '\r';
        return book.findBack(insideCrLf ? offset - 1 : offset, floor, Rows::endsLine);
    }

    /** Steps over the line end at an offset, if there is one. */
    long pastLineEnd(long offset) throws IOException {
        int c = book.charAt(offset);
        if (c == '\r' && book.charAt(offset + 1) == '\n') {
            return offset + 2;
        }
        return endsLine(c) ? offset + 1 : offset;
    }

    private static int breakAtOrBefore(String line, int firstLeftOut) {
        for (int at = firstLeftOut; at > 0; at--) {
            if (isGap(line.charAt(at)) || isGap(line.charAt(at - 1))) {
                return at;
            }
        }
        return Math.max(firstLeftOut, line.offsetByCodePoints(0, 1));
    }
}
