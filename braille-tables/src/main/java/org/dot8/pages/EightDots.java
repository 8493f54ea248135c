package org.dot8.pages;

import org.dot8.tables.Cells;

/** Finds the cells that six dots cannot hold. */
public final class EightDots {
    private EightDots() {}

    /** Returns the index of the first cell that has dot 7 or 8, or -1. */
    public static int firstIn(Cells cells) {
        for (int i = 0; i < cells.length(); i++) {
            if (cells.get(i) > 0x3F) {
                return i;
            }
        }
        return -1;
    }
}
