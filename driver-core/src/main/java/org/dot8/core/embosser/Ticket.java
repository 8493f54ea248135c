package org.dot8.core.embosser;

import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/**
 * All that is known of a job apart from its cells.
 *
 * @param pages the pages of one copy
 */
public record Ticket(PageFormat format, Paper paper, int pages, int copies) {
    public static final int MAX_COPIES = 999;

    private static final int MAX_PAGES = 100_000;
    private static final int MAX_CELLS_OR_LINES = 255;
    private static final Messages MESSAGES = Messages.of(Ticket.class);

    /** Returns the pages of all copies together. Progress is counted in these. */
    public int totalPages() {
        return pages * copies;
    }

    /** Returns the front of the sheet that holds a page. Both count from 0, through all copies. */
    public int frontOf(int page) {
        // Each copy starts on a new sheet.
        return format.duplex() ? page - page % pages % 2 : page;
    }

    /** Refuses a job that no embosser is given. */
    public void check() throws Dot8Exception {
        if (pages < 1) {
            throw MESSAGES.failure("job.empty");
        }
        if (copies < 1 || copies > MAX_COPIES) {
            throw MESSAGES.failure("job.copies", MAX_COPIES);
        }
        if ((long) pages * copies > MAX_PAGES) {
            throw MESSAGES.failure("job.pages", MAX_PAGES);
        }
        if (Math.min(format.cells(), format.lines()) < 1
                || Math.max(format.cells(), format.lines()) > MAX_CELLS_OR_LINES) {
            throw MESSAGES.failure("job.format", MAX_CELLS_OR_LINES);
        }
        if (paper.widthMm() <= 0 || paper.heightMm() <= 0) {
            throw MESSAGES.failure("job.damaged");
        }
    }
}
