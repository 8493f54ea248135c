package org.dot8.tables;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An immutable run of 8-dot cells. One cell is an {@code int} from 0 to 255 in the order of ISO 11548-1 and Unicode:
 * dot <i>n</i> is bit <i>n</i> - 1.
 */
public final class Cells {
    /** No cells. */
    public static final Cells EMPTY = new Cells(new byte[0]);

    static final char BLANK_PATTERN = '\u2800';

    private final byte[] cells;

    private Cells(byte[] cells) {
        this.cells = cells;
    }

    /** Returns a copy of these bytes, one cell each. */
    public static Cells of(byte[] cells) {
        return new Cells(cells.clone());
    }

    /** Returns a copy of the bytes from {@code from} up to but without {@code to}. */
    public static Cells of(byte[] cells, int from, int to) {
        return new Cells(Arrays.copyOfRange(cells, from, to));
    }

    /**
     * Reads dot numbers such as {@code "17 1 0 178"}, where 0 is the blank cell.
     *
     * @throws IllegalArgumentException if a word is not a cell
     */
    public static Cells fromDots(String dots) {
        if (dots.isBlank()) {
            return EMPTY;
        }
        String[] words = dots.strip().split("\\s+", -1);
        byte[] cells = new byte[words.length];
        for (int i = 0; i < words.length; i++) {
            cells[i] = (byte) parseCell(words[i]);
        }
        return new Cells(cells);
    }

    /**
     * Reads Unicode braille patterns.
     *
     * @throws IllegalArgumentException if a character is outside U+2800 to U+28FF
     */
    public static Cells fromUnicode(CharSequence patterns) {
        byte[] cells = new byte[patterns.length()];
        for (int i = 0; i < cells.length; i++) {
            int cell = patterns.charAt(i) - BLANK_PATTERN;
            if (cell < 0 || cell > 0xFF) {
                throw new IllegalArgumentException(
                        String.format("not a braille pattern: U+%04X", (int) patterns.charAt(i)));
            }
            cells[i] = (byte) cell;
        }
        return new Cells(cells);
    }

    static int parseCell(String dots) {
        if (dots.equals("0")) {
            return 0;
        }
        int cell = 0;
        for (int i = 0; i < dots.length(); i++) {
            int bit = dots.charAt(i) - '1';
            if (bit < 0 || bit > 7 || (cell & (1 << bit)) != 0) {
                throw new IllegalArgumentException("not a cell: " + dots);
            }
            cell |= 1 << bit;
        }
        return cell;
    }

    /** Returns the dot numbers of one cell, such as {@code "178"}, or {@code "0"} for the blank cell. */
    public static String dotsOf(int cell) {
        var dots = new StringBuilder();
        for (int bit = 0; bit < 8; bit++) {
            if ((cell & (1 << bit)) != 0) {
                dots.append(bit + 1);
            }
        }
        return dots.isEmpty() ? "0" : dots.toString();
    }

    /** Returns the number of cells. */
    public int length() {
        return cells.length;
    }

    /** Returns one cell, from 0 to 255. */
    public int get(int index) {
        return cells[index] & 0xFF;
    }

    /** Returns the cells from {@code from} up to but without {@code to}; any past the end are blank. */
    public Cells slice(int from, int to) {
        return from >= cells.length ? new Cells(new byte[to - from]) : of(cells, from, to);
    }

    /** Returns a copy of the cells, one byte each. */
    public byte[] toByteArray() {
        return cells.clone();
    }

    /** Returns the cells as Unicode braille patterns; the blank cell is U+2800. */
    public String toUnicode() {
        char[] patterns = new char[cells.length];
        for (int i = 0; i < patterns.length; i++) {
            patterns[i] = (char) (BLANK_PATTERN + get(i));
        }
        return new String(patterns);
    }

    /** Returns the cells as dot numbers, such as {@code "17 1 0 178"}. */
    public String toDots() {
        var dots = new StringJoiner(" ");
        for (int i = 0; i < cells.length; i++) {
            dots.add(dotsOf(get(i)));
        }
        return dots.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cells that && Arrays.equals(cells, that.cells);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(cells);
    }

    @Override
    public String toString() {
        return toDots();
    }
}
