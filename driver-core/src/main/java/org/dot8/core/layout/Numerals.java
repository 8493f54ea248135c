package org.dot8.core.layout;

import java.util.List;

/** Numbers as a title page and the contents write them. */
final class Numerals {
    /** From two, in the case that follows «в». */
    private static final List<String> COUNTS = List.of(("двух трёх четырёх пяти шести семи восьми девяти десяти"
                    + " одиннадцати двенадцати тринадцати четырнадцати пятнадцати шестнадцати семнадцати восемнадцати"
                    + " девятнадцати двадцати")
            .split(" ", -1));

    private static final List<String> ORDINALS = List.of(("первая вторая третья четвёртая пятая шестая седьмая восьмая"
                    + " девятая десятая одиннадцатая двенадцатая тринадцатая четырнадцатая пятнадцатая шестнадцатая"
                    + " семнадцатая восемнадцатая девятнадцатая двадцатая")
            .split(" ", -1));

    private static final int[] VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    private static final String[] ROMAN = {"M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"};

    private Numerals() {}

    /** Returns «в трёх книгах», for two books or more. */
    static String inBooks(int count) {
        String number = count - 2 < COUNTS.size() ? COUNTS.get(count - 2) : Integer.toString(count);
        return "в " + number + (count % 10 == 1 && count % 100 != 11 ? " книге" : " книгах");
    }

    /** Returns «книга вторая». */
    static String book(int number) {
        return "книга " + (number <= ORDINALS.size() ? ORDINALS.get(number - 1) : Integer.toString(number));
    }

    static String roman(int number) {
        var roman = new StringBuilder();
        int rest = number;
        for (int i = 0; i < VALUES.length; i++) {
            roman.append(ROMAN[i].repeat(rest / VALUES[i]));
            rest %= VALUES[i];
        }
        return roman.toString();
    }
}
