package org.dot8.documents.maths;

import static org.dot8.documents.maths.Formulas.BLANK;
import static org.dot8.documents.maths.Formulas.PREVIOUS;
import static org.dot8.manuscript.Formula.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.dot8.documents.input.Limits;
import org.dot8.manuscript.Formula;
import org.dot8.manuscript.Formula.Fenced;
import org.dot8.manuscript.Formula.Numeral;
import org.dot8.manuscript.Formula.Row;
import org.dot8.manuscript.Formula.Scripts;
import org.dot8.manuscript.Formula.Sign;
import org.dot8.manuscript.Formula.Words;
import org.dot8.messages.Dot8Exception;

/** Gives a raw formula the shape that its print shows, however an editor has grouped its parts. */
final class Tidying {
    private static final String OPENING = "([{⟨〈⌊⌈";
    private static final String CLOSING = ")]}⟩〉⌋⌉";
    private static final String BARS = "|‖";

    private final UnaryOperator<String> naming;

    Tidying(UnaryOperator<String> naming) {
        this.naming = naming;
    }

    Formula tidy(Formula raw, int depth) throws Dot8Exception {
        Limits.checkNesting(depth);
        var flat = new ArrayList<Formula>();
        flatten(raw, flat);
        var parts = new ArrayList<Formula>();
        for (Formula part : paired(withWholeNumerals(flat))) {
            add(inside(part, depth + 1), parts);
        }
        List<Formula> row = withoutIdleBlanks(parts);
        return row.size() == 1 ? row.get(0) : new Row(row);
    }

    /** The print does not show how far an index's base reaches, so the index goes on the base's last part. */
    private static void flatten(Formula raw, List<Formula> flat) {
        if (raw instanceof Row row) {
            row.parts().forEach(part -> flatten(part, flat));
        } else if (raw instanceof Scripts scripts && !scripts.base().equals(PREVIOUS)) {
            int before = flat.size();
            flatten(scripts.base(), flat);
            flat.add(new Scripts(flat.size() == before ? NONE : PREVIOUS, scripts.lower(), scripts.upper()));
        } else if (raw instanceof Formula.Lines lines && lines.lines().size() == 1) {
            flatten(lines.lines().get(0), flat);
        } else {
            flat.add(raw);
        }
    }

    /** One comma or point between digits is decimal; several make a list. */
    private static List<Formula> withWholeNumerals(List<Formula> flat) {
        var parts = new ArrayList<Formula>();
        for (int from = 0, to; from < flat.size(); from = to) {
            var digits = new StringBuilder();
            for (to = from; to < flat.size(); to++) {
                if (flat.get(to) instanceof Numeral numeral) {
                    digits.append(numeral.digits());
                } else if (to > from
                        && to + 1 < flat.size()
                        && isSign(flat.get(to), ",.")
                        && flat.get(to + 1) instanceof Numeral) {
                    digits.append(((Sign) flat.get(to)).sign());
                } else {
                    break;
                }
            }
            if (to == from) {
                parts.add(flat.get(to++));
            } else if (digits.chars().filter(c -> !Character.isDigit(c)).count() <= 1) {
                parts.add(new Numeral(digits.toString()));
            } else {
                parts.addAll(flat.subList(from, to));
            }
        }
        return parts;
    }

    /** Brackets of different shapes may pair, as around an interval. */
    private static List<Formula> paired(List<Formula> flat) throws Dot8Exception {
        var parts = new ArrayList<Formula>();
        Deque<Integer> open = new ArrayDeque<>();
        for (Formula part : flat) {
            while (isSign(part, CLOSING) && !open.isEmpty() && isSign(parts.get(open.element()), BARS)) {
                open.pop();
            }
            boolean closesBar = isSign(part, BARS)
                    && !open.isEmpty()
                    && parts.get(open.element()).equals(part)
                    && !isSign(parts.get(parts.size() - 1), BARS + "+−·⋅×=");
            if (closesBar || (isSign(part, CLOSING) && !open.isEmpty())) {
                List<Formula> tail = parts.subList(open.pop(), parts.size());
                var content = new Row(List.copyOf(tail.subList(1, tail.size())));
                var fenced = new Fenced(((Sign) tail.get(0)).sign(), content, ((Sign) part).sign());
                tail.clear();
                parts.add(fenced);
            } else if (part instanceof Formula.Lines
                    && !open.isEmpty()
                    && part.equals(flat.get(flat.size() - 1))
                    && open.element() == parts.size() - 1) {
                parts.add(new Fenced(((Sign) parts.remove((int) open.pop())).sign(), part, ""));
            } else {
                if (isSign(part, OPENING + BARS)) {
                    open.push(parts.size());
                    Limits.checkNesting(open.size());
                }
                parts.add(part);
            }
        }
        return parts;
    }

