package org.dot8.core.page;

import java.util.List;
import org.dot8.tables.Cells;

/** One side of a sheet, top line first. Margins are already in it, as blank cells and empty lines. */
public record Page(List<Cells> lines) {
    public static final Page BLANK = new Page(List.of());

    public Page {
        lines = List.copyOf(lines);
    }
}
