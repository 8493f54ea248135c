package org.dot8.documents.maths;

import static org.dot8.manuscript.Formula.NONE;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.manuscript.Formula;
import org.dot8.manuscript.Formula.Row;
import org.dot8.manuscript.Formula.Sign;
import org.dot8.manuscript.Formula.Words;
import org.dot8.manuscript.Span;
import org.dot8.messages.Dot8Exception;

/**
 * Makes the parts that all notations of formulas have. A reader builds a raw tree, with rows inside rows and with
 * brackets as mere signs, and {@link #tidy} gives it the one shape that the document model promises.
 */
public final class Formulas {
    static final Formula BLANK = new Words(" ");
    /** The base of raw indices that belong to whatever comes before them. */
    static final Formula PREVIOUS = new Sign("");

    static final Pattern FUNCTION = Pattern.compile("(?:arc)?(?:sin|cos|ctg|tg|tan|cot)h?(?<!tgh)|cosec|sec|log|lim|exp"
            + "|(?<![A-Za-z])(?:lg|ln|(?:max|min|mod|det|НОД|НОК)(?![A-Za-z]))");

    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋";
    private static final Pattern TOKEN = Pattern.compile("(?<function>" + FUNCTION + ")"
            + "|(?<numeral>[0-9]+)|(?<word>\\p{IsCyrillic}[а-яё]+)|(?<blank>[\\h\\v]+)"
            + "|(?<index>[" + RAISED + "]+|[" + LOWERED + "]+)|(?<share>[¼-¾⅐-⅞])|(?<letter>\\p{L})|<=|>=|\\P{Cf}");
    private static final Pattern RELATION = Pattern.compile("[=<>≤≥≠≈⩽⩾∈]");

    private Formulas() {}

    /**
     * Returns the finished tree.
     *
     * @param naming turns the key of an uncovered construct into its name
     */
    public static Formula tidy(Formula raw, UnaryOperator<String> naming) throws Dot8Exception {
        return new Tidying(naming).tidy(raw, 0);
    }

    /** Splits text into numerals, letters, names of functions, words and signs. */
    public static Formula text(String text) {
        var parts = new ArrayList<Formula>();
        for (Matcher token = TOKEN.matcher(withPlainLetters(text)); token.find(); ) {
            parts.add(part(token));
        }
        return new Row(parts);
    }

    /** Reads what the author marked as ordinary text, which may be no more than a number or a sign. */
    static Formula words(String text) {
        return text.codePoints().anyMatch(Character::isLetter)
                        && !FUNCTION.matcher(text.strip()).matches()
                ? new Words(text.replaceAll("[\\h\\v]+", " "))
                : text(text);
    }

    /** Reads running text with indices as a formula. */
    public static Formula of(List<Span> spans) {
        var parts = new ArrayList<Formula>();
        for (Span span : spans) {
            if (span instanceof Span.Text run) {
                parts.add(text(run.text()));
            } else if (span instanceof Span.Raised raised) {
                parts.add(raised(of(raised.spans())));
            } else if (span instanceof Span.Lowered lowered) {
                parts.add(lowered(of(lowered.spans())));
            } else if (span instanceof Span.Maths maths) {
                parts.add(maths.formula());
            }
        }
        return new Row(parts);
    }

    /** Returns an index for whatever comes before it. */
    public static Formula raised(Formula index) {
        return new Formula.Scripts(PREVIOUS, NONE, index);
    }

    public static Formula lowered(Formula index) {
        return new Formula.Scripts(PREVIOUS, index, NONE);
    }

    static Formula row(Formula... parts) {
        return new Row(List.of(parts));
    }

    public static Formula over(Formula base, String sign) {
        return new Formula.Stacked(base, NONE, new Sign(sign));
    }

    static Formula under(Formula base, String sign) {
        return new Formula.Stacked(base, new Sign(sign), NONE);
    }

    /** A frame is an ornament, but an empty one is the place for an answer. */
    static Formula framed(Formula content) {
        return isEmpty(content) ? new Sign("□") : content;
    }

    private static boolean isEmpty(Formula formula) {
        return formula.equals(BLANK)
                || (formula instanceof Row row && row.parts().stream().allMatch(Formulas::isEmpty));
    }

    /** An array of several columns is a matrix, unless it only lines up equations or their conditions. */
    static Formula array(List<List<Formula>> rows) {
        boolean columns = rows.stream().anyMatch(row -> row.size() > 1);
        if (columns && rows.stream().flatMap(List::stream).noneMatch(Formulas::isStatement)) {
            return new Formula.Uncovered("matrix");
        }
        var lines = new ArrayList<Formula>();
        for (List<Formula> cells : rows) {
            var line = new ArrayList<Formula>();
            cells.forEach(cell -> line.add(row(cell, BLANK)));
            lines.add(new Row(line));
        }
        return new Formula.Lines(lines);
    }

    static Formula array(List<Formula> cells, int columns) {
        var rows = new ArrayList<List<Formula>>();
        for (int from = 0; from < cells.size(); from += columns) {
            rows.add(cells.subList(from, Math.min(cells.size(), from + columns)));
        }
        return array(rows);
    }

    private static boolean isStatement(Formula formula) {
        return (formula instanceof Row row && row.parts().stream().anyMatch(Formulas::isStatement))
                || (formula instanceof Sign sign
                        && RELATION.matcher(sign.sign()).matches());
    }

    private static Formula part(Matcher token) {
        String text = token.group();
        if (token.group("function") != null) {
            return new Formula.Function(text);
        } else if (token.group("numeral") != null) {
            return new Formula.Numeral(text);
        } else if (token.group("word") != null) {
            return new Words(text);
        } else if (token.group("blank") != null) {
            return BLANK;
        } else if (token.group("index") != null) {
            Formula index = text(compatible(text));
            return RAISED.indexOf(text.charAt(0)) >= 0 ? raised(index) : lowered(index);
        } else if (token.group("share") != null) {
            String[] parts = compatible(text).split("⁄", -1);
            return new Formula.Fraction(text(parts[0]), text(parts[1]));
        }
        return token.group("letter") != null && !text.matches("[ℕℤℚℝℂˉˆˇ]")
                ? new Formula.Letter(text)
                : new Sign(usualSign(text));
    }

    private static String usualSign(String sign) {
        return switch (sign) {
            case "-", "–", "‐", "‑" -> "−";
            case "'", "’" -> "′";
            case "<=", "⩽" -> "≤";
            case ">=", "⩾" -> "≥";
            case "∗" -> "*";
            case "∣" -> "|";
            case "∶" -> ":";
            case "▫", "◻", "⬜" -> "□";
            case "\u20D7", "\u20D1" -> "→";
            case "\u0304", "\u0305", "‾", "ˉ" -> "¯";
            case "\u0302", "ˆ" -> "^";
            case "\u0303", "˜" -> "~";
            case "\u0307" -> "˙";
            case "\u0308" -> "¨";
            default -> sign;
        };
    }

    /** Word writes italic letters as characters of their own, and fonts have second shapes of some Greek ones. */
    private static String withPlainLetters(String text) {
        var plain = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean styled = (c >= 0x1D400 && c <= 0x1D7FF) || "ℎℓϕϵϑµ\u2126".indexOf(c) >= 0;
            plain.append(styled ? compatible(Character.toString(c)) : Character.toString(c));
        });
        return plain.toString().replace('∆', 'Δ');
    }

    private static String compatible(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }
}
