package org.dot8.core.layout;

/**
 * The choices that a publisher makes.
 *
 * @param indent the blank cells before a paragraph
 * @param runningHead the text for the first line of odd pages, or an empty one
 */
public record PageStyle(Margins margins, int indent, boolean hyphenate, Numbering numbering, String runningHead) {
    public static final PageStyle DEFAULT = new PageStyle(Margins.NONE, 1, true, Numbering.FRONTS, "");

    public enum Numbering {
        NONE,
        /** The front of each sheet: odd pages in a two-sided book, and all pages in a one-sided one. */
        FRONTS,
        ALL
    }
}
