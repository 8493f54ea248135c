package org.dot8.console;

import java.nio.IntBuffer;

/**
 * What the active terminal holds at one moment.
 *
 * @param characters a code point for each place, row after row; none if the terminal shows graphics
 */
public record Snapshot(int terminal, int columns, IntBuffer characters, Place cursor) {
    public static Snapshot ofGraphics(int terminal) {
        return new Snapshot(terminal, 1, IntBuffer.allocate(0), new Place(0, 0));
    }

    boolean isText() {
        return rows() > 0;
    }

    int rows() {
        return characters.limit() / columns;
    }

    /** Tells whether a place means the same in both. */
    boolean hasShapeOf(Snapshot other) {
        return terminal == other.terminal && columns == other.columns && rows() == other.rows();
    }

    int indexOf(Place place) {
        return place.row() * columns + place.column();
    }

    /** Returns a row without its trailing blanks, a code point for each column. */
    String row(int row) {
        return text(row, 0, columns);
    }

    /** The terminal does not record where it wrapped a line, so text that fills a row is taken to go on. */
    boolean goesOn(int row) {
        int last = characters.get((row + 1) * columns - 1);
        boolean isBorder = last >= '─' && last <= '▟';
        return last != ' ' && !isBorder;
    }

    /** Returns the text from one place to another, both included, in lines as they were before they were wrapped. */
    String between(Place one, Place other) {
        if (indexOf(one) > indexOf(other)) {
            return between(other, one);
        }
        var text = new StringBuilder();
        for (int row = one.row(); row <= other.row(); row++) {
            text.append(
                    text(row, row == one.row() ? one.column() : 0, row == other.row() ? other.column() + 1 : columns));
            text.append(goesOn(row) ? "" : "\n");
        }
        return text.toString().stripTrailing();
    }

    private String text(int row, int from, int to) {
        int[] part = new int[to - from];
        characters.get(row * columns + from, part);
        int length = part.length;
        while (length > 0 && part[length - 1] == ' ') {
            length--;
        }
        for (int i = 0; i < length; i++) {
            // The kernel takes UTF-8 of up to six bytes.
            if (!Character.isValidCodePoint(part[i])) {
                part[i] = '\uFFFD';
            }
        }
        return new String(part, 0, length);
    }
}
