package org.dot8.wording;

import java.util.List;

/**
 * One piece of a text that may hold sums.
 *
 * @param text its characters, with those of a Unicode index made plain
 * @param certain whether it needs the notation of mathematics wherever it stands
 * @param first what an index or a formula holds, a numerator, or the index of a root
 * @param second a denominator, or what is under a root
 */
record Term(Kind kind, int from, int to, String text, boolean certain, List<Term> first, List<Term> second) {
    enum Kind {
        NUMBER,
        /** Latin or Greek. */
        LETTERS,
        /** In any other alphabet. */
        WORD,
        FUNCTION,
        /** A sign that touches its number, such as % or °. */
        UNIT,
        SIGN,
        OPEN,
        CLOSE,
        /** Raised, lowered, straight above or straight below; the text is the mark that says which. */
        INDEX,
        FRACTION,
        ROOT,
        FORMULA,
        NOTE,
        SPACE,
        EMPHASIS,
        OTHER
    }

    boolean is(Kind other) {
        return kind == other;
    }

    boolean isOneOf(String characters) {
        return text.length() == 1 && characters.contains(text);
    }

    boolean isWholeNumber() {
        return kind == Kind.NUMBER && text.chars().allMatch(Character::isDigit);
    }

    /** Tells whether it is a fraction of two whole numbers. */
    boolean isSimpleFraction() {
        return kind == Kind.FRACTION && isWholeNumber(first) && isWholeNumber(second);
    }

    /** One Russian letter or a few capitals, as teachers type x or AB without changing the keyboard. */
    boolean mayBeRussianVariable() {
        return kind == Kind.WORD
                && text.length() <= 3
                && text.chars().allMatch(c -> c >= 'А' && c <= (text.length() == 1 ? 'я' : 'Я'));
    }

    /** Returns where one character of its text stands in the source. */
    int origin(int index) {
        return Math.min(from + index, to - 1);
    }

    static boolean isWholeNumber(List<Term> terms) {
        return terms.size() == 1 && terms.get(0).isWholeNumber();
    }
}
