package org.dot8.tables;

import java.util.Arrays;

/** The cells of a text, with the offsets between the two. Text offsets count {@code char}s. */
public final class Translation {
    private final Cells cells;
    private final int[] textOffsets;

    /** {@code textOffsets} never falls, and has one more entry than there are cells: the length of the text. */
    private Translation(Cells cells, int[] textOffsets) {
        this.cells = cells;
        this.textOffsets = textOffsets;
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

    static final class Builder implements Translator.Sink {
        private final int textLength;
        private byte[] cells;
        private int[] offsets;
        private int count;

        Builder(int textLength) {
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
            cells[count] = (byte) cell;
            offsets[count++] = (int) offset;
        }

        Translation build() {
            offsets[count] = textLength;
            return new Translation(
                    Cells.of(cells, 0, count), count == cells.length ? offsets : Arrays.copyOf(offsets, count + 1));
        }
    }
}
