package org.dot8.core.layout;

/**
 * How pages are gathered into a book.
 *
 * @param volumeSheets the most sheets of a volume, its title page and contents among them
 */
public record Binding(int volumeSheets, boolean titlePage, boolean contents) {
    public static final Binding PLAIN = new Binding(Integer.MAX_VALUE, false, false);
}
