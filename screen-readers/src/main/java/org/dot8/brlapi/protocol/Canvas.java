package org.dot8.brlapi.protocol;

import java.util.Arrays;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;
import org.jspecify.annotations.Nullable;

/** What one client has written, on a display of the size that it believes in. One code point is one cell. */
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

    /** Returns the cursor's cell, from 0, or -1. */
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

    Frame draw(BrailleTable table) {
        byte[] cells = new byte[letters.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = (byte) ((table.cellOf(letters[i]) & andMask[i]) | orMask[i]);
        }
        return new Frame(size, Cells.of(cells), new String(letters, 0, letters.length));
    }

    /** Adds the cursor to what {@link #draw} gave. */
    Frame withCursor(Frame drawn, int dots) {
        if (cursor() < 0) {
            return drawn;
        }
        byte[] cells = drawn.cells().toByteArray();
        cells[cursor()] |= (byte) dots;
        return new Frame(size, Cells.of(cells), drawn.letters());
    }

    private static byte maskAt(byte @Nullable [] mask, int index, byte otherwise) {
        if (mask == null) {
            return otherwise;
        }
        return index < mask.length ? mask[index] : 0;
    }
}
