package org.dot8.console;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A character's place on a terminal, counted from 0. */
public record Place(int row, int column) {
    /** By hand, because each change compares these, and a record's own method is slow until it has been compiled. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place place && row == place.row && column == place.column;
    }

    @Override
    public int hashCode() {
        return Objects.hash(row, column);
    }
}
