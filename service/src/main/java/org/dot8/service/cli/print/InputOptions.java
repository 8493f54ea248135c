package org.dot8.service.cli.print;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.dot8.documents.Documents;
import org.dot8.documents.InputFormat;
import org.dot8.manuscript.PlainText.Mode;
import org.dot8.messages.Messages;
import org.dot8.service.cli.EncodingOption;
import org.dot8.service.config.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code print} that say what is read, and how. */
final class InputOptions {
    private static final Messages MESSAGES = Messages.of(InputOptions.class);

    @Parameters(paramLabel = "FILE", descriptionKey = "files")
    List<String> files = new ArrayList<>();

    @Option(names = "--format", paramLabel = "NAME")
    @Nullable
    InputFormat format;

    @Mixin
    EncodingOption encoding;

    @Option(names = "--reflow")
    boolean reflow;

    @Option(names = "--verbatim")
    boolean verbatim;

    List<Path> paths() {
        return files.stream().map(Path::of).toList();
    }

    Documents open(Consumer<String> remarks) throws IOException {
        if (reflow && verbatim) {
            throw new UsageException(MESSAGES.get("options.clash", "--reflow", "--verbatim"));
        }
        Mode mode = reflow ? Mode.REFLOW : verbatim ? Mode.VERBATIM : Mode.LINES;
        var reading = new Documents.Reading(Optional.ofNullable(format), encoding.name(), mode, remarks);
        return Documents.open(files.isEmpty() ? List.of("-") : files, reading);
    }
}
