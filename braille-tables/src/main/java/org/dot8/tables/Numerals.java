package org.dot8.tables;

import org.dot8.notation.Fractions;
import org.dot8.notation.Index;
import org.jspecify.annotations.Nullable;

/**
 * Spells out indices and fractions that a table has no cell for. Their form depends on their neighbours, so they wait
 * here until the next character is known.
 */
final class Numerals {
    /** Keeps the memory constant. A longer run goes on as a new index. */
    private static final int LONGEST_RUN = 4096;

    private final DisplayMap map;
    private final Translator.Sink sink;
    private final StringBuilder run = new StringBuilder();
    private @Nullable Index index;
    private long start;
    private boolean digitPrecedes;

    Numerals(DisplayMap map, Translator.Sink sink) {
        this.map = map;
        this.sink = sink;
    }

    /** These two keep their own cells, unless another raised character joins them. */
    static boolean isSquareOrCube(int character) {
        return (character | 1) == '³';
    }

    boolean isWaiting() {
        return !run.isEmpty();
    }

    /** Returns false, having written what was waiting, if the character is none of its business. */
    boolean take(int character, long offset, int previous) {
        boolean open =
                map.spellsNumerals() && (map.entryOf(character) == DisplayMap.MISSING || isSquareOrCube(character));
        Index kind = open ? Index.of(character).orElse(null) : null;
        if (kind == null || kind != index || run.length() == LONGEST_RUN) {
            write(isDigit(character) || isFraction(character));
        }
        if (kind == null && !(open && isFraction(character))) {
            return false;
        }
        if (run.isEmpty()) {
            index = kind;
            start = offset;
            digitPrecedes = isDigit(previous);
        }
        run.append((char) character);
        return true;
    }

    void write(boolean digitFollows) {
        if (run.isEmpty()) {
            return;
        }
        String text = index == null
                ? Fractions.linear(run.charAt(0), digitPrecedes, digitFollows)
                : index.linear(index.plain(run), digitFollows);
        if (hasCells(run) || !hasCells(text)) {
            for (int i = 0; i < run.length(); i++) {
                write(run.charAt(i), i);
            }
        } else {
            int opening = (text.length() - run.length() + 1) / 2;
            for (int i = 0; i < text.length(); i++) {
                write(text.charAt(i), Math.max(0, Math.min(i - opening, run.length() - 1)));
            }
        }
        run.setLength(0);
    }

    private void write(char shown, int indexInRun) {
        map.write(map.entryOf(shown), run.charAt(indexInRun), start + indexInRun, sink);
    }

    private boolean hasCells(CharSequence text) {
        return text.chars().allMatch(character -> map.entryOf(character) != DisplayMap.MISSING);
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isFraction(int character) {
        return Fractions.CHARACTERS.indexOf(character) >= 0;
    }
}
