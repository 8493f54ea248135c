package org.dot8.wording;

import static java.util.Map.entry;
import static org.dot8.wording.Rewrite.dots;

import java.util.Map;

/** The cells of Russian six-dot mathematics, from sections 2.1 to 2.6 of the Chtenie guide. */
final class Symbols {
    static final String NUMBER = dots("3456");
    static final String DIGITS = dots("245 1 12 14 145 15 124 1245 125 24");
    static final String LOWERED_DIGITS = dots("356 2 23 25 256 26 235 2356 236 35");
    static final String DECIMAL_COMMA = dots("2");
    static final String DECIMAL_POINT = dots("256");
    static final String DIGIT_GROUP = dots("3");
    static final String BEFORE_PUNCTUATION = dots("6");
    static final String TIMES = dots("3");
    static final String FUNCTION = dots("1246");
    static final String INDEX_END = dots("156");
    static final String ROOT = dots("146");
    static final String ROOT_END = dots("1456");
    static final String FRACTION = dots("23");
    static final String FRACTION_BAR = dots("1256");
    static final String FRACTION_END = dots("56");

    static final String MINUSES = "-−–—";
    static final String DOTS = "·∙⋅*∗";
    /** These have a blank after them too, since their cells are those of letters. */
    static final String SET_APART = "<>→∈";
    /** The guide lacks these; the table under the notation has their cells. */
    private static final String OTHER_SIGNS = "∈∉∪∩⊂⊥∥⇒⇔≡∼";

    private static final Map<String, String> SIGNS = Map.ofEntries(
            entry("+", dots("235")),
            entry("±", dots("235 36")),
            entry("∓", dots("36 235")),
            entry("×", dots("236")),
            entry("÷", dots("256")),
            entry(":", dots("256")),
            entry("∶", dots("256")),
            entry("∕", dots("356")),
            entry("/", dots("6 34")),
            entry("=", dots("2356")),
            entry("≠", dots("23456")),
            entry("≈", dots("26 26")),
            entry(">", dots("135")),
            entry("<", dots("246")),
            entry("≥", dots("135 2356")),
            entry("⩾", dots("135 2356")),
            entry("≤", dots("246 2356")),
            entry("⩽", dots("246 2356")),
            entry("→", dots("25 135")));
    private static final String MINUS = dots("36");

    private static final Map<String, String> UNITS = Map.ofEntries(
            entry("%", dots("3456 356")),
            entry("‰", dots("3456 356 356")),
            entry("°", dots("46 356")),
            entry("′", dots("46 35")),
            entry("″", dots("46 35 35")),
            entry("$", dots("4 145")),
            entry("€", dots("4 15")),
            entry("£", dots("4 123")),
            entry("₽", dots("4 1235")));

    private static final Map<Character, String> INDICES = Map.of(
            Marks.RAISED, dots("34"),
            Marks.LOWERED, dots("16"),
            Marks.ABOVE, dots("46 34"),
            Marks.BELOW, dots("46 16"));

    static final String OPENING = "([⟨";
    static final String CLOSING = ")]⟩";
    private static final String BRACKETS = dots("126 12356 246 345 23456 135 456");

    private static final String LATIN = dots(
            "1 12 14 145 15 124 1245 125 24 245 13 123 134 1345 135 1234 12345 1235 234 2345 136 1236 2456 1346 13456 1356");
    private static final String GREEK = dots(
            "1 12 1245 145 15 1356 245 125 24 13 123 134 1345 1346 135 1234 1235 234 234 2345 136 124 14 13456 2456");
    /** Small and capital, for Latin, Greek and Russian. */
    private static final String ALPHABETS = dots("6 46 56 456 5 45");

    private Symbols() {}

    static boolean isSign(String text) {
        return SIGNS.containsKey(text) || MINUSES.contains(text) || DOTS.contains(text) || OTHER_SIGNS.contains(text);
    }

    static String sign(String text) {
        return MINUSES.contains(text) ? MINUS : DOTS.contains(text) ? TIMES : SIGNS.getOrDefault(text, text);
    }

    static boolean isUnit(String text) {
        return UNITS.containsKey(text);
    }

    static String unit(String text) {
        return UNITS.getOrDefault(text, text);
    }

    static String index(char mark) {
        return INDICES.getOrDefault(mark, "");
    }

    static char bracket(String text) {
        return BRACKETS.charAt((OPENING + CLOSING + "|").indexOf(text));
    }

    static boolean isLatin(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    static boolean isGreek(char c) {
        return (c >= 'α' && c <= 'ω') || (c >= 'Α' && c <= 'Ω' && Character.isLetter(c));
    }

    static boolean isCyrillic(char c) {
        return c >= 'Ѐ' && c <= 'ӿ';
    }

    /** Returns the cell of a Latin or Greek letter, and any other letter as it is. */
    static char letter(char c) {
        char small = Character.toLowerCase(c);
        return isLatin(c) ? LATIN.charAt(small - 'a') : isGreek(c) ? GREEK.charAt(small - 'α') : c;
    }

    /** Returns the sign of a letter's alphabet and case. */
    static char alphabetOf(char c) {
        return ALPHABETS.charAt((isCyrillic(c) ? 4 : isGreek(c) ? 2 : 0) + (Character.isUpperCase(c) ? 1 : 0));
    }
}
