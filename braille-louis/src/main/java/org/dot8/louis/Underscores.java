package org.dot8.louis;

import static org.dot8.louis.Spelling.isPattern;
import static org.dot8.wording.Rewrite.dots;

import java.util.function.IntPredicate;
import org.dot8.wording.Rewrite;

/** Underscores that leave room for an answer. liblouis would give each the sign of italics. */
final class Underscores {
    static final String GAP = dots("3 3 3");

    private static final String RULE = dots("36 36");
    private static final int SHORTEST_RULE = 6;

    private Underscores() {}

    /** Rewrites the run that starts at an offset, in a text whose sums are Braille patterns. */
    static void rewrite(String text, int from, Rewrite rewrite) {
        int to = from;
        while (text.startsWith("_", to)) {
            to++;
        }
        int length = to - from;
        boolean inWord = touches(text, from, to, Character::isLetterOrDigit);
        boolean inName = touches(text, from, to, c -> c < 0x80 && Character.isLetter(c));
        // Two dashes in a sum would be read as minuses.
        boolean inSum = !inWord
                && (touches(text, from, to, c -> isPattern((char) c))
                        || touches(text, from - 1, to + 1, c -> isPattern((char) c)));
        if (inSum || length > 2 || (length == 2 && !inName)) {
            rewrite.replace(from, to, inSum || length < SHORTEST_RULE ? GAP : RULE);
        }
    }

    private static boolean touches(String text, int from, int to, IntPredicate kind) {
        return (from > 0 && kind.test(text.charAt(from - 1))) || (to < text.length() && kind.test(text.charAt(to)));
    }
}
