package org.dot8.tables;

import java.util.BitSet;
import java.util.Collection;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/**
 * What a table file says of one character.
 *
 * @param cells those of a rule that is {@code TYPED} or {@code SHOWN}: one, or a mark and one
 * @param model the text whose cells a {@code LIKE} rule copies; empty for a hidden character
 */
record Rule(Kind kind, Cells cells, String model, Place place) {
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

    boolean isMarked() {
        return cells.length() == 2;
    }

    /** Returns the only cell, or the mark. */
    int firstCell() {
        return cells.get(0);
    }

    /** Returns the cells that mean something alone. None of them can be a mark, or two characters would read as one. */
    static BitSet bareCells(Collection<Rule> rules) {
        var bare = new BitSet();
        for (Rule rule : rules) {
            if (rule.cells.length() == 1) {
                bare.set(rule.firstCell());
            }
        }
        return bare;
    }

    /** Names a character in a message. */
    static String describe(int codePoint) {
        String code = String.format("U+%04X", codePoint);
        return Character.isISOControl(codePoint) ? code : Character.toString(codePoint) + " (" + code + ")";
    }
}
