package org.dot8.wording;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.List;
import org.dot8.wording.Term.Kind;

/** Tells the sums of a text from its prose: a minus from a dash, a division from a colon, a variable from a word. */
final class SumFinder {
    private static final Term EDGE = new Term(Kind.OTHER, 0, 0, "", false, List.of(), List.of());
    /** Signs that are punctuation too. */
    private static final String DOUBTFUL = "-–—:*/";
    /** Signs that prose has no use for. */
    private static final String UNMISTAKABLE = "×±∓∙⋅";
    /** What a pupil is to fill in. */
    private static final String GAPS = "□☐…_";

    private static final int LONGEST_VARIABLE = 3;
    private static final int MOST_BRACKETS = 8;

    private final List<Term> terms;
    private final BitSet found = new BitSet();

    private SumFinder(List<Term> terms) {
        this.terms = terms;
    }

    /** Returns the indices of the terms that belong to sums. */
    static BitSet find(List<Term> terms) {
        var finder = new SumFinder(terms);
        for (int from = finder.after(-1), to; from < terms.size(); from = to) {
            to = finder.endOfRun(from);
            finder.judgeRun(from, to);
        }
        finder.spread();
        finder.dropLoneBrackets();
        return finder.found;
    }

    /** A run is operands with signs between them. Anything else is a run of its own. */
    private int endOfRun(int from) {
        int last = from;
        int next = after(from);
        while (next < terms.size() && isInRun(last) && isInRun(next) && areJoined(last, next)) {
            last = next;
            next = after(next);
        }
        return next;
    }

    private boolean isInRun(int index) {
        return switch (at(index).kind()) {
            case SIGN -> !isColon(index) && !isInExponent(index);
            case OPEN, CLOSE, FUNCTION -> true;
            default -> isOperand(index) || isMeasure(index);
        };
    }

    private boolean areJoined(int left, int right) {
        return !at(left + 1).is(Kind.SPACE)
                || at(left).is(Kind.SIGN)
                || at(left).is(Kind.OPEN)
                || at(left).is(Kind.FUNCTION)
                || isMeasure(right)
                || switch (at(right).kind()) {
                    case SIGN, CLOSE, UNIT, FRACTION -> true;
                    default -> false;
                };
    }

    private boolean isColon(int index) {
        return at(index).isOneOf(":")
                && !at(index - 1).is(Kind.SPACE)
                && at(index + 1).is(Kind.SPACE);
    }

    /** The sign of {@code 1,5E+03} is part of its number. */
    private boolean isInExponent(int index) {
        return at(index).isOneOf("+-")
                && at(index - 1).isOneOf("E")
                && at(index - 2).is(Kind.NUMBER)
                && at(index + 1).is(Kind.NUMBER);
    }

    private void judgeRun(int from, int to) {
        boolean isSum = false;
        int equality = -1;
        for (int i = from; i < to; i++) {
            equality = at(i).isOneOf("=<>≤≥≠≈") ? i : equality;
            isSum |= at(i).is(Kind.SIGN) && !at(i).isOneOf(DOUBTFUL) && endsOperand(before(i));
        }
        for (int i = from; i < to; i++) {
            if (at(i).certain() || isFunctionCall(i)) {
                found.set(i);
            } else if (at(i).is(Kind.SIGN)
                    && !isInExponent(i)
                    && isOperator(i, isSum && (i < equality || !at(i).isOneOf("—")))) {
                found.set(i);
                found.set(endsOperand(before(i)) ? before(i) + 1 : i, after(i));
            }
        }
    }

    private boolean isFunctionCall(int index) {
        Term argument = at(after(index));
        return at(index).is(Kind.FUNCTION)
                && !at(index).text().equals("log")
                && (argument.is(Kind.NUMBER) || argument.is(Kind.OPEN) || isLoneLetter(argument));
    }

    private boolean isOperator(int index, boolean inSum) {
        Term sign = at(index);
        boolean left = endsOperand(before(index));
        boolean right = startsOperand(after(index));
        if (sign.isOneOf("·")) {
            return (left && right)
                    || (at(index - 1).is(Kind.WORD) && at(index + 1).is(Kind.WORD));
        }
        if (!sign.isOneOf(DOUBTFUL)) {
            return left || sign.isOneOf(UNMISTAKABLE) || (right && (inSum || !sign.isOneOf("+<>")));
        }
        if (!right || isColon(index)) {
            return false;
        }
        if (left && (inSum || isSpacedOperator(index))) {
            return true;
        }
        return sign.isOneOf("-–") && isSignOfNumber(index, inSum);
    }

