package org.dot8.wording;

import org.dot8.tables.BrailleCode;

/**
 * Carries the structure of a document through a string, to a code that writes Russian six-dot notation. The marks are
 * Unicode's noncharacters, which are set aside for use inside a program.
 */
public final class Marks {
    /** Opens and closes a passage. */
    public static final char ITALIC = '\uFDD1';
    /** Opens and closes a passage. */
    public static final char BOLD = '\uFDD2';

    static final char FORMULA = '\uFDD3';
    static final char RAISED = '\uFDD4';
    static final char LOWERED = '\uFDD5';
    static final char ABOVE = '\uFDD6';
    static final char BELOW = '\uFDD7';
    static final char NOTE = '\uFDD8';
    /** The numerator follows, then {@link #BAR} and the denominator. */
    static final char FRACTION = '\uFDD9';
    /** The index follows, then {@link #RADICAND} and what is under the root. */
    static final char ROOT = '\uFDDA';

    static final char BAR = '\uFDDB';
    static final char RADICAND = '\uFDDC';
    /** Closes what any mark from {@link #FORMULA} to {@link #ROOT} has opened. */
    static final char END = '\uFDDD';

    /** What a sighted reader is shown for each mark. */
    private static final String[] IN_PRINT = {"", "", "", "^", "_", "^", "_", "*", "", "√", "/", "", ""};

    private Marks() {}

    public static boolean is(char c) {
        return c >= ITALIC && c <= END;
    }

    public static boolean isEmphasis(char c) {
        return c == ITALIC || c == BOLD;
    }

    /** Asks by trying, so that the answer holds for a code in another process too. */
    static boolean areKnownTo(BrailleCode code) {
        return !code.eightDot()
                && code.translate(String.valueOf(ITALIC)).unknownOffsets().isEmpty();
    }

    /** Returns marked text for a preview or a message. */
    public static String inPrint(String text) {
        var print = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (is(c)) {
                print.append(IN_PRINT[c - ITALIC]);
            } else {
                print.append(c);
            }
        }
        return print.toString();
    }
}
