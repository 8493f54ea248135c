package org.dot8.service.cli.print;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dot8.core.layout.Fitting;
import org.dot8.core.layout.Margins;
import org.dot8.core.layout.PageStyle;
import org.dot8.core.layout.ProofPage;
import org.dot8.core.layout.Typesetter;
import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;
import org.dot8.documents.Document;
import org.dot8.documents.Documents;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.pages.Page;
import org.dot8.pages.ReadyBraille;
import org.dot8.tables.BrailleCode;

/** Puts documents on one grid, each from a new sheet: text is laid out, and ready Braille is taken as it is. */
final class Composer {
    private static final Messages MESSAGES = Messages.of(Composer.class);

    record Book(PageFormat format, Paper paper, List<ProofPage> pages) {}

    private final Sheet sheet;
    private final StyleOptions styleOptions;
    private final BrailleCode code;
    private final boolean withLetters;
    private final Consumer<String> remarks;
    private final List<ProofPage> pages = new ArrayList<>();

    Composer(Sheet sheet, StyleOptions styleOptions, BrailleCode code, boolean withLetters, Consumer<String> remarks) {
        this.sheet = sheet;
        this.styleOptions = styleOptions;
        this.code = code;
        this.withLetters = withLetters;
        this.remarks = remarks;
    }

    Book compose(Documents documents) throws IOException {
        List<ReadyBraille> ready = documents.all().stream()
                .filter(Document.Ready.class::isInstance)
                .map(document -> ((Document.Ready) document).braille())
                .toList();
        boolean hasText = ready.size() < documents.all().size();
        boolean eightDot = sheet.eightDot()
                && ((hasText && code.eightDot()) || ready.stream().anyMatch(ReadyBraille::eightDot));
        PageStyle style = styleOptions.at(sheet.pitch(eightDot));
        PageFormat format = sheet.format(eightDot, ready.stream().anyMatch(ReadyBraille::duplex));
        if (sheet.isGuessed() && !hasText) {
            format = enlarged(format, ready, style.margins());
        }
        var typesetter = new Typesetter(format, style, code, withLetters);
        for (Document document : documents.all()) {
            int before = pages.size();
            try {
                add(document, typesetter, format, style.margins());
            } catch (IOException e) {
                throw Documents.blame(document.name(), e);
            }
            if (pages.size() == before) {
                remarks.accept(MESSAGES.get("nothing", document.name()));
            }
        }
        if (pages.isEmpty()) {
            throw MESSAGES.failure(
                    "nothing", documents.all().stream().map(Document::name).collect(Collectors.joining(", ")));
        }
        typesetter.unknownReport().ifPresent(remarks);
        return new Book(format, sheet.paperFor(format), pages);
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

    private void add(Document document, Typesetter typesetter, PageFormat format, Margins margins) throws IOException {
        if (document instanceof Document.Text text) {
            int firstNumber = pages.size() + (isBackNext(format) ? 2 : 1);
            append(typesetter.set(text.manuscript(), firstNumber), format);
        } else if (document instanceof Document.Ready ready) {
            for (List<Page> section : Fitting.sections(ready.braille(), format, margins)) {
                var placed = new ArrayList<ProofPage>();
                for (Page page : section) {
                    placed.add(ProofPage.inMargins(page, placed.size() + 1, margins, format));
                }
                append(placed, format);
            }
        }
    }

    private void append(List<ProofPage> section, PageFormat format) throws Dot8Exception {
        if (!section.isEmpty() && isBackNext(format)) {
            pages.add(ProofPage.BLANK);
        }
        pages.addAll(section);
        Page.checkCount(pages.size());
    }

    private boolean isBackNext(PageFormat format) {
        return format.duplex() && pages.size() % 2 == 1;
    }
}