    private Formula inside(Formula part, int depth) throws Dot8Exception {
        if (part instanceof Fenced fenced) {
            return new Fenced(fenced.open(), tidy(fenced.content(), depth), fenced.close());
        } else if (part instanceof Formula.Fraction fraction) {
            return new Formula.Fraction(tidy(fraction.numerator(), depth), tidy(fraction.denominator(), depth));
        } else if (part instanceof Formula.Root root) {
            return new Formula.Root(tidy(root.radicand(), depth), tidy(root.index(), depth));
        } else if (part instanceof Scripts scripts) {
            return new Scripts(scripts.base(), tidy(scripts.lower(), depth), tidy(scripts.upper(), depth));
        } else if (part instanceof Formula.Stacked stacked) {
            Formula base = tidy(stacked.base(), depth);
            var whole = new Formula.Stacked(base, tidy(stacked.below(), depth), tidy(stacked.above(), depth));
            return whole.below().equals(NONE) && whole.above().equals(NONE) && !(base instanceof Row) ? base : whole;
        } else if (part instanceof Formula.Lines lines) {
            var tidied = new ArrayList<Formula>();
            for (Formula line : lines.lines()) {
                tidied.add(tidy(line, depth));
            }
            tidied.removeIf(NONE::equals);
            return new Formula.Lines(tidied);
        }
        return part instanceof Formula.Uncovered uncovered
                ? new Formula.Uncovered(naming.apply(uncovered.name()))
                : part;
    }

    private static void add(Formula part, List<Formula> parts) throws Dot8Exception {
        if (!(part instanceof Scripts scripts)) {
            parts.add(part);
            return;
        }
        // A degree or a prime is a sign that follows, though editors make a power of it.
        boolean sign = isSign(scripts.upper(), "∘°′″‴");
        Formula upper = sign ? NONE : scripts.upper();
        if (!upper.equals(NONE) || !scripts.lower().equals(NONE)) {
            boolean attached = scripts.base().equals(PREVIOUS) && !parts.isEmpty();
            parts.add(indexed(attached ? parts.remove(parts.size() - 1) : NONE, scripts.lower(), upper));
        }
        if (sign) {
            parts.add(isSign(scripts.upper(), "∘") ? new Sign("°") : scripts.upper());
        }
    }

    private static Formula indexed(Formula base, Formula lower, Formula upper) throws Dot8Exception {
        if (base instanceof Scripts first && first.upper().equals(NONE) && lower.equals(NONE)) {
            return new Scripts(first.base(), first.lower(), upper);
        }
        if (base instanceof Scripts first && first.lower().equals(NONE) && upper.equals(NONE)) {
            return new Scripts(first.base(), lower, first.upper());
        }
        int depth = 0;
        for (Formula inner = base; inner instanceof Scripts scripts; inner = scripts.base()) {
            Limits.checkNesting(++depth);
        }
        return new Scripts(base.equals(BLANK) ? NONE : base, lower, upper);
    }

    /** Braille has rules of its own for the blanks around signs. */
    private static List<Formula> withoutIdleBlanks(List<Formula> parts) {
        var row = new ArrayList<Formula>();
        for (int i = 0; i < parts.size(); i++) {
            Formula before = row.isEmpty() ? BLANK : row.get(row.size() - 1);
            Formula after = i + 1 < parts.size() ? parts.get(i + 1) : BLANK;
            boolean idle = (before instanceof Words words && words.text().endsWith(" "))
                    || (after instanceof Words next && next.text().startsWith(" "))
                    || (before instanceof Sign && !isSign(before, ",;.:°%"))
                    || before instanceof Formula.Function
                    || after instanceof Sign
                    || (before instanceof Numeral && after instanceof Formula.Fraction);
            if (!parts.get(i).equals(BLANK) || !idle) {
                row.add(parts.get(i));
            }
        }
        return row;
    }

    private static boolean isSign(Formula part, String among) {
        return part instanceof Sign sign && sign.sign().length() == 1 && among.contains(sign.sign());
    }
}
