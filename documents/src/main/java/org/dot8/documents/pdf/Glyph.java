package org.dot8.documents.pdf;

import org.dot8.documents.blocks.Look;
import org.dot8.manuscript.Formula;

/**
 * What a PDF draws at one place of a line.
 *
 * @param y the baseline
 * @param formula what stands here instead of text, if several glyphs have been found to make one
 */
record Glyph(String text, float left, float right, float y, float size, Look look, Before before, Formula formula) {
    /** What PDFBox has found between the glyph before and this one. */
    enum Before {
        NOTHING,
        BLANK,
        NEW_LINE
    }

    Glyph with(Look other) {
        return new Glyph(text, left, right, y, size, other, before, formula);
    }

    float middle() {
        return (left + right) / 2;
    }
}
