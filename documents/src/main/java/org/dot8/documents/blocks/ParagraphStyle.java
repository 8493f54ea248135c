package org.dot8.documents.blocks;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.manuscript.Block.Kind;

/**
 * What a word processor's or a publisher's style makes of a paragraph.
 *
 * @param rank that of a heading, from 1
 */
public record ParagraphStyle(Kind kind, int rank) {
    public static final ParagraphStyle PLAIN = new ParagraphStyle(Kind.PARAGRAPH, 0);

    private static final Pattern HEADING = Pattern.compile("(?:heading|заголовок) ?(\\d{1,2})");
    private static final Pattern VERSE = Pattern.compile("verse|poem|stanza|стихи?|стихотворение");
    private static final Pattern VERBATIM = Pattern.compile("source code|preformatted text|html preformatted");
    private static final int RANKS = 9;

    public static ParagraphStyle named(String style) {
        String name = style.strip().toLowerCase(Locale.ROOT).replace("_20_", " ");
        Matcher heading = HEADING.matcher(name);
        if (heading.matches()) {
            return heading(Integer.parseInt(heading.group(1)));
        }
        if (name.equals("title") || name.equals("subtitle")) {
            return heading(name.equals("title") ? 1 : 2);
        }
        if (VERSE.matcher(name).matches()) {
            return new ParagraphStyle(Kind.VERSE, 0);
        }
        return VERBATIM.matcher(name).matches() ? new ParagraphStyle(Kind.VERBATIM, 0) : PLAIN;
    }

    public static ParagraphStyle heading(int rank) {
        return new ParagraphStyle(Kind.HEADING, Math.max(1, Math.min(rank, RANKS)));
    }

    /** Applies Word's outline level, which counts from 0 and has 9 for body text. */
    public ParagraphStyle outlined(int level) {
        return level >= 0 && level < RANKS ? heading(level + 1) : this;
    }

    public ParagraphStyle or(ParagraphStyle inherited) {
        return kind == Kind.PARAGRAPH ? inherited : this;
    }

    public void apply(BlockWriter out, int listLevel) {
        out.style(kind, kind == Kind.HEADING ? rank : listLevel);
    }
}
