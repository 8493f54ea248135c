package org.dot8.core.display;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The usable cells of a display, and how many dots each has. */
public record DisplaySize(int columns, int rows, int dots) {
    /** Stands in until a display is seen, because screen readers give up on a display without cells. */
    public static final DisplaySize COMMON = new DisplaySize(40, 1);

    public DisplaySize(int columns, int rows) {
        this(columns, rows, 8);
    }

    public boolean hasSixDots() {
        return dots == 6;
    }

    public int cells() {
        return columns * rows;
    }

    /** Returns the largest size that fits both. */
    public DisplaySize within(DisplaySize other) {
        return new DisplaySize(
                Math.min(columns, other.columns), Math.min(rows, other.rows), Math.min(dots, other.dots));
    }

    /** By hand, for the same reason as in {@link Frame}. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DisplaySize size && columns == size.columns && rows == size.rows && dots == size.dots;
    }

    @Override
    public int hashCode() {
        return Objects.hash(columns, rows, dots);
    }
}
