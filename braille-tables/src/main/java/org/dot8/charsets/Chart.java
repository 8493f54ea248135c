package org.dot8.charsets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The characters of a code, by byte. A {@code .chart} file has rows of a first byte and sixteen code points. */
final class Chart {
    /** Stands in the positions that a code leaves empty. */
    static final char NONE = '\uFFFF';

    private static final Map<String, Chart> LOADED = new ConcurrentHashMap<>();

    private final char[] characters;
    /** Each entry is a character times 256 plus its byte, in rising order. */
    private final int[] positions = new int[256];

    private Chart(char[] characters) {
        this.characters = characters;
        for (int position = 0; position < positions.length; position++) {
            positions[position] = characters[position] << 8 | position;
        }
        Arrays.sort(positions);
    }

    static Chart named(String name) {
        return LOADED.computeIfAbsent(name, Chart::load);
    }

    /** Returns the chart of one of the JDK's single-byte codes. */
    static Chart of(Charset charset) {
        byte[] bytes = new byte[256];
        for (int position = 0; position < bytes.length; position++) {
            bytes[position] = (byte) position;
        }
        return new Chart(new String(bytes, charset).replace('\uFFFD', NONE).toCharArray());
    }

    private static Chart load(String name) {
        char[] characters = new char[256];
        Arrays.fill(characters, NONE);
        for (String row : rows(name + ".chart")) {
            String[] fields = row.split(" ", -1);
            int first = Integer.parseInt(fields[0], 0, 2, 16);
            for (int i = 1; i < fields.length; i++) {
                characters[first + i - 1] = fields[i].equals("----") ? NONE : (char) Integer.parseInt(fields[i], 16);
            }
        }
        return new Chart(characters);
    }

    /** Returns the lines of one of this package's data files, without its comments. */
    static List<String> rows(String file) {
        try (InputStream in = Objects.requireNonNull(Chart.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String characters() {
        return new String(characters);
    }

    /** Returns the character of a byte, signed or not, or {@link #NONE}. */
    char characterAt(int position) {
        return characters[position & 0xFF];
    }

    /** Returns the byte of a character, or -1. */
    int positionOf(int character) {
        int found = Arrays.binarySearch(positions, character << 8);
        int index = found >= 0 ? found : -found - 1;
        boolean present = character != NONE && index < positions.length && positions[index] >> 8 == character;
        return present ? positions[index] & 0xFF : -1;
    }
}
