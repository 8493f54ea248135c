package org.dot8.service.cli.print;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dot8.core.embosser.TestPage;
import org.dot8.core.layout.Binding;
import org.dot8.core.layout.ProofPage;
import org.dot8.core.layout.Volume;
import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;
import org.dot8.messages.Messages;
import org.dot8.service.cli.Terminal;
import org.dot8.service.config.EmbosserProfile;
import org.dot8.service.config.UsageException;
import org.dot8.service.output.Edition;
import org.dot8.service.output.OutputFiles;
import org.dot8.service.output.OutputFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reads documents, lays them out, and hands the pages to an embosser or a file. */
@Command(name = "print")
public final class PrintCommand implements Callable<Integer> {
    private static final Messages MESSAGES = Messages.of(PrintCommand.class);

    @Mixin
    DestinationOptions destination;

    @Option(names = "--output", paramLabel = "FILE")
    @Nullable
    Path output;

    @Option(names = "--table", paramLabel = "NAME")
    @Nullable
    String table;

    @Option(names = "--pages", paramLabel = "LIST")
    @Nullable
    String pages;

    @Option(names = "--page-set", paramLabel = "odd|even")
    PageRanges.Parity pageSet = PageRanges.Parity.ALL;

    @Option(names = "--reverse")
    boolean reverse;

    @Option(names = "--volume-sheets", paramLabel = "N")
    int volumeSheets = Integer.MAX_VALUE;

    @Option(names = "--title-page")
    boolean titlePage;

    @Option(names = "--contents")
    boolean contents;

    @Mixin
    InputOptions input;

    @Mixin
    SheetOptions sheet;

    @Mixin
    StyleOptions style;

    @Override
    public Integer call() throws IOException {
        try {
            return print();
        } catch (OutOfMemoryError e) {
            throw MESSAGES.failure(e, "memory", Runtime.getRuntime().maxMemory() >> 20);
        }
    }

    private int print() throws IOException {
        int copies = destination.copies();
        PageRanges ranges = (pages == null ? PageRanges.ALL : PageRanges.parse(pages)).only(pageSet);
        if (volumeSheets < 1) {
            throw new UsageException(MESSAGES.get("volume.empty"));
        }
        if (contents && style.noNumbers) {
            throw new UsageException(MESSAGES.get("options.clash", "--contents", "--no-page-numbers"));
        }
        Optional<OutputFormat> fileFormat = Optional.ofNullable(output).flatMap(OutputFormat::of);
        Optional<Destination> embosser =
                fileFormat.isPresent() ? destination.find() : Optional.of(destination.resolve());
        Optional<EmbosserProfile> profile = embosser.map(Destination::profile);
        Sheet medium = sheet.on(profile, fileFormat.map(OutputFormat::eightDot).orElse(true));

        var remarks = new ArrayList<String>();
        Composer.Book book = destination.testPage()
                ? testPage(medium)
                : compose(
                        medium,
                        profile,
                        fileFormat.filter(OutputFormat::hasLetters).isPresent(),
                        remarks);
        PageFormat format = book.format();
        List<List<ProofPage>> chosen = ranges.select(book.volumes(), format.duplex()).stream()
                .map(volume -> reverse ? PageRanges.lastSheetFirst(volume, format.duplex()) : volume)
                .toList();
        var edition = new Edition(format, book.paper(), medium.pitch(format.eightDot()), chosen);
        remarks.forEach(Terminal::warn);

        int status = ExitCode.OK;
        if (output == null) {
            status = emboss(edition, embosser.orElseThrow(), copies);
        } else if (fileFormat.isPresent()) {
            OutputFiles.write(output, fileFormat.get().files(edition), input.paths());
        } else {
            OutputFiles.write(output, deviceBytes(edition, embosser.orElseThrow(), copies), input.paths());
        }
        Terminal.note(summary(edition, copies));
        return status;
    }

    private Composer.Book compose(
            Sheet medium, Optional<EmbosserProfile> profile, boolean preview, List<String> remarks) throws IOException {
        Optional<String> named = Optional.ofNullable(table).or(() -> profile.flatMap(EmbosserProfile::table));
        var binding = new Binding(volumeSheets, titlePage, contents);
        try (var documents = input.open(remarks::add)) {
            return new Composer(medium, style, binding, preview, remarks::add).compose(documents, named);
        }
    }

    private Composer.Book testPage(Sheet medium) throws IOException {
        if (!input.paths().isEmpty()) {
            throw new UsageException(MESSAGES.get("test.page.alone"));
        }
        PageFormat format = medium.format(medium.eightDot(), false);
        List<ProofPage> pages = TestPage.of(format).pages().stream()
                .map(page -> new ProofPage(page, List.of()))
                .toList();
        return new Composer.Book(format, medium.paper(), List.of(new Volume(List.of(), 1, pages)));
    }

    /** Each volume is a job of its own, and none starts unless all can be embossed. */
    private int emboss(Edition edition, Destination embosser, int copies) throws IOException {
        Paper paper = edition.paper();
        int volumes = edition.volumes().size();
        for (int volume = 1; volume < volumes; volume++) {
            embosser.bytes(edition.document(volume), paper, copies);
        }
        int status = embosser.emboss(edition.document(0), paper, copies);
        for (int volume = 1; volume < volumes && status == ExitCode.OK; volume++) {
            status = destination.resolve().emboss(edition.document(volume), paper, copies);
        }
        return status;
    }

    private static List<OutputFiles.Content> deviceBytes(Edition edition, Destination embosser, int copies)
            throws IOException {
        var files = new ArrayList<OutputFiles.Content>();
        for (int volume = 0; volume < edition.volumes().size(); volume++) {
            byte[] bytes = embosser.bytes(edition.document(volume), edition.paper(), copies);
            files.add(out -> out.write(bytes));
        }
        return files;
    }

    private static String summary(Edition edition, int copies) {
        int pages = edition.volumes().stream().mapToInt(List::size).sum();
        int sheets = edition.volumes().stream()
                .mapToInt(volume -> edition.format().sheets(volume.size()))
                .sum();
        int volumes = edition.volumes().size();
        return MESSAGES.get("summary", pages, sheets)
                + (volumes > 1 ? " " + MESSAGES.get("summary.volumes", volumes) : "")
                + (copies > 1 ? " " + MESSAGES.get("summary.copies", copies, (long) sheets * copies) : "");
    }
}
