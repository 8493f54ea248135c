package org.dot8.tables;

/**
 * A way of writing text in cells. A {@link BrailleTable} gives most characters one cell; a literary code also adds
 * indicators and drops spaces, so only a {@link Translation} knows which cell belongs to which character.
 *
 * <p>A code that rests on another program throws {@link java.io.UncheckedIOException} when that program fails.
 */
public interface BrailleCode {
    /** {@return the name by which the user asked for it} */
    String name();

    /** {@return whether it uses dots 7 and 8} */
    boolean eightDot();

    /**
     * {@return the cells of a text}
     *
     * @param text a line or a paragraph
     */
    Translation translate(CharSequence text);

    /**
     * {@return the text that typing these cells gives}
     *
     * @param cells whole words, since a cell's meaning may depend on its neighbours
     */
    String translateBack(Cells cells);
}
