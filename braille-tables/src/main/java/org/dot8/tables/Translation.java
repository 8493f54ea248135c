package org.dot8.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The cells of a text, with the offsets between the two. Text offsets count {@code char}s. */
public final class Translation {
    private final Cells cells;
    private final int[] textOffsets;
    private final List<Integer> unknownOffsets;

    /** {@code textOffsets} never falls, and has one more entry than there are cells: the length of the text. */
    private Translation(Cells cells, int[] textOffsets, List<Integer> unknownOffsets) {
        this.cells = cells;
        this.textOffsets = textOffsets;
        this.unknownOffsets = List.copyOf(unknownOffsets);
    }

    /**
     * {@return the result of another {@link BrailleCode}}
     *
     * @param cells the cells
     * @param textOffsets where the text of each cell starts, and then the length of the text. An offset below an
     *     earlier one, as of a stress mark that has moved in front of its vowel, counts as that earlier one.
     * @param unknownOffsets as {@link #unknownOffsets} gives them
     */
    public static Translation of(Cells cells, int[] textOffsets, List<Integer> unknownOffsets) {
        if (textOffsets.length != cells.length() + 1) {
            throw new IllegalArgumentException(textOffsets.length + " offsets for " + cells.length() + " cells");
        }
        int[] rising = textOffsets.clone();
        for (int i = 1; i < rising.length; i++) {
            rising[i] = Math.max(rising[i], rising[i - 1]);
        }
        return new Translation(cells, rising, unknownOffsets);
    }

    /** {@return the cells} */
    public Cells cells() {
        return cells;
    }

    /**
     * {@return where the text of a cell starts}
     *
     * @param cellIndex a cell; the index after the last one gives the length of the text
     */
    public int textOffset(int cellIndex) {
        return textOffsets[cellIndex];
    }

    /**
     * {@return the first cell of the character at an offset} A character without a cell counts as part of the one
     * before it.
     *
     * @param textOffset an offset; the length of the text gives the number of cells
     */
    public int cellIndex(int textOffset) {
        int found = Arrays.binarySearch(textOffsets, textOffset);
        int index = found >= 0 ? found : Math.max(0, -found - 2);
        while (index > 0 && textOffsets[index - 1] == textOffsets[index]) {
            index--;
        }
        return index;
    }

    /** {@return where the text has characters that the code lacks, each of which is shown as a full cell} */
    public List<Integer> unknownOffsets() {
        return unknownOffsets;
    }

    static final class Builder implements Translator.Sink {
        private final BrailleTable table;
        private final List<Integer> unknown = new ArrayList<>();
        private final int textLength;
        private byte[] cells;
        private int[] offsets;
        private int count;

        Builder(BrailleTable table, int textLength) {
            this.table = table;
            this.textLength = textLength;
            cells = new byte[textLength];
            offsets = new int[textLength + 1];
        }

        @Override
        public void cell(int cell, int codePoint, long offset) {
            if (count == cells.length) {
                cells = Arrays.copyOf(cells, count + count / 2 + 1);
                offsets = Arrays.copyOf(offsets, cells.length + 1);
            }
            if (cell == BrailleTable.UNKNOWN && !table.knows(codePoint)) {
                unknown.add((int) offset);
            }
            cells[count] = (byte) cell;
            offsets[count++] = (int) offset;
        }

        Translation build() {
            offsets[count] = textLength;
            return new Translation(
                    Cells.of(cells, 0, count),
                    count == cells.length ? offsets : Arrays.copyOf(offsets, count + 1),
                    unknown);
        }
    }
}
