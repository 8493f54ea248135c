package org.dot8.core.layout;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a Russian word may be divided, by the rules of Russian spelling: between
 * syllables, never before й, ь or ъ, never leaving one letter, between doubled consonants, and after a prefix rather
 * than inside it or just past it.
 */
final class RussianHyphenation {
    /** Each place in a word is one bit of a {@code long}. */
    static final int LONGEST_WORD = 63;

    private static final char STRESS = '\u0301';
    private static final String VOWELS = "аеёиоуыэюя";
    private static final String SIGNS = "йьъ";

    /** Longest first, so that пред wins over пре. */
    private static final List<String> PREFIXES = words("контр сверх транс между после через много пред пере анти полу"
            + " само взаимо без бес воз вос меж над под раз рас при про пре вы до за из ис на не об от по со");

    /** Beginnings that only look like a longer prefix than they have: по-друга, not под-руга. */
    private static final List<String> FALSE_PREFIXES = words("подруг подруж подраж подроб подряд надмен");

    /** Both kinds by their first letter, in the order in which they are tried. */
    private static final Map<Character, List<String>> BEGINNINGS = Stream.concat(
                    FALSE_PREFIXES.stream(), PREFIXES.stream())
            .collect(Collectors.groupingBy(beginning -> beginning.charAt(0)));

    /** The groups of consonants that open a syllable inside a word. */
    private static final Set<String> ONSETS =
            Set.copyOf(words("бл бр вл вр гл гр др кл кр пл пр тр фл фр хр ск скв скр сл сп спл спр ст ств стр"));

    /** The further groups that open roots, and so follow a prefix. */
    private static final Set<String> ROOT_ONSETS = Set.copyOf(
            words("вм вн вт гн дв дл жд жж зв зд здр зн зр кв кн мн сб св скл см сн ср сс сх сч тв хв хл цв чт шл"));

    private RussianHyphenation() {}

    /** Tells whether a character can be part of a Russian word. */
    static boolean isLetter(char c) {
        return (c >= 'А' && c <= 'я') || c == 'ё' || c == 'Ё' || c == STRESS;
    }

    /** Returns a bit for each letter that may start a line. A word with capitals inside is an abbreviation. */
    static long places(String written) {
        String word = inSmallLetters(written);
        if (!word.regionMatches(1, written, 1, word.length() - 1)) {
            return 0;
        }
        int root = startOfRoot(word);
        long places = 0;
        int previous = -1;
        for (int vowel = 0; vowel < word.length(); vowel++) {
            if (isVowel(word.charAt(vowel))) {
                // The lone vowel that opens a root stays with it: при-учить, not приу-чить.
                if (previous >= 0 && !(previous == root && isVowel(word.charAt(root - 1)))) {
                    int place = between(word, afterVowel(word, previous), vowel, root);
                    boolean leavesTwoLetters = place > afterVowel(word, 0) && afterVowel(word, place) < word.length();
                    places |= leavesTwoLetters ? 1L << place : 0;
                }
                previous = vowel;
            }
        }
        return places;
    }

    /** Chooses the one place among the consonants from {@code from} up to the vowel at {@code to}. */
    private static int between(String word, int from, int to, int root) {
        for (int i = to - 1; i >= from; i--) {
            char c = word.charAt(i);
            if (SIGNS.indexOf(c) >= 0) {
                // A soft sign before a vowel is part of that syllable: се-мья.
                return c == 'ь' && i == to - 1 && i > from ? between(word, from, i, root) : i + 1;
            }
        }
        if (root >= from && root <= to && opensRoot(word, root, from, to)) {
            return root;
        }
        for (int i = from + 1; i < to; i++) {
            if (word.charAt(i) == word.charAt(i - 1)) {
                return i;
            }
        }
        for (int i = from; i < to - 1; i++) {
            if (ONSETS.contains(word.substring(i, to))) {
                return i;
            }
        }
        return Math.max(from, to - 1);
    }

    private static boolean opensRoot(String word, int root, int from, int to) {
        if (root == to) {
            // под-окно and по-дойти look alike, and the rules let a consonant go with the vowel in both.
            return from == to;
        }
        String onset = word.substring(root, to);
        return root > from || onset.length() == 1 || ONSETS.contains(onset) || ROOT_ONSETS.contains(onset);
    }

    /** Returns where the prefixes end, or -1. Only не stands before another prefix often enough to be trusted. */
    private static int startOfRoot(String word) {
        int inner = word.startsWith("не") ? endOfPrefix(word, 2) : -1;
        return inner >= 0 ? inner : endOfPrefix(word, 0);
    }

    private static int endOfPrefix(String word, int from) {
        if (from >= word.length()) {
            return -1;
        }
        for (String beginning : BEGINNINGS.getOrDefault(word.charAt(from), List.of())) {
            if (word.startsWith(beginning, from)) {
                return from + (FALSE_PREFIXES.contains(beginning) ? 2 : beginning.length());
            }
        }
        return -1;
    }

    private static int afterVowel(String word, int index) {
        return index + 1 < word.length() && word.charAt(index + 1) == STRESS ? index + 2 : index + 1;
    }

    private static boolean isVowel(char c) {
        return VOWELS.indexOf(c) >= 0;
    }

    private static String inSmallLetters(String word) {
        char[] letters = word.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] >= 'а' ? letters[i] : Character.toLowerCase(letters[i]);
        }
        return new String(letters);
    }

    private static List<String> words(String list) {
        return List.of(list.split(" ", -1));
    }
}
