package org.dot8.documents.pdf;

import java.util.List;

/**
 * One line of a PDF page, or one cell of it. Lengths are in points, and {@code y} grows down the page.
 *
 * @param glyphs the glyph of each character of the text
 * @param nearEdge whether it lies where the page's head or foot would
 */
record PdfLine(
        String text, List<Glyph> glyphs, int page, float left, float right, float y, float size, boolean nearEdge) {
    PdfLine from(int start) {
        return new PdfLine(
                text.substring(start), glyphs.subList(start, glyphs.size()), page, left, right, y, size, nearEdge);
    }

    boolean isBeside(PdfLine other) {
        return other.page == page && Math.abs(other.y - y) < size / 2;
    }
}
