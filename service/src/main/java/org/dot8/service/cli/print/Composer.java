package org.dot8.service.cli.print;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dot8.core.layout.Binding;
import org.dot8.core.layout.Margins;
import org.dot8.core.layout.PageStyle;
import org.dot8.core.layout.Typesetter;
import org.dot8.core.layout.Volume;
import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;
import org.dot8.documents.Document;
import org.dot8.documents.Documents;
import org.dot8.messages.Messages;
import org.dot8.pages.ReadyBraille;
import org.dot8.service.config.Tables;
import org.dot8.tables.BrailleCode;

/** Puts documents on one grid, each from a new sheet: text is laid out, and ready Braille is taken as it is. */
final class Composer {
    private static final Messages MESSAGES = Messages.of(Composer.class);

    record Book(PageFormat format, Paper paper, List<Volume> volumes) {}

    private final Sheet sheet;
    private final StyleOptions styleOptions;
    private final Binding binding;
    private final boolean withLetters;
    private final Consumer<String> remarks;

    Composer(Sheet sheet, StyleOptions styleOptions, Binding binding, boolean withLetters, Consumer<String> remarks) {
        this.sheet = sheet;
        this.styleOptions = styleOptions;
        this.binding = binding;
        this.withLetters = withLetters;
        this.remarks = remarks;
    }

    Book compose(Documents documents, Optional<String> table) throws IOException {
        List<ReadyBraille> ready = documents.all().stream()
                .filter(Document.Ready.class::isInstance)
                .map(document -> ((Document.Ready) document).braille())
                .toList();
        boolean hasText = ready.size() < documents.all().size();
        boolean translates = hasText || binding.titlePage();
        BrailleCode code = Tables.code(table.orElseGet(() -> translates ? defaultTable() : Tables.DEFAULT));
        boolean eightDot = sheet.eightDot()
                && ((translates && code.eightDot()) || ready.stream().anyMatch(ReadyBraille::eightDot));
        PageStyle style = styleOptions.at(sheet.pitch(eightDot));
        PageFormat format = sheet.format(eightDot, ready.stream().anyMatch(ReadyBraille::duplex));
        if (sheet.isGuessed() && !hasText) {
            format = enlarged(format, ready, style.margins());
        }
        var typesetter = new Typesetter(format, style, binding, code, withLetters);
        for (Document document : documents.all()) {
            if (!add(document, typesetter)) {
                remarks.accept(MESSAGES.get("nothing", document.name()));
            }
        }
        List<Volume> volumes = typesetter.volumes(titleOf(documents.all().get(0)));
        if (volumes.isEmpty()) {
            throw MESSAGES.failure(
                    "nothing", documents.all().stream().map(Document::name).collect(Collectors.joining(", ")));
        }
        typesetter.remarks().forEach(remarks);
        return new Book(format, sheet.paperFor(format), volumes);
    }

    private String defaultTable() {
        if (sheet.eightDot()) {
            return Tables.DEFAULT;
        }
        remarks.accept(MESSAGES.get("table.literary"));
        return Tables.FOR_SIX_DOTS;
    }

    /** Returns a file's name without its folder and endings. */
    private static String titleOf(Document document) {
        return document.name().replaceFirst(".*[/\\\\]", "").replaceFirst("(?<=.)(\\.[A-Za-z][A-Za-z0-9]{1,4})+$", "");
    }

    /** Where nobody has named a paper, the page is as large as ready Braille needs. */
    private PageFormat enlarged(PageFormat format, List<ReadyBraille> ready, Margins margins) {
        int moreCells = 0;
        int moreLines = 0;
        for (ReadyBraille braille : ready) {
            ReadyBraille.Size size = braille.size(margins.height(format));
            moreCells = Math.max(moreCells, sheet.cells().isPresent() ? 0 : size.cells() - margins.width(format));
            moreLines = Math.max(moreLines, sheet.lines().isPresent() ? 0 : size.lines() - margins.height(format));
        }
        int cells = format.cells() + moreCells;
        int lines = format.lines() + moreLines;
        if (moreCells + moreLines == 0 || Math.max(cells, lines) > Sheet.MOST_CELLS_OR_LINES) {
            return format;
        }
        remarks.accept(MESSAGES.get("paper.enlarged", moreCells, moreLines, cells, lines));
        return new PageFormat(cells, lines, format.eightDot(), format.duplex());
    }

    private static boolean add(Document document, Typesetter typesetter) throws IOException {
        try {
            return document instanceof Document.Ready ready
                    ? typesetter.add(ready.braille())
                    : typesetter.add(((Document.Text) document).manuscript());
        } catch (IOException e) {
            throw Documents.blame(document.name(), e);
        }
    }
}
