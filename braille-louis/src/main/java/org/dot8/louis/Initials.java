package org.dot8.louis;

import static org.dot8.louis.Spelling.isCyrillic;
import static org.dot8.louis.Spelling.isPattern;

import java.util.Locale;
import java.util.regex.Pattern;
import org.dot8.wording.Marks;

/** Cyrillic letters that stand alone: initials, abbreviations, and capitals that serve as names. */
final class Initials {
    /** Capitals that are words too, and so may simply start a sentence. */
    private static final String WORDS = "АВИКОСУЯЭІЙЗЄ";

    private static final Pattern LABELLED = Pattern.compile(
            "(город|сел[оеау]|деревн|точк|точек|пункт|класс|витамин|букв"
                    + "|вариант|групп|господин|приложени|част[ьи]|вершин|угол|угл|корпус|сери[яи]|тип|ответ)\\p{L}{0,3}");
    /** Ж.-Ж. Руссо, Ш. де Голль, М. и Н. Ивановы. */
    private static final Pattern NAME_GOES_ON = Pattern.compile("(-|де|да|ди|дю|ле|фон|ван|и) ?\\p{Lu}");

    private static final int REACH = 24;

    private Initials() {}

    /** Tells whether a space stands inside {@code А. С.} or {@code т. д.}, where Braille has none. */
    static boolean areJoinedAt(String text, int space) {
        if (charAt(text, space - 1) != '.' || !isAbbreviated(text, space - 2) || !isAbbreviated(text, space + 1)) {
            return false;
        }
        char first = text.charAt(space - 2);
        char second = text.charAt(space + 1);
        return Character.isUpperCase(second)
                ? Character.isUpperCase(first) && !isLabel(text, space - 2)
                : first == 'т' || first == 'Т' || (first == 'н' && second == 'э') || (first == 'и' && second == 'о');
    }

    /** Tells whether a letter is a lone capital that names something, as in «город С.» */
    static boolean isLabel(String text, int at) {
        char letter = text.charAt(at);
        if (!Character.isUpperCase(letter) || !standsAlone(text, at) || isPattern(charAt(text, at - 1))) {
            return false;
        }
        int before = skipBlanks(text, at - 1, -1);
        String previous = wordEndingAt(text, before);
        if (isInCapitals(previous) || isInCapitals(wordStartingAt(text, skipBlanks(text, at + 1, 1)))) {
            return false;
        }
        if (LABELLED.matcher(previous.toLowerCase(Locale.ROOT)).matches()) {
            return true;
        }
        if (charAt(text, at + 1) == '.' && isInitial(text, at, before, previous)) {
            return false;
        }
        if (WORDS.indexOf(letter) < 0 || charAt(text, at + 1) == ')') {
            return true;
        }
        if (charAt(text, before) == ',') {
            return standsAlone(text, before - 1) && Character.isUpperCase(text.charAt(before - 1));
        }
        boolean afterNumber = Character.isDigit(charAt(text, before));
        return previous.isEmpty() ? afterNumber && !Character.isSpaceChar(charAt(text, at + 1)) : letter != 'Я';
    }

    private static boolean isInitial(String text, int at, int before, String previous) {
        int next = skipBlanks(text, at + 2, 1);
        return Character.isUpperCase(charAt(text, next))
                || isAbbreviated(text, next)
                || NAME_GOES_ON
                        .matcher(text)
                        .region(Math.min(next, text.length()), text.length())
                        .lookingAt()
                || (charAt(text, before) == '-' && isAbbreviated(text, before - 2))
                || isAbbreviated(text, before - 1)
                || (!previous.isEmpty() && Character.isUpperCase(previous.charAt(0)));
    }

    private static boolean isAbbreviated(String text, int at) {
        return charAt(text, at + 1) == '.' && standsAlone(text, at);
    }

    private static boolean standsAlone(String text, int at) {
        return isCyrillic(charAt(text, at)) && !goesOn(text, at, -1) && !goesOn(text, at, 1);
    }

    /** Tells whether a word goes on at one side of a letter, at once or after a hyphen or a mark. */
    private static boolean goesOn(String text, int at, int step) {
        char next = charAt(text, at + step);
        boolean joiner = "-'’*".indexOf(next) >= 0 || Marks.isEmphasis(next);
        return Character.isLetterOrDigit(next)
                || Character.getType(next) == Character.NON_SPACING_MARK
                || (joiner && Character.isLetter(charAt(text, at + 2 * step)));
    }

    private static boolean isInCapitals(String word) {
        return word.length() > 1 && word.chars().allMatch(Character::isUpperCase);
    }

    private static String wordEndingAt(String text, int last) {
        int start = last + 1;
        while (last - start < REACH && Character.isLetter(charAt(text, start - 1))) {
            start--;
        }
        return text.substring(start, last + 1);
    }

    private static String wordStartingAt(String text, int first) {
        int end = first;
        while (end - first < REACH && Character.isLetter(charAt(text, end))) {
            end++;
        }
        return end == first ? "" : text.substring(first, end);
    }

    private static int skipBlanks(String text, int from, int step) {
        int at = from;
        while (Character.isSpaceChar(charAt(text, at)) || Marks.isEmphasis(charAt(text, at))) {
            at += step;
        }
        return at;
    }

    private static char charAt(String text, int at) {
        return at >= 0 && at < text.length() ? text.charAt(at) : '\n';
    }
}
