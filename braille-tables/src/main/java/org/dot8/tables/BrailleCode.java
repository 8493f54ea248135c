package org.dot8.tables;

import java.io.IOException;
import java.util.function.IntUnaryOperator;

/** Turns a paragraph into cells. A code may add indicators and drop spaces, as literary Braille does. */
public interface BrailleCode {
    /**
     * The cells of a paragraph.
     *
     * @param textOffset gives the place in the text at which a cell's characters start, and never falls; for the
     *     index after the last cell it gives the length of the text
     */
    record Transcript(Cells cells, IntUnaryOperator textOffset) {}

    Transcript translate(String text) throws IOException;

    static BrailleCode of(BrailleTable table) {
        return text -> {
            Translation translation = table.translate(text);
            return new Transcript(translation.cells(), translation::textOffset);
        };
    }
}
