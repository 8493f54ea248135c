package org.dot8.wording;

import java.util.ArrayDeque;
import java.util.List;
import java.util.stream.Collectors;
import org.dot8.manuscript.Formula;
import org.dot8.manuscript.Span;
import org.dot8.notation.Index;

/**
 * Writes spans and formulas on one line in ordinary characters: {@code 2^(n+1)}, {@code (x+1)/y}. Whether a part needs
 * brackets depends on what follows it, so rows are written from right to left, and {@code next} is the text that does.
 */
final class LinearText {
    private LinearText() {}

    static String of(List<Span> spans) {
        if (spans.size() == 1 && spans.get(0) instanceof Span.Text text) {
            return text.text();
        }
        var parts = new ArrayDeque<String>();
        boolean beforeFormula = false;
        for (int i = spans.size() - 1; i >= 0; i--) {
            String next = parts.isEmpty() ? "" : parts.getFirst();
            String part = of(spans.get(i), next);
            if (!part.isEmpty()) {
                boolean formula = spans.get(i) instanceof Span.Maths;
                boolean numbersMeet = (formula || beforeFormula) && endsInDigit(part) && startsWithDigit(next);
                parts.addFirst(numbersMeet ? part + " " : part);
                beforeFormula = formula;
            }
        }
        return String.join("", parts);
    }

    private static String of(Span span, String next) {
        if (span instanceof Span.Text text) {
            return text.text();
        } else if (span instanceof Span.Raised raised) {
            return index(Index.RAISED, of(raised.spans()), next);
        } else if (span instanceof Span.Lowered lowered) {
            return index(Index.LOWERED, of(lowered.spans()), next);
        } else if (span instanceof Span.NoteMark note) {
            return "[" + note.mark() + "]";
        } else if (span instanceof Span.Maths maths) {
            return of(maths.formula(), next);
        }
        return span instanceof Span.Omitted omitted ? "[" + omitted.words() + "]" : "";
    }

    private static String of(Formula formula, String next) {
        if (formula instanceof Formula.Row row) {
            return row(row.parts(), next);
        } else if (formula instanceof Formula.Fenced fenced) {
            return fenced.open() + of(fenced.content(), "") + Spans.closing(fenced);
        } else if (formula instanceof Formula.Fraction fraction) {
            return operand(fraction.numerator()) + "/" + operand(fraction.denominator());
        } else if (formula instanceof Formula.Root root) {
            return root(root, next);
        } else if (formula instanceof Formula.Scripts scripts) {
            return scripts(scripts, next);
        } else if (formula instanceof Formula.Stacked stacked) {
            return base(stacked.base()) + stacked("__", stacked.below()) + stacked("^^", stacked.above());
        } else if (formula instanceof Formula.Lines lines) {
            return lines.lines().stream().map(line -> of(line, "")).collect(Collectors.joining("; "));
        } else if (formula instanceof Formula.Uncovered uncovered) {
            return "[" + uncovered.name() + "]";
        } else if (formula instanceof Formula.Function function) {
            return function.name() + blankBefore(next);
        }
        return Spans.textOf(formula).replace('−', '-');
    }

    private static String row(List<Formula> row, String after) {
        var parts = new ArrayDeque<String>();
        String next = after;
        for (int i = row.size() - 1; i >= 0; i--) {
            String part = of(row.get(i), next);
            if (row.get(i) instanceof Formula.Fraction fraction) {
                part = fractionInRow(row, i, fraction, part);
            } else if (i > 0 && needsBlankBefore(row, i)) {
                part = " " + part;
            }
            parts.addFirst(part);
            next = part.length() > 1 ? part : part + next.substring(0, Math.min(1, next.length()));
        }
        return String.join("", parts);
    }

    private static boolean needsBlankBefore(List<Formula> row, int index) {
        Formula part = row.get(index);
        Formula base = part instanceof Formula.Scripts scripts ? scripts.base() : part;
        Formula previous = row.get(index - 1);
        return Spans.runsIntoNumber(row, index)
                || (base instanceof Formula.Function && previous instanceof Formula.Letter)
                || (previous instanceof Formula.Numeral && base instanceof Formula.Numeral)
                || (Spans.isAbsent(base) && !(previous instanceof Formula.Sign));
    }

    /** A factor beside a fraction would seem to be part of it; a whole number before it makes a mixed number. */
    private static String fractionInRow(List<Formula> row, int index, Formula.Fraction fraction, String text) {
        Formula before = index > 0 ? row.get(index - 1) : Formula.NONE;
        Formula after = index + 1 < row.size() ? row.get(index + 1) : Formula.NONE;
        if (before instanceof Formula.Numeral
                && fraction.numerator() instanceof Formula.Numeral
                && fraction.denominator() instanceof Formula.Numeral) {
            return " " + text + (isFactor(after) ? " " : "");
        }
        boolean divisor = Spans.textOf(before).matches("[:÷/∶]");
        return divisor || isFactor(before) || isFactor(after) ? "(" + text + ")" : text;
    }

    private static boolean isFactor(Formula formula) {
        return !Spans.isAbsent(formula) && !(formula instanceof Formula.Sign) && !(formula instanceof Formula.Words);
    }

    private static String root(Formula.Root root, String next) {
        if (!Spans.isAbsent(root.index())) {
            return operand(root.radicand()) + "^(1/" + operand(root.index()) + ")";
        }
        String radicand = operand(root.radicand());
        boolean runsOn = !radicand.startsWith("(") && (!blankBefore(next).isEmpty() || next.startsWith("("));
        return "√" + (runsOn ? "(" + radicand + ")" : radicand);
    }

    private static String scripts(Formula.Scripts scripts, String next) {
        String blank = scripts.base() instanceof Formula.Function ? blankBefore(next) : "";
        String upper = index(Index.RAISED, of(scripts.upper(), ""), blank + next);
        return base(scripts.base())
                + index(Index.LOWERED, of(scripts.lower(), ""), upper + blank + next)
                + upper
                + blank;
    }

    private static String stacked(String mark, Formula part) {
        return Spans.isAbsent(part) ? "" : mark + "(" + of(part, "") + ")";
    }

    private static String base(Formula base) {
        return Spans.takesIndex(base) && !(base instanceof Formula.Root) ? of(base, "") : "(" + of(base, "") + ")";
    }

    /** Brackets anything but one number, one letter, or what has round brackets already. */
    private static String operand(Formula formula) {
        String text = of(formula, "");
        boolean single = formula instanceof Formula.Numeral
                || text.length() == 1
                || (formula instanceof Formula.Fenced && text.startsWith("(") && text.endsWith(")"));
        return single ? text : "(" + text + ")";
    }

    private static String index(Index index, String content, String next) {
        return Spans.index(content, inner -> {
            boolean endsInLetter = Character.isLetter(inner.charAt(inner.length() - 1));
            boolean runsOn = startsWithDigit(next.replaceFirst("^[.,]", ""))
                    || (endsInLetter && !blankBefore(next).isEmpty());
            return index.linear(inner, runsOn && content.endsWith(inner));
        });
    }

    private static String blankBefore(String next) {
        return !next.isEmpty() && Character.isLetterOrDigit(next.charAt(0)) ? " " : "";
    }

    private static boolean startsWithDigit(String text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(0));
    }

    private static boolean endsInDigit(String text) {
        return Character.isDigit(text.charAt(text.length() - 1));
    }
}
