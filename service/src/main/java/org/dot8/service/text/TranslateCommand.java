package org.dot8.service.text;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dot8.messages.Messages;
import org.dot8.service.cli.Terminal;
import org.dot8.service.cli.UsageException;
import org.dot8.service.text.CellOutput.Notation;
import org.dot8.tables.BrailleTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the cells of a text, or the text of cells. */
@Command(name = "translate")
final class TranslateCommand implements Callable<Integer> {
    private static final Messages MESSAGES = Messages.of(TranslateCommand.class);

    /** The options that both directions obey. */
    record Manner(boolean controls, boolean strict) {}

    @Parameters(paramLabel = "FILE", descriptionKey = "files")
    List<String> files = new ArrayList<>();

    @Option(names = "--text", paramLabel = "TEXT")
    @Nullable
    String text;

    @Mixin
    EncodingOption encoding;

    @Option(names = "--table", paramLabel = "NAME|FILE")
    String tableName = Tables.DEFAULT;

    @Option(names = "--to", paramLabel = "unicode|dots")
    Notation notation = Notation.UNICODE;

    @Option(names = "--back")
    boolean back;

    @Option(names = "--controls")
    boolean controls;

    @Option(names = "--strict")
    boolean strict;

    @Option(names = "--no-stress")
    boolean noStress;

    @Override
    public Integer call() throws IOException {
        if (text != null && !files.isEmpty()) {
            throw new UsageException(MESSAGES.get("translate.both"));
        }
        String code = encoding.name();
        BrailleTable table = table();
        return StandardOutput.run(out -> {
            if (text != null) {
                translate(new StringReader(text), "--text", table, out).ifPresent(Terminal::warn);
                return;
            }
            for (String file : TextInput.orStandardInput(files)) {
                Optional<String> remark = translate(TextInput.openVerbatim(file, code), file, table, out);
                if (remark.isPresent()) {
                    Terminal.warn((files.size() > 1 ? Messages.printable(file) + ": " : "") + remark.get());
                }
            }
        });
    }

    private BrailleTable table() throws IOException {
        BrailleTable table = Tables.load(tableName);
        if (strict) {
            return table.strict();
        }
        return noStress ? table.withoutStress() : table;
    }

    private Optional<String> translate(Reader verbatim, String file, BrailleTable table, OutputStream out)
            throws IOException {
        var manner = new Manner(controls, strict);
        String source = TextInput.nameOf(file);
        try (Reader input = controls && !back ? verbatim : new CleanReader(verbatim)) {
            return back
                    ? new CellsToText(table, source, manner, out).translate(input)
                    : new TextToCells(table, source, manner, new CellOutput(out, notation)).translate(input);
        }
    }
}
