package org.dot8.pages;

import org.dot8.tables.Cells;

/** North American Braille ASCII: one character for each 6-dot cell, as BRF files and most embossers take it. */
public final class BrailleAscii {
    private static final String BY_CELL = " A1B'K2L@CIF/MSP\"E3H9O6R^DJG>NTQ,*5<-U8V.%[$+X!&;:4\\0Z7(_?W]#Y)=";

    private BrailleAscii() {}

    /** Returns the upper-case characters of cells that have no dot 7 or 8. */
    public static String of(Cells cells) {
        var text = new StringBuilder(cells.length());
        for (int i = 0; i < cells.length(); i++) {
            text.append(BY_CELL.charAt(cells.get(i)));
        }
        return text.toString();
    }
}
