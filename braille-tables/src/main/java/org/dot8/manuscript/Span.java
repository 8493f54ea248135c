package org.dot8.manuscript;

import java.util.List;
import java.util.Set;

/** A piece of a block's text. Blanks are in the text spans alone, and a run of them counts as one. */
public sealed interface Span
        permits Span.Text, Span.Raised, Span.Lowered, Span.NoteMark, Span.Maths, Span.Omitted, PrintPage {
    enum Emphasis {
        ITALIC,
        BOLD,
        UNDERLINE
    }

    record Text(String text, Set<Emphasis> emphasis) implements Span {
        public Text(String text) {
            this(text, Set.of());
        }
    }

    /** A whole superscript, however many runs the document cut it into. */
    record Raised(List<Span> spans) implements Span {}

    /** A whole subscript. */
    record Lowered(List<Span> spans) implements Span {}

    /** Refers to the {@link Block.Note} with this mark, which has no brackets: {@code 1} or {@code *}. */
    record NoteMark(String mark) implements Span {}

    record Maths(Formula formula) implements Span {}

    /**
     * Stands for what cannot be rendered, such as a picture. The reader has reported it.
     *
     * @param words its description or what it is, without brackets
     */
    record Omitted(String words) implements Span {}
}
