package org.dot8.manuscript;

/**
 * A piece of a document that starts on a new line.
 *
 * @param level how many lists lie around the list of an item
 * @param sourceLine the line of a plain text on which the block starts, from 1, or 0 in other documents
 */
public record Block(Kind kind, String text, int level, int sourceLine) {
    public static final Block GAP = new Block(Kind.GAP, "");
    public static final Block PAGE_BREAK = new Block(Kind.PAGE_BREAK, "");

    public enum Kind {
        PARAGRAPH,
        HEADING,
        VERSE,
        /** A line whose spaces are kept. */
        VERBATIM,
        /** One blank line however many gaps meet, and none at the top of a page. */
        GAP,
        PAGE_BREAK
    }

    public Block(Kind kind, String text) {
        this(kind, text, 0, 0);
    }
}
