package org.dot8.documents.pef;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.dot8.documents.blocks.ListCounter;
import org.dot8.documents.input.Xml;
import org.dot8.messages.Messages;
import org.dot8.pages.EightDots;
import org.dot8.pages.Page;
import org.dot8.pages.ReadyBraille;
import org.dot8.tables.Cells;

/** Reads PEF 1.0. The gaps between rows become the pitch of the lines, and empty lines where they are that large. */
public final class PefReader {
    private static final Messages MESSAGES = Messages.of(PefReader.class);
    private static final String NAMESPACE = "http://www.daisy.org/ns/2008/pef";
    /** The height of a row, in the dot distances that gaps are measured in. */
    private static final int ROW = 4;

    private static final int WIDEST_GAP = 255;

    private record Row(Cells cells, int gap) {}

    private record Section(List<List<Row>> pages, boolean duplex) {}

    private final List<Section> sections = new ArrayList<>();
    private int pageCount;
    private boolean uneven;

    private PefReader() {}

    public static ReadyBraille read(Reader text, Consumer<String> remarks) throws IOException {
        var reader = new PefReader();
        Xml.read(text, xml -> {
            if (!xml.name().equals("pef") || !xml.namespace().equals(NAMESPACE)) {
                throw MESSAGES.failure("pef.foreign");
            }
            reader.inside(xml, 0, false);
        });
        ReadyBraille braille = reader.finish();
        if (reader.uneven) {
            remarks.accept(MESSAGES.get("pef.gaps"));
        }
        return braille;
    }

    private void inside(Xml xml, int outerGap, boolean outerDuplex) throws IOException {
        xml.children(name -> {
            if (!xml.namespace().equals(NAMESPACE)) {
                inside(xml, outerGap, outerDuplex);
                return;
            }
            int gap = Math.max(0, Math.min(WIDEST_GAP, ListCounter.number(xml.attribute("rowgap"), outerGap)));
            String sides = xml.attribute("duplex").strip();
            boolean duplex = sides.isEmpty() ? outerDuplex : sides.equals("true");
            if (name.equals("row")) {
                last(last(sections, xml).pages(), xml).add(new Row(cells(xml), gap));
                return;
            }
            if (name.equals("section")) {
                sections.add(new Section(new ArrayList<>(), duplex));
            } else if (name.equals("page")) {
                Page.checkCount(++pageCount);
                last(sections, xml).pages().add(new ArrayList<>());
            }
            inside(xml, gap, duplex);
        });
    }

    private static <T> T last(List<T> parents, Xml xml) throws IOException {
        if (parents.isEmpty()) {
            throw MESSAGES.failure("pef.misplaced", xml.name(), xml.line());
        }
        return parents.get(parents.size() - 1);
    }

    private static Cells cells(Xml xml) throws IOException {
        var row = new StringBuilder();
        xml.content(foreign -> {}, row::append);
        for (int i = 0; i < row.length(); i++) {
            if (row.charAt(i) >> 8 != 0x28) {
                throw MESSAGES.failure("pef.not.cell", row.codePointAt(i), xml.line());
            }
        }
        return Cells.fromUnicode(row);
    }

    private ReadyBraille finish() {
        List<Row> rows = sections.stream()
                .flatMap(section -> section.pages().stream())
                .flatMap(List::stream)
                .toList();
        boolean eightDot = rows.stream().anyMatch(row -> EightDots.firstIn(row.cells()) >= 0)
                || rows.stream().allMatch(row -> row.gap() == 1);
        boolean duplex = sections.stream().anyMatch(Section::duplex);
        var runs = new ArrayList<List<Page>>();
        for (Section section : sections) {
            List<Page> pages = section.pages().stream()
                    .map(page -> page(page, eightDot ? ROW + 1 : ROW))
                    .toList();
            if (duplex && !section.duplex()) {
                pages.forEach(page -> runs.add(List.of(page)));
            } else {
                runs.add(pages);
            }
        }
        return new ReadyBraille(runs, true, eightDot, duplex);
    }

    private Page page(List<Row> rows, int pitch) {
        var lines = new ArrayList<Cells>();
        int step = pitch;
        for (Row row : rows) {
            uneven |= step % pitch != 0;
            lines.addAll(Collections.nCopies(Math.max(0, step / pitch - 1), Cells.EMPTY));
            lines.add(row.cells());
            step = ROW + row.gap();
        }
        return new Page(lines);
    }
}
