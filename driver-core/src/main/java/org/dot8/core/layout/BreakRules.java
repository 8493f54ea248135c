package org.dot8.core.layout;

import java.util.BitSet;
import org.dot8.wording.Sums;
import org.jspecify.annotations.Nullable;

/** Judges the places of one paragraph as ends of a line. */
final class BreakRules {
    /** From best to worst. All after {@link #HYPHEN} serve only for what is longer than a whole line. */
    enum Break {
        FREE,
        HYPHEN,
        /** At a blank of a sum in six dots. */
        IN_SUM,
        IN_GROUP,
        AT_NO_BREAK_SPACE,
        AFTER_SEPARATOR,
        IN_WORD,
        IN_NUMBER,
        IN_CHARACTER
    }

    private static final String NUMBER_CHARACTERS = "0123456789+-−,.E";

    private final CleanText clean;
    private final String text;
    private final boolean hyphenate;
    private @Nullable BitSet sums;
    private int wordStart;
    private int wordEnd;
    private long wordPlaces;

    BreakRules(CleanText clean, boolean hyphenate, boolean sixDotSums) {
        this.clean = clean;
        this.text = clean.text();
        this.hyphenate = hyphenate;
        sums = sixDotSums ? null : new BitSet(0);
    }

    String text() {
        return text;
    }

    /** Tells whether the place before a character is inside a sum that has signs for going on in the next line. */
    boolean isInSum(int offset) {
        if (sums == null) {
            sums = Sums.joints(text);
        }
        return sums.get(offset);
    }

    Break atSpace(int offset) {
        if (clean.isNoBreakSpace(offset)) {
            return Break.AT_NO_BREAK_SPACE;
        }
        return WordGroups.spans(text, offset) ? Break.IN_GROUP : Break.FREE;
    }

    /** Judges the place before a character that follows another without a space. */
    Break inWord(int offset) {
        char before = text.charAt(offset - 1);
        char after = text.charAt(offset);
        if (hyphenate && clean.hasSoftHyphenBefore(offset) && !isInNumber(before, after)) {
            return before == '-' ? Break.FREE : Break.HYPHEN;
        }
        if (RussianHyphenation.isLetter(before) && RussianHyphenation.isLetter(after)) {
            return hyphenate && isSyllableStart(offset) ? Break.HYPHEN : Break.IN_WORD;
        }
        if (isInNumber(before, after)) {
            return Break.IN_NUMBER;
        }
        if ((before == '-' || before == '‐') && areLetters(offset - 3) && areLetters(offset)) {
            return hyphenate ? Break.FREE : Break.AFTER_SEPARATOR;
        }
        if (before == '—' && offset > 1 && Character.isLetter(after)) {
            return Break.FREE;
        }
        if ("=+<>≤≥≈≠".indexOf(before) >= 0 && (Character.isLetterOrDigit(after) || "(-√".indexOf(after) >= 0)) {
            return Break.AFTER_SEPARATOR;
        }
        return "/\\,;".indexOf(before) >= 0 && Character.isLetter(after) ? Break.AFTER_SEPARATOR : Break.IN_WORD;
    }

    private static boolean isInNumber(char before, char after) {
        return NUMBER_CHARACTERS.indexOf(before) >= 0 && NUMBER_CHARACTERS.indexOf(after) >= 0;
    }

    /** Two letters on each side of a hyphen tell кто-нибудь from Ту-104, 1-й and г-н. */
    private boolean areLetters(int offset) {
        return offset >= 0
                && offset + 1 < text.length()
                && Character.isLetter(text.charAt(offset))
                && Character.isLetter(text.charAt(offset + 1));
    }

    private boolean isSyllableStart(int offset) {
        if (offset <= wordStart || offset >= wordEnd) {
            findWord(offset);
        }
        return offset - wordStart < Long.SIZE && (wordPlaces >>> (offset - wordStart) & 1) != 0;
    }

    private void findWord(int offset) {
        wordStart = offset;
        while (wordStart > 0 && RussianHyphenation.isLetter(text.charAt(wordStart - 1))) {
            wordStart--;
        }
        wordEnd = offset;
        while (wordEnd < text.length() && RussianHyphenation.isLetter(text.charAt(wordEnd))) {
            wordEnd++;
        }
        // The rules are for whole Russian words, and an author's own soft hyphens overrule them.
        boolean ruled = wordEnd - wordStart <= RussianHyphenation.LONGEST_WORD
                && !isLetterOrDigit(wordStart - 1)
                && !isLetterOrDigit(wordEnd)
                && !clean.hasSoftHyphenWithin(wordStart, wordEnd);
        wordPlaces = ruled ? RussianHyphenation.places(text.substring(wordStart, wordEnd)) : 0;
    }

    private boolean isLetterOrDigit(int offset) {
        return offset >= 0 && offset < text.length() && Character.isLetterOrDigit(text.charAt(offset));
    }
}
