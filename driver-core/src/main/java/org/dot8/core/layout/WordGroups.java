package org.dot8.core.layout;

import java.util.regex.Pattern;
import org.dot8.manuscript.ItemMark;

/** The words that Russian Braille publishers keep on one line. */
final class WordGroups {
    private static final String CLOSING = ",;:!?)]}»”";
    private static final String OPENING = "([{«„“";
    private static final String DASHES = "-‐‑‒–—―";
    private static final String SENTENCE_ENDS = ".!?…:";
    private static final Pattern FUNCTION = Pattern.compile("(?<![A-Za-z])(arc)?(sin|cos|c?tg|lg|ln)$");
    /** More of a word than this is never looked at, so that an endless one costs no more than others. */
    private static final int REACH = 24;

    private WordGroups() {}

    /** Tells whether the words on both sides of a space belong together. */
    static boolean spans(String text, int space) {
        int beforeStart = startOfWord(text, space);
        String before = text.substring(beforeStart, space);
        String after = text.substring(space + 1, endOfWord(text, space + 1));
        if (before.isEmpty() || after.isEmpty()) {
            return false;
        }
        if (isDash(before)) {
            return beforeStart < 2 || endsSentence(text.charAt(beforeStart - 2));
        }
        if (isDash(after)) {
            return !endsSentence(last(before));
        }
        return isPunctuation(after)
                || ((beforeStart == 0 || last(before) == ')')
                        && !Character.isLetter(last(before))
                        && ItemMark.is(before))
                || "№§(«„".indexOf(last(before)) >= 0
                || isNumberGroup(before, after)
                || endsInFunction(before)
                || isName(before, after)
                || (isAbbreviation(before) && (isAbbreviation(after) || Character.isDigit(after.charAt(0))));
    }

    /** {@code 20 м}, {@code 1930 г.}, {@code 1 000 000}, {@code 3 1/2}, {@code XX век}. Any word after a number may be its unit. */
    private static boolean isNumberGroup(String before, String after) {
        char next = after.charAt(0);
        if (!Character.isDigit(last(before))) {
            return next == 'в' && consistsOf(before, "IVX");
        }
        int digits = 0;
        while (digits < after.length() && Character.isDigit(after.charAt(digits))) {
            digits++;
        }
        return digits == 3
                || after.startsWith("/", digits)
                || (digits == 0 && OPENING.indexOf(next) < 0 && next != '-' && next != '+');
    }

    /** {@code sin x}, and {@code y=cos x}. */
    private static boolean endsInFunction(String word) {
        return "nsg".indexOf(last(word)) >= 0 && FUNCTION.matcher(word).find();
    }

    /** {@code А. С. Пушкин} and {@code Пушкин А.С.} */
    private static boolean isName(String before, String after) {
        if (!Character.isUpperCase(after.charAt(0))) {
            return false;
        }
        if (last(before) == '.') {
            int letter = before.length() - 2;
            return before.endsWith("Дж.")
                    || (letter >= 0
                            && Character.isUpperCase(before.charAt(letter))
                            && (letter == 0 || !Character.isLetter(before.charAt(letter - 1))));
        }
        return after.startsWith(".", 1)
                && Character.isLetter(last(before))
                && Character.isUpperCase(before.charAt(firstLetter(before)));
    }

    /** Up to three small letters and a full stop, as in {@code т. д.} and {@code рис. 5}. */
    private static boolean isAbbreviation(String word) {
        int from = firstLetter(word);
        int to = from;
        while (to < word.length() && Character.isLetter(word.charAt(to))) {
            to++;
        }
        return to > from && to - from <= 3 && word.startsWith(".", to) && Character.isLowerCase(word.charAt(to - 1));
    }

    private static boolean isPunctuation(String word) {
        return CLOSING.indexOf(word.charAt(0)) >= 0 || consistsOf(word, CLOSING + ".…\"'%/");
    }

    private static boolean isDash(String word) {
        return word.length() <= 3 && consistsOf(word, DASHES);
    }

    /** After these, a dash opens direct speech and goes with the words that follow it. */
    private static boolean endsSentence(char c) {
        return SENTENCE_ENDS.indexOf(c) >= 0;
    }

    private static boolean consistsOf(String word, String characters) {
        for (int i = 0; i < word.length(); i++) {
            if (characters.indexOf(word.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    private static int firstLetter(String word) {
        int index = 0;
        while (index < word.length() - 1 && !Character.isLetterOrDigit(word.charAt(index))) {
            index++;
        }
        return index;
    }

    private static char last(String word) {
        return word.charAt(word.length() - 1);
    }

    private static int startOfWord(String text, int end) {
        int start = end;
        while (start > 0 && end - start < REACH && text.charAt(start - 1) != ' ') {
            start--;
        }
        return start;
    }

    private static int endOfWord(String text, int start) {
        int end = start;
        while (end < text.length() && end - start < REACH && text.charAt(end) != ' ') {
            end++;
        }
        return end;
    }
}
