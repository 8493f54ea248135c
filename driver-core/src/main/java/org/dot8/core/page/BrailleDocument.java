package org.dot8.core.page;

import java.util.List;
import org.dot8.pages.Page;

/** Finished pages in reading order; the first is the front of a sheet. This is all that an embosser is given. */
public record BrailleDocument(PageFormat format, List<Page> pages) {
    public BrailleDocument {
        pages = List.copyOf(pages);
    }
}
