package org.dot8.service.print.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dot8.core.layout.Margins;
import org.dot8.core.layout.Typesetter;
import org.dot8.core.page.Page;
import org.dot8.core.page.PageFormat;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.tables.Cells;

/**
 * Pages that somebody else has laid out.
 *
 * @param sections runs of pages that each start on a new sheet
 * @param paged whether every page's end is marked; otherwise a page also ends when it is full
 * @param eightDot whether its lines need or ask for the pitch of 8-dot cells
 * @param duplex whether it asks for both sides of a sheet
 */
public record ReadyBraille(List<List<Page>> sections, boolean paged, boolean eightDot, boolean duplex) {
    private static final Messages MESSAGES = Messages.of(ReadyBraille.class);

    public record Size(int cells, int lines) {}

    /** Returns the room that its dots need, if unmarked pages end after {@code pageLength} lines. */
    public Size size(int pageLength) {
        int cells = pages().flatMap(page -> page.lines().stream())
                .mapToInt(ReadyBraille::usedCells)
                .max()
                .orElse(0);
        return new Size(
                cells, paged ? pages().mapToInt(ReadyBraille::usedLines).max().orElse(0) : pageLength);
    }

    /** Returns the sections for a grid. Only blank cells and lines that lie beyond its edge are dropped. */
    public List<List<Page>> fitted(PageFormat format, Margins margins) throws Dot8Exception {
        margins.checkRoom(format);
        int width = margins.width(format);
        int height = margins.height(format);
        var fitted = new ArrayList<List<Page>>();
        int number = 0;
        Size size = size(height);
        for (List<Page> section : sections) {
            var pages = new ArrayList<Page>();
            for (Page page : paged ? section : broken(section, height)) {
                number++;
                if (usedLines(page) > height) {
                    throw MESSAGES.failure("too.long", number, size.lines(), height, size.lines() - height);
                }
                var lines = new ArrayList<Cells>();
                for (Cells line :
                        page.lines().subList(0, Math.min(height, page.lines().size()))) {
                    if (usedCells(line) > width) {
                        throw MESSAGES.failure(
                                "too.wide", number, lines.size() + 1, size.cells(), width, size.cells() - width);
                    }
                    int tall = format.eightDot() ? -1 : Typesetter.firstEightDotCell(line);
                    if (tall >= 0) {
                        throw MESSAGES.failure("eight.dots", number, lines.size() + 1, tall + 1);
                    }
                    lines.add(line.length() > width ? line.slice(0, width) : line);
                }
                pages.add(new Page(lines));
            }
            fitted.add(pages);
        }
        return fitted;
    }

    static boolean hasEightDots(List<Page> pages) {
        return pages.stream()
                .flatMap(page -> page.lines().stream())
                .anyMatch(line -> Typesetter.firstEightDotCell(line) >= 0);
    }

    private static List<Page> broken(List<Page> runs, int height) {
        var pages = new ArrayList<Page>();
        for (Page run : runs) {
            List<Cells> lines = run.lines();
            int top = 0;
            do {
                pages.add(new Page(lines.subList(top, Math.min(lines.size(), top + height))));
                top += height;
            } while (top < usedLines(run));
        }
        return pages;
    }

    private Stream<Page> pages() {
        return sections.stream().flatMap(List::stream);
    }

    private static int usedLines(Page page) {
        int lines = page.lines().size();
        while (lines > 0 && usedCells(page.lines().get(lines - 1)) == 0) {
            lines--;
        }
        return lines;
    }

    static int usedCells(Cells line) {
        int cells = line.length();
        while (cells > 0 && line.get(cells - 1) == 0) {
            cells--;
        }
        return cells;
    }
}
