package org.dot8.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/** Maps characters to cells for reading, and cells to characters for typing. Immutable. */
public final class BrailleTable {
    /** The cell of a character that the table lacks: all eight dots. */
    public static final int UNKNOWN = 0xFF;

    private final String name;
    private final Map<Integer, Integer> cells = new HashMap<>();
    private final Map<Integer, Integer> typed = new HashMap<>();

    private BrailleTable(String name, String definition) {
        this.name = name;
        definition.lines().filter(line -> !line.startsWith("#")).forEach(line -> {
            String[] fields = line.split("\t", -1);
            int codePoint = Integer.parseInt(fields[0].substring(2), 16);
            int cell = Cells.fromDots(fields[1]).get(0);
            cells.put(codePoint, cell);
            typed.put(cell, codePoint);
        });
    }

    /** Returns the table of GOST R 50916. */
    public static BrailleTable standard() {
        try (InputStream in = Objects.requireNonNull(BrailleTable.class.getResourceAsStream("gost.table"))) {
            return new BrailleTable("gost", new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the table's name. */
    public String name() {
        return name;
    }

    /** Returns exactly one cell for one code point, as a screen reader needs it, or {@link #UNKNOWN}. */
    public int cellOf(int codePoint) {
        return codePoint >> 8 == 0x28 ? codePoint & 0xFF : cells.getOrDefault(codePoint, UNKNOWN);
    }

    /** Tells whether the table has a cell for a code point. */
    public boolean knows(int codePoint) {
        return codePoint >> 8 == 0x28 || cells.containsKey(codePoint);
    }

    /** Returns the code point that typing a cell gives, if any. */
    public OptionalInt characterOf(int cell) {
        Integer codePoint = typed.get(cell);
        return codePoint == null ? OptionalInt.empty() : OptionalInt.of(codePoint);
    }

    /** Translates a text. Control characters, line ends among them, show their own cells. */
    public Translation translate(CharSequence text) {
        byte[] result = new byte[text.length()];
        int[] offsets = new int[text.length() + 1];
        int count = 0;
        for (int offset = 0; offset < text.length(); count++) {
            int codePoint = Character.codePointAt(text, offset);
            result[count] = (byte) cellOf(codePoint);
            offsets[count] = offset;
            offset += Character.charCount(codePoint);
        }
        offsets[count] = text.length();
        return new Translation(Cells.of(result, 0, count), Arrays.copyOf(offsets, count + 1));
    }
}
