package org.dot8.core.layout;

import org.dot8.core.page.PageFormat;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/**
 * Blank cells and lines around the text, as the reader of each page finds them.
 *
 * @param binding more blank cells at the bound edge: on the left of a sheet's front and on the right of its back
 */
public record Margins(int left, int right, int top, int bottom, int binding) {
    public static final Margins NONE = new Margins(0, 0, 0, 0, 0);

    /** Returns the cells that are left for text. */
    public int width(PageFormat format) {
        return format.cells() - left - right - binding;
    }

    /** Returns the lines that are left for text. */
    public int height(PageFormat format) {
        return format.lines() - top - bottom;
    }

    /** Refuses a page without room for one cell and a hyphen. */
    void checkRoom(PageFormat format) throws Dot8Exception {
        if (width(format) < 2 || height(format) < 1) {
            throw Messages.of(Margins.class).failure("page.small", format.cells(), format.lines());
        }
    }

    int leftOf(int pageNumber, PageFormat format) {
        return format.duplex() && pageNumber % 2 == 0 ? left : left + binding;
    }
}
