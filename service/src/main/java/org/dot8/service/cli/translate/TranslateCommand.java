package org.dot8.service.cli.translate;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dot8.messages.Messages;
import org.dot8.service.cli.EncodingOption;
import org.dot8.service.cli.Terminal;
import org.dot8.service.cli.translate.CellOutput.Notation;
import org.dot8.service.config.Tables;
import org.dot8.service.config.UsageException;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;
import org.dot8.text.BrfReader;
import org.dot8.text.CleanReader;
import org.dot8.text.TextInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the cells of a text, or the text of cells. */
@Command(name = "translate")
public final class TranslateCommand implements Callable<Integer> {
    private static final Messages MESSAGES = Messages.of(TranslateCommand.class);

    /** The options that both directions obey. */
    record Manner(boolean controls, boolean strict) {}

    private interface Direction {
        /** Returns what the user should be told. */
        Optional<String> translate(Reader input, String source, OutputStream out) throws IOException;
    }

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
        Direction direction = direction();
        return StandardOutput.run(out -> {
            if (text != null) {
                translate(new StringReader(text), "--text", direction, out);
                return;
            }
            for (String file : TextInput.orStandardInput(files)) {
                translate(
                        BrfReader.ifNamed(file, TextInput.openVerbatim(file, code)),
                        TextInput.nameOf(file),
                        direction,
                        out);
            }
        });
    }

    private Direction direction() throws IOException {
        BrailleCode code = code();
        var manner = new Manner(controls, strict);
        if (back && code instanceof BrailleTable table) {
            return (input, source, out) ->
                    new CellsToText(controls ? table.withControls() : table, source, manner, out).translate(input);
        }
        return (input, source, out) ->
                new TextToCells(code, source, manner, new CellOutput(out, notation)).translate(input);
    }

    private BrailleCode code() throws IOException {
        BrailleCode code = Tables.code(tableName);
        if (code instanceof BrailleTable table) {
            return strict ? table.strict() : noStress ? table.withoutStress() : table;
        }
        if (back || controls || strict || noStress) {
            throw new UsageException(MESSAGES.get("louis.options"));
        }
        return code;
    }

    private void translate(Reader verbatim, String source, Direction direction, OutputStream out) throws IOException {
        try (Reader input = controls && !back ? verbatim : new CleanReader(verbatim)) {
            Optional<String> remark = direction.translate(input, source, out);
            if (remark.isPresent()) {
                Terminal.warn((files.size() > 1 ? Messages.printable(source) + ": " : "") + remark.get());
            }
        }
    }
}
