package org.dot8.documents.blocks;

import java.util.Locale;

/**
 * A way of writing the numbers of a list.
 *
 * @param one the number one in it: 1, 01, a, A, i, I, а, А, α, or nothing for a level without numbers
 * @param doubling whether z is followed by aa and bb, as in Word, and not by aa and ab
 */
public record Numerals(String one, boolean doubling) {
    public static final Numerals ARABIC = new Numerals("1", false);

    private static final String LATIN = "abcdefghijklmnopqrstuvwxyz";
    private static final String RUSSIAN = "абвгдежзиклмнопрстуфхцчшщыэюя";
    private static final String GREEK = "αβγδεζηθικλμνξοπρστυφχψω";
    private static final int[] ROMAN_VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    private static final String[] ROMAN_SIGNS = "m cm d cd c xc l xl x ix v iv i".split(" ", -1);
    private static final int LARGEST_IN_LETTERS = 3999;

    public String write(int number) {
        if (one.isEmpty()) {
            return "";
        }
        String digits = Integer.toString(number);
        if (number < (one.startsWith("0") ? 0 : 1) || number > LARGEST_IN_LETTERS) {
            return digits;
        }
        String small =
                switch (Character.toLowerCase(one.charAt(0))) {
                    case 'a' -> inLetters(number, LATIN);
                    case 'а' -> inLetters(number, RUSSIAN);
                    case 'α' -> inLetters(number, GREEK);
                    case 'i' -> inRoman(number);
                    case '0' -> "0".repeat(Math.max(0, one.indexOf('1') + 1 - digits.length())) + digits;
                    default -> digits;
                };
        return Character.isUpperCase(one.charAt(0)) ? small.toUpperCase(Locale.ROOT) : small;
    }

    private String inLetters(int number, String alphabet) {
        int before = (number - 1) / alphabet.length();
        String last = String.valueOf(alphabet.charAt((number - 1) % alphabet.length()));
        return doubling || before == 0 ? last.repeat(before + 1) : inLetters(before, alphabet) + last;
    }

    private static String inRoman(int number) {
        var roman = new StringBuilder();
        int rest = number;
        for (int i = 0; i < ROMAN_VALUES.length; i++) {
            roman.append(ROMAN_SIGNS[i].repeat(rest / ROMAN_VALUES[i]));
            rest %= ROMAN_VALUES[i];
        }
        return roman.toString();
    }
}
