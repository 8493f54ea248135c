package org.dot8.louis;

import static org.dot8.wording.Rewrite.dots;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;

/**
 * Reads typed cells of Russian literary Braille and of the languages that build on it. liblouis's own way back takes
 * those languages' letters for signs, and knows no sign of an alphabet. So this inverts what the code writes.
 */
final class LiteraryTyping {
    private static final String RUSSIAN = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
    private static final String LATIN = "abcdefghijklmnopqrstuvwxyz";
    private static final String GREEK = "αβγδεζηθικλμνξοπρστυφχψω";
    /** Of those with the same cells, the first is typed. */
    private static final String SIGNS = ",.!?:;-«»=()'*/\\@&#§%‰$€₽°[]{}^_";

    private static final char BLANK = dots("0").charAt(0);
    private static final String NUMBER_SIGN = dots("3456");
    private static final String NUMERO = dots("1345 3456");
    private static final String PLUS = dots("235");
    private static final String EQUALS_OR_BRACKET = dots("2356");
    private static final String DECIMAL_COMMA = dots("2");
    /** Parts a sign from the digits before it, where it would be a lowered digit. */
    private static final String SEPARATOR = dots("6");

    /** The cell that announces an alphabet, which then lasts until a space. */
    private record Shift(Map<Character, Character> alphabet, boolean capital) {}

    private final Map<Character, Character> own;
    private final Map<Character, Character> digits;
    private final Map<String, Shift> shifts;
    private final Map<String, Character> signs = new HashMap<>();
    private final boolean bracketsAreLetters;

    LiteraryTyping(Function<String, Translation> forward, String ownLetters) {
        own = lastCells(forward, RUSSIAN + ownLetters);
        digits = lastCells(forward, "1234567890");
        Map<Character, Character> latin = lastCells(forward, LATIN);
        Map<Character, Character> greek = lastCells(forward, GREEK);
        shifts = Map.of(
                dots("5"),
                new Shift(own, false),
                dots("45"),
                new Shift(own, true),
                dots("6"),
                new Shift(latin, false),
                dots("46"),
                new Shift(latin, true),
                dots("56"),
                new Shift(greek, false),
                dots("456"),
                new Shift(greek, true),
                NUMBER_SIGN,
                new Shift(digits, false));
        for (int i = 0; i < SIGNS.length(); i++) {
            char sign = SIGNS.charAt(i);
            String cells = forward.apply(String.valueOf(sign)).cells().toUnicode();
            signs.putIfAbsent(cells.replace(String.valueOf(BLANK), ""), sign);
        }
        signs.remove("");
        bracketsAreLetters = dots("126 345").chars().anyMatch(cell -> own.containsKey((char) cell));
    }

    /** A cell that types nothing stays a Unicode braille pattern, unless it is a sign that awaits its letter. */
    String read(Cells typed) {
        var text = new StringBuilder();
        String[] words = typed.toUnicode().split(String.valueOf(BLANK), -1);
        for (int i = 0; i < words.length; i++) {
            text.append(i == 0 ? "" : " ").append(readWord(words[i]));
        }
        return text.toString();
    }

    private String readWord(String cells) {
        var text = new StringBuilder();
        Map<Character, Character> letters = own;
        boolean inNumber = false;
        int at = readOpening(cells, text);
        while (at < cells.length()) {
            String cell = cells.substring(at, at + 1);
            char next = at + 1 < cells.length() ? cells.charAt(at + 1) : BLANK;
            Shift shift = shifts.get(cell);
            Character character = (inNumber ? digits : letters).get(cell.charAt(0));
            if (character != null || (inNumber && cell.equals(DECIMAL_COMMA) && digits.containsKey(next))) {
                text.append(character == null ? ',' : character);
                at++;
            } else if (shift != null && shift.alphabet.containsKey(next)) {
                inNumber = cell.equals(NUMBER_SIGN);
                letters = inNumber ? letters : shift.alphabet;
                char first = shift.alphabet.getOrDefault(next, next);
                text.append(shift.capital ? Character.toUpperCase(first) : first);
                at += 2;
            } else if (inNumber) {
                inNumber = false;
            } else {
                at += readSign(cells, at, text);
            }
        }
        // The code leaves out the space after a comma or a semicolon.
        return text.toString().replaceAll("(?<!\\d),(?=[\\p{L}\\d«(])|,(?=[\\p{L}«(])|;(?=[\\p{L}\\d«(])", "$0 ");
    }

    /** Some cells mean another sign at the start of a word. Returns how many it has read. */
    private int readOpening(String cells, StringBuilder text) {
        if (cells.startsWith(NUMERO)) {
            text.append('№');
        } else if (cells.startsWith(PLUS) && cells.length() > 1 && !cells.startsWith(PLUS, 1)) {
            text.append('+');
        } else if (cells.startsWith(EQUALS_OR_BRACKET) && bracketsAreLetters) {
            text.append(cells.length() == 1 || cells.startsWith(NUMBER_SIGN, 1) ? '=' : '(');
        }
        return text.length();
    }

    private int readSign(String cells, int at, StringBuilder text) {
        if (bracketsAreLetters && cells.startsWith(EQUALS_OR_BRACKET, at)) {
            text.append(')');
            return 1;
        }
        Optional<Map.Entry<String, Character>> sign = signs.entrySet().stream()
                .filter(entry -> cells.startsWith(entry.getKey(), at))
                .max(Comparator.comparingInt(entry -> entry.getKey().length()));
        if (sign.isPresent()) {
            text.append(sign.get().getValue());
            return sign.get().getKey().length();
        }
        if (at + 1 < cells.length() && cells.startsWith(SEPARATOR, at)) {
            return 1 + readSign(cells, at + 1, text);
        }
        Character letter = own.get(cells.charAt(at));
        if (letter != null || !shifts.containsKey(cells.substring(at, at + 1))) {
            text.append(letter == null ? cells.charAt(at) : letter);
        }
        return 1;
    }

    private static Map<Character, Character> lastCells(Function<String, Translation> forward, String characters) {
        var byCell = new HashMap<Character, Character>();
        for (int i = 0; i < characters.length(); i++) {
            char character = characters.charAt(i);
            String cells = forward.apply(String.valueOf(character)).cells().toUnicode();
            byCell.putIfAbsent(cells.charAt(cells.length() - 1), character);
        }
        return byCell;
    }
}
