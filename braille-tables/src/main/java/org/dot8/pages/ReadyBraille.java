package org.dot8.pages;

import java.util.List;
import java.util.stream.Stream;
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

    public static boolean hasEightDots(List<Page> pages) {
        return pages.stream().flatMap(page -> page.lines().stream()).anyMatch(line -> EightDots.firstIn(line) >= 0);
    }

    private Stream<Page> pages() {
        return sections.stream().flatMap(List::stream);
    }

    public static int usedLines(Page page) {
        int lines = page.lines().size();
        while (lines > 0 && usedCells(page.lines().get(lines - 1)) == 0) {
            lines--;
        }
        return lines;
    }

    public static int usedCells(Cells line) {
        int cells = line.length();
        while (cells > 0 && line.get(cells - 1) == 0) {
            cells--;
        }
        return cells;
    }
}
