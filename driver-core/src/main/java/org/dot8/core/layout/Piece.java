package org.dot8.core.layout;

import java.util.List;
import org.dot8.pages.Page;

/** Part of a book that has been set in lines but not yet put on a page. */
sealed interface Piece permits Line, Piece.Heading, Piece.Row, Piece.Caption, Piece.Ready, Piece.Break {
    /**
     * A heading, whose lines wait until all the ranks of the book are known.
     *
     * @param entry what the contents and a later volume repeat of it
     */
    record Heading(int rank, Paragraph text, Paragraph entry) implements Piece {}

    /**
     * A row of a table, which stays on one page if it can.
     *
     * @param head the lines that stand over the table's first row on each page
     * @param top the rule over all that at the table's start; otherwise empty
     */
    record Row(List<Line> top, List<Line> head, List<Line> lines) implements Piece {}

    record Caption(List<Line> lines) implements Piece {}

    /** A page that somebody else has laid out. */
    record Ready(Page page) implements Piece {}

    enum Break implements Piece {
        GAP,
        PAGE,
        /** Starts a document, or a section of ready Braille. */
        SHEET
    }
}
