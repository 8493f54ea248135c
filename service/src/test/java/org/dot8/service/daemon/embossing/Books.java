package org.dot8.service.daemon.embossing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Ready Braille in which no two pages are alike, and whose cells take every code, those of commands too. */
final class Books {
    private static final int CELLS = 30;
    private static final int LINES = 20;

    private Books() {}

    /** Writes a book as Unicode braille, and returns its pages. */
    static List<String> write(Path file, int pages) throws IOException {
        var random = new Random(file.getFileName().toString().hashCode());
        List<String> book = Stream.generate(
                        () -> Stream.generate(() -> line(random)).limit(LINES).collect(Collectors.joining("\n")))
                .limit(pages)
                .toList();
        Files.writeString(file, String.join("\f", book) + "\f");
        return book;
    }

    private static String line(Random random) {
        return random.ints(CELLS, 0x2801, 0x2900).mapToObj(Character::toString).collect(Collectors.joining());
    }
}
