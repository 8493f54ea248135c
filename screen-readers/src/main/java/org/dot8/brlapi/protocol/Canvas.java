package org.dot8.brlapi.protocol;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dot8.core.display.DisplaySize;
import org.dot8.tables.BrailleTable;
import org.jspecify.annotations.Nullable;

/** What one client has written, on a display of the size that it believes in. One code point is one position. */
final class Canvas {
    private static final byte ALL_DOTS = (byte) 0xFF;

    private DisplaySize size = new DisplaySize(0, 0);
    private int[] letters = new int[0];
    private byte[] andMask = new byte[0];
    private byte[] orMask = new byte[0];
    private int cursor;

    Canvas(DisplaySize size) {
        resize(size);
    }

    DisplaySize size() {
        return size;
    }

    /** Returns the cursor's position, from 0, or -1. */
    int cursor() {
        return cursor <= letters.length ? cursor - 1 : -1;
    }

    void resize(DisplaySize newSize) {
        int kept = Math.min(letters.length, newSize.cells());
        size = newSize;
        letters = Arrays.copyOf(letters, size.cells());
        andMask = Arrays.copyOf(andMask, size.cells());
        orMask = Arrays.copyOf(orMask, size.cells());
        Arrays.fill(letters, kept, letters.length, ' ');
        Arrays.fill(andMask, kept, andMask.length, ALL_DOTS);
    }

    void apply(Write write) {
        int[] text = write.text();
        int end = write.toTheEnd() ? letters.length : Math.min(letters.length, write.start() + write.length());
        for (int cell = write.start(), i = 0; cell < end; cell++, i++) {
            if (text != null) {
                letters[cell] = i < text.length ? text[i] : ' ';
                andMask[cell] = i < write.length() ? ALL_DOTS : 0;
                orMask[cell] = 0;
            }
            andMask[cell] = maskAt(write.andMask(), i, andMask[cell]);
            orMask[cell] = maskAt(write.orMask(), i, orMask[cell]);
        }
        cursor = write.cursor().orElse(cursor);
    }

    Canvas copy() {
        var copy = new Canvas(size);
        copy.letters = letters.clone();
        copy.andMask = andMask.clone();
        copy.orMask = orMask.clone();
        copy.cursor = cursor;
        return copy;
    }

    int letter(int position) {
        return letters[position];
    }

    /** Returns the text of some positions, without the spaces at its end. */
    String text(int from, int to) {
        int end = to;
        while (end > from && letters[end - 1] == ' ') {
            end--;
        }
        return new String(letters, from, end - from);
    }

    /** Returns false for positions that are blank, or that the client has given as dots. */
    boolean hasText(int from, int to) {
        return IntStream.range(from, to)
                .anyMatch(
                        at -> andMask[at] != 0 && letters[at] != ' ' && (letters[at] < 0x2800 || letters[at] > 0x28FF));
    }

    /** Tells whether a table has one cell for each position, whatever its neighbours. */
    boolean isKnownTo(BrailleTable table, int from, int to) {
        for (int at = from; at < to; at++) {
            if (!table.knows(letters[at]) || Character.getType(letters[at]) == Character.NON_SPACING_MARK) {
                return false;
            }
        }
        return true;
    }

    /** Puts the masks on a cell that stands for some positions. A mark on any of them shows. */
    byte masked(byte cell, int from, int to) {
        int dots = cell & andMask[from];
        for (int at = from; at < to; at++) {
            dots |= orMask[at];
        }
        return (byte) dots;
    }

    private static byte maskAt(byte @Nullable [] mask, int index, byte otherwise) {
        if (mask == null) {
            return otherwise;
        }
        return index < mask.length ? mask[index] : 0;
    }
}
