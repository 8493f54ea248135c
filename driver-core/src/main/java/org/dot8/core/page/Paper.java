package org.dot8.core.page;

import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** The size of a sheet. */
public record Paper(double widthMm, double heightMm) {
    public static final Paper A4 = new Paper(210, 297);

    private static final Messages MESSAGES = Messages.of(Paper.class);
    private static final Map<String, Paper> NAMED = Map.ofEntries(
            Map.entry("a3", new Paper(297, 420)),
            Map.entry("a4", A4),
            Map.entry("a5", new Paper(148, 210)),
            Map.entry("letter", new Paper(215.9, 279.4)),
            Map.entry("legal", new Paper(215.9, 355.6)),
            Map.entry("11x11.5in", new Paper(279.4, 292.1)),
            Map.entry("11.5x11in", new Paper(292.1, 279.4)));

    /** Reads a name such as {@code a4}, or width and height in millimetres, such as {@code 210x304,8}. */
    public static Paper parse(String text) throws Dot8Exception {
        // People type the Cyrillic letters that look like "a" and "x", too.
        String size = text.strip().toLowerCase(Locale.ROOT).replace('а', 'a').replaceAll("[х×]", "x");
        Paper named = NAMED.get(size);
        if (named != null) {
            return named;
        }
        String[] sides = size.split("x", -1);
        if (sides.length == 2) {
            var paper = new Paper(Millimetres.parse(sides[0]), Millimetres.parse(sides[1]));
            if (paper.widthMm > 0 && paper.heightMm > 0) {
                return paper;
            }
        }
        throw MESSAGES.failure("paper.unknown", text, String.join(", ", new TreeSet<>(NAMED.keySet())));
    }

    /** Returns the size as {@link #parse} reads it. */
    @Override
    public String toString() {
        return Millimetres.format(widthMm) + "x" + Millimetres.format(heightMm);
    }
}
