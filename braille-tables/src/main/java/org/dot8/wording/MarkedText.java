package org.dot8.wording;

import java.util.List;
import java.util.stream.Collectors;
import org.dot8.manuscript.Formula;
import org.dot8.manuscript.Span;
import org.dot8.manuscript.Span.Emphasis;

/** Writes spans as text with {@link Marks}. */
final class MarkedText {
    private static final String DIALOGUE_DASHES = "-–—";

    private final StringBuilder out = new StringBuilder();
    private boolean italic;
    private boolean bold;

    private MarkedText() {}

    static String of(List<Span> spans) {
        if (spans.size() == 1
                && spans.get(0) instanceof Span.Text text
                && text.emphasis().isEmpty()) {
            return unmarked(text.text());
        }
        var marked = new MarkedText();
        spans.forEach(marked::add);
        marked.keepOnly(false, false);
        return marked.out.toString();
    }

    private void add(Span span) {
        if (span instanceof Span.Text text) {
            addText(text);
        } else if (span instanceof Span.NoteMark || span instanceof Span.Omitted) {
            keepOnly(false, false);
            out.append(plain(span));
        } else {
            out.append(plain(span));
        }
    }

    /** The signs touch the first and the last word of a passage, and follow a dialogue dash. */
    private void addText(Span.Text span) {
        String text = unmarked(span.text());
        boolean wantsItalic =
                span.emphasis().contains(Emphasis.ITALIC) || span.emphasis().contains(Emphasis.UNDERLINE);
        boolean wantsBold = span.emphasis().contains(Emphasis.BOLD);
        if (!text.chars().allMatch(MarkedText::isBlank)) {
            keepOnly(wantsItalic, wantsBold);
        }
        int start = 0;
        if (Spans.hasWords(span)) {
            while (isBlank(text.charAt(start)) || (start == 0 && out.isEmpty() && isDialogueDash(text))) {
                start++;
            }
            out.append(text, 0, start);
            out.append(wantsItalic && !italic ? Marks.ITALIC : "").append(wantsBold && !bold ? Marks.BOLD : "");
            italic = wantsItalic;
            bold = wantsBold;
        }
        out.append(text, start, text.length());
    }

    private static boolean isDialogueDash(String text) {
        return DIALOGUE_DASHES.indexOf(text.charAt(0)) >= 0 && isBlank(text.charAt(1));
    }

    private static boolean isBlank(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private void keepOnly(boolean keepItalic, boolean keepBold) {
        String closing = (bold && !keepBold ? "" + Marks.BOLD : "") + (italic && !keepItalic ? Marks.ITALIC : "");
        int end = out.length();
        while (!closing.isEmpty() && isBlank(out.charAt(end - 1))) {
            end--;
        }
        out.insert(end, closing);
        italic &= keepItalic;
        bold &= keepBold;
    }

    private static String plain(List<Span> spans) {
        return spans.stream().map(MarkedText::plain).collect(Collectors.joining());
    }

    private static String plain(Span span) {
        if (span instanceof Span.Text text) {
            return unmarked(text.text());
        } else if (span instanceof Span.Raised raised) {
            return index(Marks.RAISED, plain(raised.spans()));
        } else if (span instanceof Span.Lowered lowered) {
            return index(Marks.LOWERED, plain(lowered.spans()));
        } else if (span instanceof Span.NoteMark note) {
            return note.mark().matches("[0-9]+")
                    ? Marks.NOTE + note.mark() + Marks.END
                    : "[" + unmarked(note.mark()) + "]";
        } else if (span instanceof Span.Maths maths) {
            return Marks.FORMULA + of(maths.formula()) + Marks.END;
        }
        return span instanceof Span.Omitted omitted ? "[" + unmarked(omitted.words()) + "]" : "";
    }

    private static String of(Formula formula) {
        if (formula instanceof Formula.Row row) {
            var text = new StringBuilder();
            for (int i = 0; i < row.parts().size(); i++) {
                text.append(Spans.runsIntoNumber(row.parts(), i) ? " " : "")
                        .append(of(row.parts().get(i)));
            }
            return text.toString();
        } else if (formula instanceof Formula.Fenced fenced) {
            return unmarked(fenced.open()) + of(fenced.content()) + unmarked(Spans.closing(fenced));
        } else if (formula instanceof Formula.Fraction fraction) {
            return Marks.FRACTION
                    + of(fraction.numerator()).strip()
                    + Marks.BAR
                    + of(fraction.denominator()).strip()
                    + Marks.END;
        } else if (formula instanceof Formula.Root root) {
            return Marks.ROOT + of(root.index()) + Marks.RADICAND + of(root.radicand()) + Marks.END;
        } else if (formula instanceof Formula.Scripts scripts) {
            return (Spans.isAbsent(scripts.base()) ? " " : base(scripts.base()))
                    + index(Marks.LOWERED, of(scripts.lower()).strip())
                    + index(Marks.RAISED, of(scripts.upper()).strip());
        } else if (formula instanceof Formula.Stacked stacked) {
            return base(stacked.base())
                    + index(Marks.BELOW, of(stacked.below()).strip())
                    + index(Marks.ABOVE, of(stacked.above()).strip());
        } else if (formula instanceof Formula.Lines lines) {
            return lines.lines().stream().map(MarkedText::of).collect(Collectors.joining("; "));
        } else if (formula instanceof Formula.Uncovered uncovered) {
            // Without its dot 6 a square bracket would be a letter of the name.
            return Symbols.BEFORE_PUNCTUATION + "[" + unmarked(uncovered.name()) + Symbols.BEFORE_PUNCTUATION + "]";
        } else if (formula instanceof Formula.Function function) {
            return " " + unmarked(function.name()) + " ";
        }
        return unmarked(Spans.textOf(formula));
    }

    private static String base(Formula base) {
        return Spans.takesIndex(base) ? of(base).stripTrailing() : "(" + of(base) + ")";
    }

    private static String index(char mark, String content) {
        return Spans.index(content, inner -> mark + inner + Marks.END);
    }

    /** A document's own noncharacters must not steer the notation. */
    private static String unmarked(String text) {
        String clean = text;
        for (int i = 0; i < text.length(); i++) {
            if (Marks.is(text.charAt(i))) {
                clean = clean.replace(text.charAt(i), '\uFDD0');
            }
        }
        return clean;
    }
}
