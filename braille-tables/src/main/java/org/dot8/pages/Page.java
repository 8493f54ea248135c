package org.dot8.pages;

import java.util.List;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.tables.Cells;

/** One side of a sheet, top line first. Margins are already in it, as blank cells and empty lines. */
public record Page(List<Cells> lines) {
    private static final Messages MESSAGES = Messages.of(Page.class);
    private static final int MOST_PAGES = 250_000;

    public static final Page BLANK = new Page(List.of());

    public Page {
        lines = List.copyOf(lines);
    }

    /** Refuses more pages than any book has. */
    public static void checkCount(int pages) throws Dot8Exception {
        if (pages > MOST_PAGES) {
            throw MESSAGES.failure("pages.many", MOST_PAGES);
        }
    }
}