    /** {@code 20 - 3} and {@code 6*7}, with no other sign to go by. */
    private boolean isSpacedOperator(int index) {
        Term left = at(before(index));
        Term right = at(after(index));
        if (at(index).isOneOf("*") && left.is(Kind.NUMBER) && right.is(Kind.NUMBER)) {
            return at(index - 1).is(Kind.SPACE) == at(index + 1).is(Kind.SPACE);
        }
        if (at(index).isOneOf("—/") || !isPlainOperand(before(index)) || !isPlainOperand(after(index))) {
            return false;
        }
        boolean spaced = at(index - 1).is(Kind.SPACE) && at(index + 1).is(Kind.SPACE);
        boolean algebra =
                isAlgebra(left) || isAlgebra(right) || at(after(index) + 1).is(Kind.INDEX);
        return (spaced && !isSpanOfYears(left, right)) || algebra;
    }

    private static boolean isAlgebra(Term term) {
        return term.is(Kind.INDEX) || term.is(Kind.ROOT);
    }

    private boolean isPlainOperand(int index) {
        Term term = at(index);
        return switch (term.kind()) {
            case LETTERS ->
                at(index - 1).is(Kind.NUMBER)
                        || at(index + 1).is(Kind.INDEX)
                        || (isLoneLetter(term)
                                && !at(index - 1).is(Kind.WORD)
                                && !at(index + 1).is(Kind.WORD));
            // The area of a room is followed by a dash more often than by a minus.
            case INDEX -> !at(index - 1).is(Kind.WORD) || isRussianVariable(index - 1);
            case WORD, OTHER, FORMULA -> false;
            default -> true;
        };
    }

    private static boolean isLoneLetter(Term term) {
        return term.is(Kind.LETTERS) && term.text().length() == 1 && !term.isOneOf("I");
    }

    private static boolean isSpanOfYears(Term left, Term right) {
        String year = "1[0-9]{3}|20[0-9]{2}";
        return left.text().matches(year)
                && right.text().matches(year)
                && left.text().compareTo(right.text()) < 0;
    }

    private boolean isSignOfNumber(int index, boolean inSum) {
        Term previous = at(before(index));
        if (previous.is(Kind.OPEN) || (previous.is(Kind.SIGN) && found.get(before(index)))) {
            return inSum || at(index + 1).is(Kind.NUMBER);
        }
        return at(index - 1).is(Kind.SPACE)
                && (at(index + 1).is(Kind.NUMBER) || (inSum && !at(index + 1).is(Kind.SPACE)));
    }

    private boolean endsOperand(int index) {
        int inner = index;
        for (int i = 0; i < MOST_BRACKETS && at(inner).is(Kind.CLOSE); i++) {
            inner = before(inner);
        }
        return isOperand(inner) || isMeasure(inner);
    }

    private boolean startsOperand(int index) {
        int inner = index;
        for (int i = 0; i < MOST_BRACKETS && (at(inner).is(Kind.OPEN) || isSignOfNext(inner)); i++) {
            inner = after(inner);
        }
        return isOperand(inner) || at(inner).is(Kind.FUNCTION);
    }

    private boolean isSignOfNext(int index) {
        return at(index).isOneOf("-−–+")
                && !at(index + 1).is(Kind.SPACE)
                && !at(index - 1).is(Kind.SIGN);
    }

    private boolean isOperand(int index) {
        Term term = at(index);
        return switch (term.kind()) {
            case NUMBER, FRACTION, ROOT, INDEX, FORMULA, UNIT -> true;
            case LETTERS ->
                term.text().length() <= LONGEST_VARIABLE
                        || term.certain()
                        || at(index + 1).is(Kind.INDEX);
            case WORD -> isRussianVariable(index);
            default -> term.isOneOf(GAPS) || isTypedGap(index);
        };
    }

