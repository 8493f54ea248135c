package org.dot8.tables;

import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/**
 * What a table file says of one character.
 *
 * @param cell the cell of a rule that is {@code TYPED} or {@code SHOWN}
 * @param model the text whose cells a {@code LIKE} rule copies; empty for a hidden character
 */
record Rule(Kind kind, int cell, String model, Place place) {
    enum Kind {
        TYPED,
        SHOWN,
        LIKE
    }

    /** A line of a table file. */
    record Place(String file, int line) {
        private static final Messages MESSAGES = Messages.of(Rule.class);

        Dot8Exception mistake(String key, Object... arguments) {
            return MESSAGES.failure("at", file, line, MESSAGES.get(key, arguments));
        }
    }

    /** Names a character in a message. */
    static String describe(int codePoint) {
        String code = String.format("U+%04X", codePoint);
        return Character.isISOControl(codePoint) ? code : Character.toString(codePoint) + " (" + code + ")";
    }
}
