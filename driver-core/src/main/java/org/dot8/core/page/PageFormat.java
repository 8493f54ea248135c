package org.dot8.core.page;

/**
 * The grid that pages are laid out on.
 *
 * @param cells the most cells in a line, margins included
 * @param lines the most lines on a page, margins included
 * @param eightDot whether lines have the pitch of 8-dot cells
 * @param duplex whether both sides of a sheet are embossed
 */
public record PageFormat(int cells, int lines, boolean eightDot, boolean duplex) {
    /** Returns the sheets that one copy of so many pages takes. */
    public int sheets(int pages) {
        return duplex ? (pages + 1) / 2 : pages;
    }
}