    /** A question mark or three dots, unless they end a word or a number, or are the remark {@code (?)}. */
    private boolean isTypedGap(int index) {
        int first = index;
        while (index - first < 2 && at(first).isOneOf(".") && at(first - 1).isOneOf(".")) {
            first--;
        }
        boolean dots = at(first).isOneOf(".")
                && at(first + 1).isOneOf(".")
                && at(first + 2).isOneOf(".");
        if (!dots && !at(first).isOneOf("?")) {
            return false;
        }
        Term previous = at(first - 1);
        return previous.is(Kind.OPEN)
                ? !at(first + (dots ? 3 : 1)).is(Kind.CLOSE)
                : first == 0 || previous.is(Kind.SPACE) || previous.is(Kind.SIGN);
    }

    /** A preposition is followed by its word, and the ending of 1-й hangs on its hyphen. */
    private boolean isRussianVariable(int index) {
        Term next = at(after(index));
        return at(index).mayBeRussianVariable()
                && !isMeasure(index)
                && !(at(index + 1).is(Kind.SPACE) && !next.is(Kind.SIGN))
                && !(at(index).isOneOf("йяем") && at(index - 1).isOneOf("-"));
    }

    /** What is counted: the word after a number, with the full stop of an abbreviation before a sign. */
    private boolean isMeasure(int index) {
        boolean stop = at(index).isOneOf(".")
                && at(after(index)).is(Kind.SIGN)
                && !at(after(index)).isOneOf("—");
        int word = stop ? index - 1 : index;
        Term count = at(word - 2);
        return at(word).is(Kind.WORD)
                && at(word - 1).is(Kind.SPACE)
                && (count.is(Kind.NUMBER) || count.is(Kind.FRACTION));
    }

    /** Takes in the numbers, letters and brackets that touch what has been found. */
    private void spread() {
        for (int i = 1; i < terms.size(); i++) {
            spread(i - 1, i);
        }
        for (int i = terms.size() - 2; i >= 0; i--) {
            spread(i + 1, i);
        }
    }

    private void spread(int from, int to) {
        if (!found.get(from) || at(from).is(Kind.NOTE)) {
            return;
        }
        boolean belongs =
                switch (at(to).kind()) {
                    case NUMBER, LETTERS, FUNCTION, UNIT, FRACTION, OPEN, CLOSE, EMPHASIS -> true;
                    case WORD ->
                        isRussianVariable(to)
                                && (isBesideOperator(to) || at(to - 1).is(Kind.NUMBER));
                    case SPACE -> isBridge(to);
                    default -> false;
                };
        if (belongs) {
            found.set(to);
        }
    }

    private boolean isBesideOperator(int index) {
        int right = at(index + 1).is(Kind.INDEX) ? index + 1 : index;
        return isOperatorAt(before(index)) || isOperatorAt(after(right));
    }

    private boolean isOperatorAt(int index) {
        return at(index).is(Kind.SIGN) && found.get(index) && !at(index).isOneOf("·");
    }

    /** The space of {@code sin x}, {@code 30 $} and {@code 3 ½}. */
    private boolean isBridge(int space) {
        Term left = at(space - 1);
        Term right = at(space + 1);
        return (left.is(Kind.FUNCTION) && startsOperand(space + 1))
                || right.is(Kind.UNIT)
                || (left.isWholeNumber() && right.isSimpleFraction() && right.certain());
    }

    /** A bracket whose partner stands in prose is prose. */
    private void dropLoneBrackets() {
        var open = new ArrayDeque<Integer>();
        for (int i = 0; i < terms.size(); i++) {
            if (at(i).is(Kind.OPEN)) {
                open.push(i);
            } else if (at(i).is(Kind.CLOSE)) {
                Integer partner = open.poll();
                if (partner == null || !found.get(partner) || !found.get(i)) {
                    found.clear(i);
                    found.clear(partner == null ? i : partner);
                }
            }
        }
        open.forEach(found::clear);
    }

    private Term at(int index) {
        return index >= 0 && index < terms.size() ? terms.get(index) : EDGE;
    }

    private int before(int index) {
        return neighbour(index, -1);
    }

    private int after(int index) {
        return Math.min(terms.size(), neighbour(index, 1));
    }

    private int neighbour(int index, int step) {
        int next = index + step;
        while (at(next).is(Kind.SPACE) || at(next).is(Kind.EMPHASIS)) {
            next += step;
        }
        return next;
    }
}
