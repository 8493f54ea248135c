package org.dot8.service.room;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dot8.service.daemon.embossing.PtyEmbosser;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.testing.Standard;

/** A running print room on a free port, with a temporary folder of its own. */
public record Room(Program program, URI address, Path temporary) {
    public static Room open(Dot8 dot8, String... options) throws IOException {
        Path temporary = Files.createDirectories(dot8.file("tmp"));
        var command = new ArrayList<>(List.of("room", "--listen", "127.0.0.1:0"));
        command.addAll(List.of(options));
        if (!command.contains("--time-limit")) {
            command.addAll(List.of("--time-limit", "240"));
        }
        Program program = dot8.with(Map.of("TMPDIR", temporary.toString()))
                .start(command.toArray(String[]::new))
                .awaitError("/\n");
        return new Room(program, URI.create(program.err().replaceAll("(?s).* at (\\S+).*", "$1")), temporary);
    }

    /** Starts a daemon whose embosser {@code hall} is an Index on a pseudo-terminal. */
    static PtyEmbosser hall(Dot8 dot8) throws IOException {
        PtyEmbosser hall = dot8.adopt(new PtyEmbosser(dot8.file("hall")));
        dot8.serve("--embosser", "hall=" + hall.spec());
        return hall;
    }

    /** Returns a text's cells as table 2 of the standard has them, without blanks. */
    static String cells(String text) {
        return Standard.cells(text.replace(" ", ""));
    }

    /** Returns a text of so many pages, each of which names its number. */
    static String book(int pages) {
        String line = "Ёлка стояла в углу комнаты.\n";
        return IntStream.rangeClosed(1, pages)
                .mapToObj(page -> "Лист номер " + page + ".\n" + line.repeat(15))
                .collect(Collectors.joining("\f"));
    }

    String printer(String name) {
        return address.toString().replace("http", "ipp") + "ipp/print/" + name;
    }

    public List<Path> storedFiles() throws IOException {
        try (Stream<Path> files = Files.walk(temporary)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
