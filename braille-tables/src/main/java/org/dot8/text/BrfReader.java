package org.dot8.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import org.dot8.pages.BrailleAscii;
import org.dot8.tables.Cells;

/** Turns the characters of a BRF file, which are cells already, into the Unicode patterns that any table keeps. */
public final class BrfReader extends Reader {
    private final Reader brf;
    private final char[] patterns = new char['~' + 1];

    private BrfReader(Reader brf) {
        this.brf = brf;
        for (byte dots = 1; dots < 64; dots++) {
            Cells cell = Cells.of(new byte[] {dots});
            char upper = BrailleAscii.of(cell).charAt(0);
            patterns[upper] = cell.toUnicode().charAt(0);
            if (upper >= '@' && upper < '_') {
                patterns[upper + ('a' - 'A')] = patterns[upper];
            }
        }
    }

    /** BRF has no mark of its own, so a file is known by its name. Any other text is returned as it is. */
    public static Reader ifNamed(String name, Reader text) {
        return name.toLowerCase(Locale.ROOT).endsWith(".brf") ? new BrfReader(text) : text;
    }

    @Override
    public int read(char[] buffer, int from, int length) throws IOException {
        int count = brf.read(buffer, from, length);
        for (int i = from; i < from + count; i++) {
            if (buffer[i] < patterns.length && patterns[buffer[i]] != 0) {
                buffer[i] = patterns[buffer[i]];
            }
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        brf.close();
    }
}
