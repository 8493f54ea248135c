package org.dot8.manuscript;

import java.util.List;

/** A piece of a document that starts on a new line. */
public sealed interface Block permits Block.Text, Block.Note, Block.Title, Block.Break, Table, PrintPage {
    Block GAP = Break.GAP;
    Block PAGE_BREAK = Break.PAGE;

    enum Kind {
        PARAGRAPH,
        HEADING,
        /** The first paragraph of a list's item. Its later ones are paragraphs of the same level. */
        ITEM,
        /** One line of a poem. */
        VERSE,
        /** A line whose spaces are kept. */
        VERBATIM
    }

    /**
     * Running text.
     *
     * @param level a heading's rank, from 1 for the highest; otherwise how many lists lie around the block's own list
     * @param label the bullet or number of an item or a heading, as the print has it, or an empty string
     * @param sourceLine the line of a plain text on which the block starts, from 1, or 0 in other documents
     */
    record Text(Kind kind, int level, String label, List<Span> spans, int sourceLine) implements Block {
        public static final String BULLET = "•";

        public Text(Kind kind, int level, String label, List<Span> spans) {
            this(kind, level, label, spans, 0);
        }

        public Text(Kind kind, String text, int sourceLine) {
            this(kind, kind == Kind.HEADING ? 1 : 0, "", List.of(new Span.Text(text)), sourceLine);
        }

        public Text(Kind kind, String text) {
            this(kind, text, 0);
        }
    }

    /**
     * A footnote or end note. It follows the text or table that has its {@link Span.NoteMark}, unless the book keeps
     * its notes together at its end. Its blocks do not repeat the mark, and hold no further note.
     */
    record Note(String mark, List<Block> blocks) implements Block {}

    /** What a document says of itself. It is no part of the text, and comes first or not at all. */
    record Title(String title, List<String> authors) implements Block {}

    enum Break implements Block {
        /** One blank line however many gaps meet, and none at the top of a page. */
        GAP,
        PAGE
    }
}
