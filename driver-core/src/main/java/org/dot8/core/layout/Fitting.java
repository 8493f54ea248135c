package org.dot8.core.layout;

import static org.dot8.pages.ReadyBraille.usedCells;
import static org.dot8.pages.ReadyBraille.usedLines;

import java.util.ArrayList;
import java.util.List;
import org.dot8.core.page.PageFormat;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.pages.EightDots;
import org.dot8.pages.Page;
import org.dot8.pages.ReadyBraille;
import org.dot8.tables.Cells;

/** Puts pages that somebody else has laid out on our grid, or says why they do not fit. */
public final class Fitting {
    private static final Messages MESSAGES = Messages.of(Fitting.class);

    private Fitting() {}

    /** Returns the sections for a grid. Only blank cells and lines that lie beyond its edge are dropped. */
    public static List<List<Page>> sections(ReadyBraille braille, PageFormat format, Margins margins)
            throws Dot8Exception {
        margins.checkRoom(format);
        int width = margins.width(format);
        int height = margins.height(format);
        var fitted = new ArrayList<List<Page>>();
        int number = 0;
        ReadyBraille.Size size = braille.size(height);
        for (List<Page> section : braille.sections()) {
            var pages = new ArrayList<Page>();
            for (Page page : braille.paged() ? section : broken(section, height)) {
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
                    int tall = format.eightDot() ? -1 : EightDots.firstIn(line);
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
}
