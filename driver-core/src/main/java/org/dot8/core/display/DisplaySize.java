package org.dot8.core.display;

/** The usable cells of a display. */
public record DisplaySize(int columns, int rows) {
    /** Stands in until a display is seen, because screen readers give up on a display without cells. */
    public static final DisplaySize COMMON = new DisplaySize(40, 1);

    public int cells() {
        return columns * rows;
    }

    /** Returns the largest size that fits both. */
    public DisplaySize within(DisplaySize other) {
        return new DisplaySize(Math.min(columns, other.columns), Math.min(rows, other.rows));
    }
}
