package org.dot8.documents.blocks;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dot8.manuscript.Span;
import org.dot8.manuscript.Span.Emphasis;

/** Small operations on the spans of a block. */
final class Spans {
    /** Stands in plain text for a span that is not text. */
    private static final String OTHER = "\uFFFC";

    private Spans() {}

    static boolean isBlank(int character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    static boolean isBlank(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isBlank(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    static String plain(List<Span> spans) {
        var text = new StringBuilder();
        spans.forEach(span -> text.append(span instanceof Span.Text run ? run.text() : OTHER));
        return text.toString();
    }

    /** Returns the text of a span, or nothing if there is none at that place or it is of another kind. */
    static String textAt(List<Span> spans, int index) {
        return index >= 0 && index < spans.size() && spans.get(index) instanceof Span.Text run ? run.text() : "";
    }

    /** Replaces the first match in a text span. */
    static void edit(List<Span> spans, int index, String regex, String replacement) {
        if (index >= 0 && index < spans.size() && spans.get(index) instanceof Span.Text run) {
            spans.set(index, new Span.Text(run.text().replaceFirst(regex, replacement), run.emphasis()));
        }
    }

    /** Returns the spans with no empty text, and with like neighbours joined. */
    static List<Span> compact(List<Span> spans) {
        var compact = new ArrayList<Span>(spans.size());
        for (int i = 0; i < spans.size(); i++) {
            if (spans.get(i) instanceof Span.Text first) {
                int from = i;
                while (i + 1 < spans.size()
                        && spans.get(i + 1) instanceof Span.Text next
                        && (next.text().isEmpty() || next.emphasis().equals(first.emphasis()))) {
                    i++;
                }
                var joined = i == from ? first : new Span.Text(plain(spans.subList(from, i + 1)), first.emphasis());
                if (!joined.text().isEmpty()) {
                    compact.add(joined);
                }
            } else {
                compact.add(spans.get(i));
            }
        }
        return compact;
    }

    /** A heading that is bold from end to end emphasises none of its words. */
    static List<Span> withoutCommonEmphasis(List<Span> spans) {
        Set<Emphasis> common = EnumSet.allOf(Emphasis.class);
        for (Span span : spans) {
            if (span instanceof Span.Text run && !isBlank(run.text())) {
                common.retainAll(run.emphasis());
            }
        }
        return without(common, spans);
    }

    private static List<Span> without(Set<Emphasis> common, List<Span> spans) {
        var result = new ArrayList<Span>();
        for (Span span : spans) {
            if (span instanceof Span.Text run) {
                var rest = new HashSet<>(run.emphasis());
                rest.removeAll(common);
                result.add(new Span.Text(run.text(), Set.copyOf(rest)));
            } else if (span instanceof Span.Raised raised) {
                result.add(new Span.Raised(without(common, raised.spans())));
            } else if (span instanceof Span.Lowered lowered) {
                result.add(new Span.Lowered(without(common, lowered.spans())));
            } else {
                result.add(span);
            }
        }
        return compact(result);
    }
}
