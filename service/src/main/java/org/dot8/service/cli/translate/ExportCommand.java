package org.dot8.service.cli.translate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.dot8.export.BrlttyTable;
import org.dot8.export.LiblouisTable;
import org.dot8.export.NvdaAddon;
import org.dot8.messages.Messages;
import org.dot8.service.cli.Terminal;
import org.dot8.service.config.Tables;
import org.dot8.service.config.UsageException;
import org.dot8.service.output.OutputFiles;
import org.dot8.tables.BrailleTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes a table for another program. */
@Command(name = "export")
public final class ExportCommand implements Callable<Integer> {
    private static final Messages MESSAGES = Messages.of(ExportCommand.class);

    enum Target {
        LIBLOUIS,
        BRLTTY,
        NVDA
    }

    @Option(names = "--table", paramLabel = "NAME|FILE")
    String tableName = Tables.DEFAULT;

    @Option(names = "--to", paramLabel = "liblouis|brltty|nvda")
    @Nullable
    Target target;

    @Option(names = "--output", paramLabel = "FILE")
    @Nullable
    Path output;

    @Override
    public Integer call() throws IOException {
        if (target == null || output == null) {
            throw new UsageException(MESSAGES.get("export.incomplete"));
        }
        if (Tables.louisTable(tableName).isPresent()) {
            throw new UsageException(MESSAGES.get("export.louis", tableName));
        }
        BrailleTable table = Tables.load(tableName);
        List<Path> inputs =
                BrailleTable.builtInNames().contains(table.name()) ? List.of() : List.of(Path.of(tableName));
        OutputFiles.write(output, List.of(content(table, target)), inputs);
        return 0;
    }

    private static OutputFiles.Content content(BrailleTable table, Target target) {
        return switch (target) {
            case LIBLOUIS -> out -> out.write(LiblouisTable.of(table).getBytes(UTF_8));
            case NVDA ->
                out -> NvdaAddon.write(
                        List.of(table), ExportCommand.class.getPackage().getImplementationVersion(), out);
            case BRLTTY ->
                out -> {
                    BrlttyTable brltty = BrlttyTable.of(table);
                    out.write(brltty.text().getBytes(UTF_8));
                    if (brltty.cutDown() > 0) {
                        Terminal.warn(MESSAGES.get("export.cut", brltty.cutDown()));
                    }
                };
        };
    }
}
