package org.dot8.core.embosser;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dot8.core.page.BrailleDocument;
import org.dot8.core.page.PageFormat;
import org.dot8.pages.Page;
import org.dot8.tables.Cells;

/** The page by which an owner confirms a model: each dot alone, an empty line, then every cell in Unicode's order. */
public final class TestPage {
    private static final int CELLS_PER_LINE = 16;

    private TestPage() {}

    public static BrailleDocument of(PageFormat format) {
        int dots = format.eightDot() ? 8 : 6;
        int width = Math.min(CELLS_PER_LINE, format.cells());
        var lines = new ArrayList<>(wrap(IntStream.range(0, dots).map(dot -> 1 << dot), width));
        lines.add(Cells.EMPTY);
        lines.addAll(wrap(IntStream.range(0, 1 << dots), width));
        var pages = new ArrayList<Page>();
        for (int top = 0; top < lines.size(); top += format.lines()) {
            pages.add(new Page(lines.subList(top, Math.min(lines.size(), top + format.lines()))));
        }
        return new BrailleDocument(format, pages);
    }

    private static List<Cells> wrap(IntStream values, int width) {
        var bytes = new ByteArrayOutputStream();
        values.forEach(bytes::write);
        byte[] cells = bytes.toByteArray();
        return IntStream.iterate(0, from -> from < cells.length, from -> from + width)
                .mapToObj(from -> Cells.of(cells, from, Math.min(cells.length, from + width)))
                .toList();
    }
}
