package org.dot8.documents.blocks;

import java.util.Locale;
import java.util.regex.Pattern;
import org.dot8.manuscript.Block.Kind;

/** The names that word processors and publishers give to paragraph styles. */
public final class StyleNames {
    private static final Pattern HEADING = Pattern.compile("(heading|заголовок) ?\\d+|(sub)?title");
    private static final Pattern VERSE = Pattern.compile("verse|poem|stanza|стихи?|стихотворение");
    private static final Pattern VERBATIM = Pattern.compile("source code|preformatted text|html preformatted");

    private StyleNames() {}

    public static Kind kindOf(String style) {
        String name = style.strip().toLowerCase(Locale.ROOT).replace("_20_", " ");
        if (HEADING.matcher(name).matches()) {
            return Kind.HEADING;
        }
        if (VERSE.matcher(name).matches()) {
            return Kind.VERSE;
        }
        return VERBATIM.matcher(name).matches() ? Kind.VERBATIM : Kind.PARAGRAPH;
    }
}
