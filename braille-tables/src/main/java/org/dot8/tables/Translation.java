package org.dot8.tables;

import java.util.Arrays;

/** The cells of a text, with the offsets between the two. Text offsets count {@code char}s. */
public final class Translation {
    private final Cells cells;
    private final int[] textOffsets;

    /** {@code textOffsets} rises, and has one more entry than there are cells: the length of the text. */
    Translation(Cells cells, int[] textOffsets) {
        this.cells = cells;
        this.textOffsets = textOffsets;
    }

    /** Returns the cells. */
    public Cells cells() {
        return cells;
    }

    /** Returns where the text of a cell starts; the index after the last cell gives the length of the text. */
    public int textOffset(int cellIndex) {
        return textOffsets[cellIndex];
    }

    /** Returns the cell that shows the character at an offset; the length of the text gives the number of cells. */
    public int cellIndex(int textOffset) {
        int found = Arrays.binarySearch(textOffsets, textOffset);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }
}
