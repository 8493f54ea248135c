package org.dot8.core.display;

import java.util.Arrays;
import java.util.Objects;
import org.dot8.tables.Cells;
import org.jspecify.annotations.Nullable;

/**
 * What a display shows, row after row.
 *
 * @param letters the print letter of each cell, one code point each
 */
public record Frame(DisplaySize size, Cells cells, String letters) {
    public static Frame blank(DisplaySize size) {
        return new Frame(size, Cells.of(new byte[size.cells()]), " ".repeat(size.cells()));
    }

    public Cells row(int row) {
        return cells.slice(row * size.columns(), (row + 1) * size.columns());
    }

    public String lettersOfRow(int row) {
        int start = letters.offsetByCodePoints(0, row * size.columns());
        return letters.substring(start, letters.offsetByCodePoints(start, size.columns()));
    }

    /** Clips or pads each row for a display of another size. */
    public Frame fittedTo(DisplaySize target) {
        if (target.equals(size)) {
            return this;
        }
        byte[] oldCells = cells.toByteArray();
        int[] oldLetters = letters.codePoints().toArray();
        byte[] newCells = new byte[target.cells()];
        int[] newLetters = new int[target.cells()];
        Arrays.fill(newLetters, ' ');
        DisplaySize shared = size.within(target);
        for (int row = 0; row < shared.rows(); row++) {
            System.arraycopy(oldCells, row * size.columns(), newCells, row * target.columns(), shared.columns());
            System.arraycopy(oldLetters, row * size.columns(), newLetters, row * target.columns(), shared.columns());
        }
        return new Frame(target, Cells.of(newCells), new String(newLetters, 0, newLetters.length));
    }

    /** By hand, because every write compares these, and a record's own method is slow until it has been compiled. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Frame frame
                && size.equals(frame.size)
                && cells.equals(frame.cells)
                && letters.equals(frame.letters);
    }

    @Override
    public int hashCode() {
        return Objects.hash(size, cells, letters);
    }
}
