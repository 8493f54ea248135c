package org.dot8.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.keys.Command;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.Cells;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot cut into strips as wide as the display. A window is as many strips in a row as the display has rows, and
 * is named by its first. Only the rows that are looked at are translated.
 */
final class Layout {
    /** The part of a terminal's row that begins at a cell. */
    record Strip(int row, int cell) {}

    private final Snapshot snapshot;
    private final BrailleCode code;
    private final DisplaySize size;
    private final boolean skipsBlanks;
    private final @Nullable Line[] lines;

    Layout(Snapshot snapshot, BrailleCode code, DisplaySize size, boolean skipsBlanks) {
        this.snapshot = snapshot;
        this.code = code;
        this.size = size;
        this.skipsBlanks = skipsBlanks;
        lines = new Line[snapshot.rows()];
    }

    Snapshot snapshot() {
        return snapshot;
    }

    /** Returns where a move takes a window. At an edge it stays. */
    Strip moved(Strip window, Command.Move move) {
        int cell = size.rows() == 1 ? window.cell() : 0;
        int lastRow = snapshot.rows() - 1;
        return switch (move) {
            case PAN_LEFT -> back(window, size.rows());
            case PAN_RIGHT ->
                next(strips(window).get(strips(window).size() - 1)).orElse(window);
            case LINE_UP -> startingAt(window.row() - 1, -1, cell).orElse(window);
            case LINE_DOWN -> startingAt(window.row() + 1, 1, cell).orElse(window);
            case TOP -> startingAt(0, 1, cell).orElse(window);
            case BOTTOM ->
                endingAt(startingAt(lastRow, -1, size.rows() == 1 ? cell : lastCell(lastRow))
                        .orElse(window));
            case HOME -> atCursor();
            case PREVIOUS_HEADING, NEXT_HEADING -> window;
        };
    }

    /** Returns the window that has the cursor in its last row, after the output that led up to it. */
    Strip atCursor() {
        return endingAt(new Strip(snapshot.cursor().row(), aligned(cursorCell())));
    }

    /** Returns the cell of the display that has the cursor, or -1. */
    int cursorIn(Strip window) {
        List<Strip> strips = strips(window);
        for (int row = 0; row < strips.size(); row++) {
            if (hasCursor(strips.get(row))) {
                return row * size.columns() + cursorCell() - strips.get(row).cell();
            }
        }
        return -1;
    }

    /** Returns the first or the last of the characters under a cell of the display, if the terminal reaches there. */
    Optional<Place> under(Strip window, int displayCell, boolean last) {
        List<Strip> strips = strips(window);
        if (displayCell / size.columns() >= strips.size()) {
            return Optional.empty();
        }
        Strip strip = strips.get(displayCell / size.columns());
        int cell = strip.cell() + displayCell % size.columns();
        Line line = line(strip.row());
        int column = last ? line.lastColumnOf(cell) : line.columnOf(cell);
        return Optional.of(new Place(strip.row(), Math.min(column, snapshot.columns() - 1)));
    }

    Frame draw(Strip window, int cursorDots) {
        byte[] cells = new byte[size.cells()];
        var letters = new StringBuilder();
        List<Strip> strips = strips(window);
        for (int row = 0; row < strips.size(); row++) {
            Strip strip = strips.get(row);
            byte[] part = line(strip.row()).cells(strip.cell(), size.columns());
            System.arraycopy(part, 0, cells, row * size.columns(), part.length);
            letters.append(line(strip.row()).letters(strip.cell(), size.columns()));
            letters.append(" ".repeat(size.columns() - part.length));
        }
        letters.append(" ".repeat((size.rows() - strips.size()) * size.columns()));
        int cursor = cursorIn(window);
        if (cursor >= 0) {
            cells[cursor] |= (byte) cursorDots;
        }
        return new Frame(size, Cells.of(cells), letters.toString());
    }

    private List<Strip> strips(Strip window) {
        var strips = new ArrayList<Strip>(size.rows());
        strips.add(window);
        while (strips.size() < size.rows()) {
            Optional<Strip> next = next(strips.get(strips.size() - 1));
            if (next.isEmpty()) {
                break;
            }
            strips.add(next.get());
        }
        return strips;
    }

    private Strip endingAt(Strip last) {
        return back(last, size.rows() - 1);
    }

    private Strip back(Strip from, int steps) {
        Strip reached = from;
        for (int step = 0; step < steps; step++) {
            reached = firstWanted(reached, this::before).orElse(reached);
        }
        return reached;
    }

    private Optional<Strip> next(Strip strip) {
        return firstWanted(strip, this::after);
    }

    private Optional<Strip> firstWanted(Strip from, Function<Strip, Optional<Strip>> step) {
        Optional<Strip> strip = step.apply(from);
        while (skipsBlanks && strip.isPresent() && isBlank(strip.get())) {
            strip = step.apply(strip.get());
        }
        return strip;
    }

    private Optional<Strip> after(Strip strip) {
        if (strip.cell() < lastCell(strip.row())) {
            return Optional.of(new Strip(strip.row(), strip.cell() + size.columns()));
        }
        return strip.row() + 1 < snapshot.rows() ? Optional.of(new Strip(strip.row() + 1, 0)) : Optional.empty();
    }

    private Optional<Strip> before(Strip strip) {
        if (strip.cell() > 0) {
            return Optional.of(new Strip(strip.row(), Math.min(aligned(strip.cell() - 1), lastCell(strip.row()))));
        }
        return strip.row() > 0 ? Optional.of(new Strip(strip.row() - 1, lastCell(strip.row() - 1))) : Optional.empty();
    }

    /** Finds the first row in a direction that is not skipped. */
    private Optional<Strip> startingAt(int from, int direction, int cell) {
        for (int row = from; row >= 0 && row < snapshot.rows(); row += direction) {
            if (!skipsBlanks
                    || line(row).length() > 0
                    || row == snapshot.cursor().row()) {
                return Optional.of(new Strip(row, cell));
            }
        }
        return Optional.empty();
    }

    /** Returns where the last strip of a row begins. A display of several rows spends none on a row's blank end. */
    private int lastCell(int row) {
        if (size.rows() == 1) {
            return aligned(line(row).cellOf(snapshot.columns()) - 1);
        }
        return aligned(Math.max(line(row).length() - 1, row == snapshot.cursor().row() ? cursorCell() : 0));
    }

    private boolean isBlank(Strip strip) {
        for (byte cell : line(strip.row()).cells(strip.cell(), size.columns())) {
            if (cell != 0) {
                return false;
            }
        }
        return !hasCursor(strip);
    }

    private boolean hasCursor(Strip strip) {
        return strip.row() == snapshot.cursor().row()
                && cursorCell() >= strip.cell()
                && cursorCell() < strip.cell() + size.columns();
    }

    private int cursorCell() {
        return line(snapshot.cursor().row()).cellOf(snapshot.cursor().column());
    }

    private int aligned(int cell) {
        return cell - cell % size.columns();
    }

    private Line line(int row) {
        Line line = lines[row];
        if (line == null) {
            line = new Line(snapshot.row(row), code);
            lines[row] = line;
        }
        return line;
    }
}
