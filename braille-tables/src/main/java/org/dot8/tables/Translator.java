package org.dot8.tables;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * Translates a text of any length that arrives in pieces, without allocating for each character. The pieces may be cut
 * anywhere. A letter is composed with the combining marks after it (U+0300 to U+036F), so the last character of a
 * piece waits for the next piece or for {@link #finish}, unless it is a line feed. So does an index or a fraction.
 * Not safe for several threads.
 */
public final class Translator {
    /** Takes the cells in order. */
    @FunctionalInterface
    public interface Sink {
        /**
         * Takes a cell. A ligature gives several with the same character and offset.
         *
         * @param cell from 0 to 255
         * @param codePoint the character that it shows, composed
         * @param offset the number of {@code char}s before that character
         */
        void cell(int cell, int codePoint, long offset);
    }

    private static final int NONE = -1;
    private static final int REMEMBERED_PAIRS = 509;

    private final DisplayMap map;
    private final Sink sink;
    private final Numerals numerals;
    private int previous = NONE;
    private int held = NONE;
    private long heldOffset;
    private long offset;
    /** Each entry is a character, a mark and what they compose to, since {@link Normalizer} allocates. */
    private long @Nullable [] pairs;

    /**
     * Starts a text.
     *
     * @param table gives the cells
     * @param sink takes them
     */
    public Translator(BrailleTable table, Sink sink) {
        this.map = table.displayMap();
        this.sink = sink;
        numerals = new Numerals(map, sink);
    }

    /**
     * Translates the next piece.
     *
     * @param text the piece
     */
    public void append(CharSequence text) {
        append(text.toString().toCharArray(), 0, text.length());
    }

    /**
     * Translates the next piece.
     *
     * @param text holds the piece
     * @param from its first index
     * @param to the index after its last
     */
    public void append(char[] text, int from, int to) {
        int character = held;
        long start = heldOffset;
        long base = offset - from;
        for (int i = from; i < to; i++) {
            char next = text[i];
            int joined = isMark(next) || Character.isLowSurrogate(next) ? join(character, next) : NONE;
            if (joined != NONE) {
                character = joined;
            } else {
                emit(character, start);
                character = next;
                start = base + i;
            }
        }
        held = character;
        heldOffset = start;
        offset = base + to;
        if (held == '\n') {
            finish();
        }
    }

    /** Gives out the character that was waiting for marks. */
    public void finish() {
        emit(held, heldOffset);
        held = NONE;
        numerals.write(false);
    }

    private void emit(int character, long start) {
        if (character == NONE) {
            return;
        }
        int entry = map.entryOf(character);
        if (DisplayMap.isOneCell(entry) && !numerals.isWaiting() && !Numerals.isSquareOrCube(character)) {
            sink.cell(entry, character, start);
        } else if (!numerals.take(character, start, previous)) {
            map.write(entry, character, start, sink);
        }
        previous = character;
    }

    /** One comparison, since two would be mispredicted at every change between a Cyrillic letter and a space. */
    private static boolean isMark(char character) {
        return (char) (character - 0x300) < 0x70;
    }

    private int join(int first, char second) {
        if (!Character.isBmpCodePoint(first)) {
            return NONE;
        }
        if (isMark(second)) {
            return compose((char) first, second);
        }
        return Character.isHighSurrogate((char) first) ? Character.toCodePoint((char) first, second) : NONE;
    }

    private int compose(char letter, char mark) {
        if (pairs == null) {
            pairs = new long[REMEMBERED_PAIRS];
        }
        long pair = (long) letter << 16 | mark;
        int slot = (int) (pair % REMEMBERED_PAIRS);
        if (pairs[slot] >>> 16 != pair) {
            String composed = Normalizer.normalize("" + letter + mark, Normalizer.Form.NFC);
            pairs[slot] = pair << 16 | (composed.length() == 1 ? composed.charAt(0) : 0);
        }
        char composed = (char) pairs[slot];
        return composed == 0 ? NONE : composed;
    }
}
