package org.dot8.wording;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.dot8.manuscript.Formula;
import org.dot8.manuscript.Span;
import org.dot8.manuscript.Span.Emphasis;

/** What both ways of writing a paragraph need to know of its spans and formulas. */
final class Spans {
    /** These stand high whether or not a document raises them. */
    private static final String HIGH_SIGNS = "*°′″‴'®™©";

    private Spans() {}

    static boolean haveEmphasis(List<Span> spans) {
        for (Span span : spans) {
            if (span instanceof Span.Text text && !text.emphasis().isEmpty() && hasWords(text)) {
                return true;
            }
        }
        return false;
    }

    /** A heading that is bold all over sets no word apart. */
    static List<Span> withoutCommonEmphasis(List<Span> spans) {
        Set<Emphasis> common = EnumSet.allOf(Emphasis.class);
        for (Span span : spans) {
            if (span instanceof Span.Text text && hasWords(text)) {
                common.retainAll(text.emphasis());
            }
        }
        return spans.stream()
                .map(span -> span instanceof Span.Text text ? without(text, common) : span)
                .toList();
    }

    private static Span without(Span.Text text, Set<Emphasis> dropped) {
        Set<Emphasis> kept = EnumSet.noneOf(Emphasis.class);
        kept.addAll(text.emphasis());
        kept.removeAll(dropped);
        return new Span.Text(text.text(), kept);
    }

    static boolean hasWords(Span.Text text) {
        return text.text().chars().anyMatch(Character::isLetterOrDigit);
    }

    /** Writes raised or lowered text, with its blanks outside the index. */
    static String index(String content, UnaryOperator<String> asIndex) {
        String inner = content.strip();
        if (inner.equals("∘")) {
            return content.replace('∘', '°');
        }
        if (inner.chars().allMatch(c -> HIGH_SIGNS.indexOf(c) >= 0)) {
            return content;
        }
        int start = content.indexOf(inner);
        return content.substring(0, start) + asIndex.apply(inner) + content.substring(start + inner.length());
    }

    /** Returns the text of a number, a letter, a sign or words. */
    static String textOf(Formula leaf) {
        if (leaf instanceof Formula.Numeral numeral) {
            return numeral.digits();
        } else if (leaf instanceof Formula.Letter letter) {
            return letter.letter();
        } else if (leaf instanceof Formula.Sign sign) {
            return sign.sign();
        }
        return leaf instanceof Formula.Words words ? words.text() : "";
    }

    /** Tells whether a part of a row needs a blank before it, or it would read as more digits of a number. */
    static boolean runsIntoNumber(List<Formula> row, int index) {
        boolean afterComma = index > 1 && textOf(row.get(index - 1)).equals(",");
        int previous = index - (afterComma ? 2 : 1);
        return previous >= 0
                && row.get(previous) instanceof Formula.Numeral
                && row.get(index) instanceof Formula.Numeral;
    }

    static boolean isAbsent(Formula formula) {
        return formula.equals(Formula.NONE);
    }

    /** Tells whether an index after a formula plainly belongs to all of it. */
    static boolean takesIndex(Formula base) {
        return isAbsent(base)
                || !(base instanceof Formula.Row
                        || base instanceof Formula.Fraction
                        || (base instanceof Formula.Scripts scripts && !isAbsent(scripts.upper())));
    }

    /** A system of equations has only a left brace in print, but on one line its end must show. */
    static String closing(Formula.Fenced fenced) {
        if (!fenced.close().isEmpty() || !(fenced.content() instanceof Formula.Lines)) {
            return fenced.close();
        }
        return fenced.open().equals("[") ? "]" : "}";
    }
}
