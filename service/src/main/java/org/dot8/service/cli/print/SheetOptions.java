package org.dot8.service.cli.print;

import java.util.Optional;
import org.dot8.core.page.Paper;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.config.EmbosserProfile;
import org.dot8.service.config.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code print} that describe the paper. */
final class SheetOptions {
    private static final Messages MESSAGES = Messages.of(SheetOptions.class);

    @Option(names = "--paper", paramLabel = "SIZE")
    @Nullable
    String paper;

    @Option(names = "--cells", paramLabel = "N")
    @Nullable
    Integer cells;

    @Option(names = "--lines", paramLabel = "N")
    @Nullable
    Integer lines;

    @Option(names = "--duplex", negatable = true)
    @Nullable
    Boolean duplex;

    /** Fills in what the options leave open from the embosser, if there is one. */
    Sheet on(Optional<EmbosserProfile> embosser, boolean eightDotOutput) throws UsageException {
        // An embosser's own cells and lines were counted on its own paper.
        Optional<EmbosserProfile> grid = embosser.filter(profile -> paper == null);
        return new Sheet(
                embosser.map(EmbosserProfile::model),
                paper().or(() -> embosser.flatMap(EmbosserProfile::paper)),
                checked("--cells", cells).or(() -> grid.flatMap(EmbosserProfile::cells)),
                checked("--lines", lines).or(() -> grid.flatMap(EmbosserProfile::lines)),
                Optional.ofNullable(duplex).or(() -> embosser.flatMap(EmbosserProfile::duplex)),
                eightDotOutput);
    }

    private Optional<Paper> paper() throws UsageException {
        try {
            return paper == null ? Optional.empty() : Optional.of(Paper.parse(paper));
        } catch (Dot8Exception e) {
            throw new UsageException(e);
        }
    }

    private static Optional<Integer> checked(String option, @Nullable Integer count) throws UsageException {
        if (count != null && (count < 1 || count > Sheet.MOST_CELLS_OR_LINES)) {
            throw new UsageException(MESSAGES.get("option.range", option, 1, Sheet.MOST_CELLS_OR_LINES));
        }
        return Optional.ofNullable(count);
    }
}
