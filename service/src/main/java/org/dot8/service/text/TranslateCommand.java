package org.dot8.service.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.dot8.service.cli.Terminal;
import org.dot8.tables.BrailleTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the cells of a text. */
@Command(name = "translate")
final class TranslateCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", descriptionKey = "files")
    List<String> files = new ArrayList<>();

    @Option(names = "--text", paramLabel = "TEXT")
    @Nullable
    String text;

    @Mixin
    EncodingOption encoding;

    @Override
    public Integer call() throws IOException {
        BrailleTable table = BrailleTable.standard();
        var unknown = new UnknownCharacters(table);
        for (String file : files.isEmpty() ? List.of("-") : files) {
            try (var lines =
                    new BufferedReader(text != null ? new StringReader(text) : TextInput.open(file, encoding.name()))) {
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    unknown.scan(line + "\n");
                    System.out.println(table.translate(line).cells().toUnicode());
                }
            }
        }
        unknown.report().ifPresent(Terminal::warn);
        return 0;
    }
}
