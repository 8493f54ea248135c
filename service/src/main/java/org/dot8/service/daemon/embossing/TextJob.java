package org.dot8.service.daemon.embossing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.dot8.core.embosser.EmbosserModel;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.layout.Typesetter;
import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;
import org.dot8.messages.Messages;
import org.dot8.service.config.EmbosserProfile;
import org.dot8.service.config.Tables;
import org.dot8.service.daemon.codes.OpenCode;
import org.dot8.tables.BrailleCode;
import org.dot8.text.UnknownCharacters;

/**
 * Plain text that the daemon has laid out itself, in the default style.
 *
 * @param warning tells of a table that nobody named, and of characters that the table lacks
 */
record TextJob(PrintJob pages, Optional<String> warning) {
    private static final Messages MESSAGES = Messages.of(TextJob.class);

    /** What the sender of a text may choose; the rest is the embosser's. */
    record Settings(Optional<String> table, Optional<Boolean> duplex, int copies) {
        static final Settings DEFAULT = new Settings(Optional.empty(), Optional.empty(), 1);
    }

    /** One text at a time, so that many senders together cannot exhaust the daemon's memory. */
    static synchronized TextJob layOut(String text, EmbosserProfile embosser, Settings settings) throws IOException {
        boolean chosenByDots = settings.table.or(embosser::table).isEmpty()
                && !embosser.model().eightDot();
        String ownTable = embosser.table().orElse(chosenByDots ? Tables.FOR_SIX_DOTS : Tables.DEFAULT);
        // Only the configuration may name a table's file.
        try (OpenCode open = settings.table.isPresent()
                ? OpenCode.requested(settings.table.get(), OpenCode.FOR_A_JOB, () -> {})
                : OpenCode.configured(ownTable, OpenCode.FOR_A_JOB, () -> {})) {
            TextJob job = layOut(text, open.code(), embosser, settings);
            return chosenByDots ? job.warningFirst(MESSAGES.get("table.literary")) : job;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private TextJob warningFirst(String sentence) {
        return new TextJob(
                pages, Optional.of(sentence + warning.map(rest -> " " + rest).orElse("")));
    }

    private static TextJob layOut(String text, BrailleCode table, EmbosserProfile embosser, Settings settings)
            throws IOException {
        Paper paper = embosser.paper().orElse(Paper.A4);
        EmbosserModel model = embosser.model();
        boolean eightDot = model.eightDot() && table.eightDot();
        var format = new PageFormat(
                embosser.cells().orElse(model.cellsOn(paper)),
                embosser.lines().orElse(model.linesOn(paper, eightDot)),
                eightDot,
                settings.duplex.or(embosser::duplex).orElse(false));
        var unknown = new UnknownCharacters(table);
        unknown.scan(text);
        return new TextJob(
                PrintJob.of(Typesetter.layOut(text, table, format), paper, settings.copies), unknown.report());
    }
}
