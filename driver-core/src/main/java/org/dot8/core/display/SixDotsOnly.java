package org.dot8.core.display;

import java.io.ByteArrayOutputStream;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;

/**
 * A code on a display without dots 7 and 8. While its program is away, the 8-dot table cannot stand in as it is, since
 * Latin would read as Cyrillic. So those two dots become a sign before their cell, as in literary Braille.
 */
record SixDotsOnly(BrailleCode code, BrailleTable table) implements BrailleCode {
    /** For dot 7, dot 8 and both: the signs of a Russian capital, a small Latin letter and a Latin capital. */
    private static final Cells SIGNS = Cells.fromDots("45 6 46");

    private static final int SIX_DOTS = 0x3F;

    @Override
    public String name() {
        return code.name();
    }

    @Override
    public boolean eightDot() {
        return code.eightDot();
    }

    @Override
    public Translation translate(CharSequence text) {
        try {
            return code.translate(text);
        } catch (UncheckedIOException away) {
            return withSigns(table.translate(text));
        }
    }

    @Override
    public String translateBack(Cells cells) {
        return code.translateBack(cells);
    }

    private static Translation withSigns(Translation eightDot) {
        var cells = new ByteArrayOutputStream();
        IntStream.Builder offsets = IntStream.builder();
        int length = eightDot.cells().length();
        for (int index = 0; index < length; index++) {
            int cell = eightDot.cells().get(index);
            if (cell > SIX_DOTS) {
                cells.write(SIGNS.get((cell >> 6) - 1));
                offsets.add(eightDot.textOffset(index));
            }
            cells.write(cell & SIX_DOTS);
            offsets.add(eightDot.textOffset(index));
        }
        offsets.add(eightDot.textOffset(length));
        return Translation.of(Cells.of(cells.toByteArray()), offsets.build().toArray(), eightDot.unknownOffsets());
    }
}
