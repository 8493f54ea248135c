package org.dot8.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Expected values, straight from table 2 of GOST R 50916 and without any of the product's code. */
public final class Standard {
    private record Position(int koi8n1, int cell) {}

    private static final Map<Integer, Position> POSITIONS = load();

    private Standard() {}

    /** Returns the cells of a text as Unicode braille. */
    public static String cells(String text) {
        return text.codePoints()
                .mapToObj(c -> Character.toString(0x2800 + POSITIONS.get(c).cell()))
                .collect(Collectors.joining());
    }

    /** Returns the cells of a text on a display of some width. */
    public static String cells(String text, int width) {
        return cells(text + " ".repeat(width - text.length()));
    }

    public static byte[] koi8n1(String text) {
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) POSITIONS.get((int) text.charAt(i)).koi8n1();
        }
        return bytes;
    }

    /** Returns real Russian lines from Debian's fortunes-ru that hold only the standard's printable characters. */
    public static List<String> fortunes() throws IOException {
        return Files.readAllLines(Path.of("/usr/share/games/fortunes/ru/knowledge")).stream()
                .map(line -> line.strip().replaceAll("\\s+", " "))
                .filter(line -> line.matches(".*[а-я].*") && line.chars().allMatch(POSITIONS::containsKey))
                .toList();
    }

    private static Map<Integer, Position> load() {
        var positions = new HashMap<Integer, Position>();
        try (InputStream in = Standard.class.getResourceAsStream("/org/dot8/tables/gost-r-50916.tsv")) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .forEach(fields -> positions.put(
                            Integer.parseInt(fields[1].substring(2), 16),
                            new Position(
                                    Integer.parseInt(fields[0]),
                                    fields[2]
                                            .chars()
                                            .map(dot -> (1 << (dot - '0')) >> 1)
                                            .sum())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return positions;
    }
}
