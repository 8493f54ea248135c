package org.dot8.documents.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dot8.documents.blocks.Look.Trait;

/** Finds footnotes: small lines under the text of a page that start with a mark which is raised in that text. */
final class PdfNotes {
    private static final Pattern MARK = Pattern.compile("(?:\\d{1,3}+|\\*{1,3}+)(?!\\))");
    private static final float SMALLER = 0.95f;

    record Note(String mark, List<PdfLine> lines) {}

    private final IdentityHashMap<Glyph, Note> notes = new IdentityHashMap<>();
    private final Set<PdfLine> taken = Collections.newSetFromMap(new IdentityHashMap<>());

    PdfNotes(List<PdfLine> all, float bodySize) {
        for (List<PdfLine> page :
                all.stream().collect(Collectors.groupingBy(PdfLine::page)).values()) {
            double foot = page.stream()
                    .filter(line -> line.size() >= SMALLER * bodySize)
                    .mapToDouble(PdfLine::y)
                    .max()
                    .orElse(Double.MAX_VALUE);
            Map<String, Glyph> marks =
                    marks(page.stream().filter(line -> line.y() <= foot).toList());
            List<PdfLine> note = null;
            for (PdfLine line : page.stream().filter(line -> line.y() > foot).toList()) {
                Matcher mark =
                        MARK.matcher(line.glyphs().get(0).look().has(Trait.RAISED) ? raised(line, 0) : line.text());
                Glyph reference = mark.lookingAt() ? marks.remove(mark.group()) : null;
                if (reference != null) {
                    note = new ArrayList<>();
                    notes.put(reference, new Note(mark.group(), note));
                }
                if (note != null) {
                    note.add(line);
                    taken.add(line);
                }
            }
        }
    }

    boolean holds(PdfLine line) {
        return taken.contains(line);
    }

    /** Returns the note whose mark starts with a glyph. */
    Optional<Note> at(Glyph glyph) {
        return Optional.ofNullable(notes.get(glyph));
    }

    /** Of two raised numbers that are alike, the one after a word or punctuation is the mark, and the other a power. */
    private static Map<String, Glyph> marks(List<PdfLine> text) {
        var likely = new HashMap<String, Glyph>();
        var possible = new HashMap<String, Glyph>();
        for (PdfLine line : text) {
            for (int at = 1; at < line.text().length(); at++) {
                String raised = raised(line, at);
                if (!raised.isEmpty()) {
                    String before = line.text().substring(Math.max(0, at - 3), at);
                    (before.matches("\\p{L}{3}|\\d{3}|.*[,.;:!?»]") ? likely : possible)
                            .putIfAbsent(raised, line.glyphs().get(at));
                    at += raised.length();
                }
            }
        }
        possible.putAll(likely);
        return possible;
    }

    private static String raised(PdfLine line, int from) {
        int end = from;
        while (end < line.text().length() && line.glyphs().get(end).look().has(Trait.RAISED)) {
            end++;
        }
        return line.text().substring(from, end);
    }
}
