package org.dot8.documents.blocks;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Numbers the items of one list, level by level, as word processors and browsers do. */
public final class ListCounter {
    private static final Pattern PLACEHOLDER = Pattern.compile("%([1-9])");
    private static final String LATIN = "abcdefghijklmnopqrstuvwxyz";
    private static final String RUSSIAN = "абвгдежзиклмнопрстуфхцчшщыэюя";
    private static final int[] ROMAN_VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    private static final String[] ROMAN_SIGNS = "m cm d cd c xc l xl x ix v iv i".split(" ", -1);
    private static final int LARGEST_IN_LETTERS = 3999;

    /**
     * How one level is labelled.
     *
     * @param one the number one as this level writes it: 1, a, A, i, I, а or А
     * @param template the label, in which {@code %2} stands for the number of the second level
     */
    public record Level(String one, String template, int start) {
        public static final Level BULLETS = new Level("1", BlockWriter.BULLET, 1);
    }

    private final Map<Integer, Level> levels;
    private final Map<Integer, Integer> counts = new HashMap<>();

    /** Levels count from 0. */
    public ListCounter(Map<Integer, Level> levels) {
        this.levels = levels;
    }

    public void restart(int level, int number) {
        counts.put(level, number - 1);
    }

    /** Returns the label of a level's next item. */
    public String next(int level) {
        counts.put(level, counts.containsKey(level) ? count(level) + 1 : count(level));
        counts.keySet().removeIf(other -> other > level);
        return PLACEHOLDER.matcher(level(level).template()).replaceAll(placeholder -> {
            int shown = Integer.parseInt(placeholder.group(1)) - 1;
            return written(count(shown), level(shown).one());
        });
    }

    private Level level(int level) {
        return levels.getOrDefault(level, Level.BULLETS);
    }

    private int count(int level) {
        return counts.getOrDefault(level, level(level).start());
    }

    public static String written(int number, String one) {
        if (number < 1 || number > LARGEST_IN_LETTERS || one.isEmpty()) {
            return Integer.toString(number);
        }
        String small =
                switch (Character.toLowerCase(one.charAt(0))) {
                    case 'a' -> inLetters(number, LATIN);
                    case 'а' -> inLetters(number, RUSSIAN);
                    case 'i' -> inRoman(number);
                    default -> Integer.toString(number);
                };
        return Character.isUpperCase(one.charAt(0)) ? small.toUpperCase(Locale.ROOT) : small;
    }

    private static String inLetters(int number, String alphabet) {
        int before = (number - 1) / alphabet.length();
        return (before == 0 ? "" : inLetters(before, alphabet)) + alphabet.charAt((number - 1) % alphabet.length());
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

    /** Reads a number of a list's markup, which may be missing or nonsense. */
    public static int number(String text, int otherwise) {
        return text.strip().matches("-?[0-9]{1,9}") ? Integer.parseInt(text.strip()) : otherwise;
    }
}
