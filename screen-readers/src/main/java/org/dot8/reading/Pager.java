package org.dot8.reading;

import java.io.IOException;
import java.util.Objects;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.keys.Command.Move;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.Cells;

/** A display's window on a book. Panning passes over windows without text, which would feel like a dead display.
 * A form feed ends a window of several rows, so a book that was paged for such a display keeps its pages. */
public final class Pager {
    /** How far one key looks back for a line's start or for text. It is well within what a book keeps decoded. */
    private static final int REACH = 1 << 18;

    private final Book book;
    private Rows rows;
    private DisplaySize size;
    private long place;

    public Pager(Book book, BrailleCode code, DisplaySize size) throws IOException {
        this.book = book;
        this.size = size;
        rows = new Rows(book, code, size.columns());
        place = firstWindowWithText(0, 0);
    }

    /** Returns the offset of the first character shown. */
    public long place() {
        return place;
    }

    /** Goes to the row that holds an offset, or to the bottom if no text is left there. */
    public void goTo(long offset) throws IOException {
        boolean inText = book.charAt(offset) != Book.END;
        place = inText ? rows.startOf(offset) : lastWindowWithText(book.clamp(offset), 0);
    }

    public void resize(DisplaySize newSize) throws IOException {
        if (!newSize.equals(size)) {
            size = newSize;
            rows = new Rows(book, rows.code(), newSize.columns());
            goTo(place);
            place = firstWindowWithText(place, place);
        }
    }

    /** Returns false if there is nowhere to go. */
    public boolean move(Move move) throws IOException {
        long before = place;
        place = switch (move) {
            case PAN_RIGHT -> firstWindowWithText(endOfWindow(place), place);
            case PAN_LEFT -> windowBefore();
            case LINE_DOWN -> nextLine();
            case LINE_UP -> rows.lineStart(Math.max(0, rows.lineStart(place, place - REACH) - 1), place - REACH);
            case TOP -> firstWindowWithText(0, 0);
            case BOTTOM -> lastWindowWithText(book.clamp(Long.MAX_VALUE), place);
            case PREVIOUS_HEADING -> Objects.requireNonNullElse(book.headings().lower(place), place);
            case NEXT_HEADING -> Objects.requireNonNullElse(book.headings().higher(place), place);
            case HOME -> place;
        };
        return place != before;
    }

    public boolean hasMore() throws IOException {
        return book.charAt(book.find(endOfWindow(place), Rows::isVisible)) != Book.END;
    }

    public Frame frame() throws IOException {
        byte[] cells = new byte[size.cells()];
        var letters = new StringBuilder();
        long start = place;
        for (int index = 0; index < size.rows(); index++) {
            Rows.Row row = rows.at(start);
            int length = row.cells().length();
            System.arraycopy(row.cells().toByteArray(), 0, cells, index * size.columns(), length);
            letters.append(row.letters()).append(" ".repeat(size.columns() - length));
            start = row.next();
            if (startsPage(start)) {
                letters.append(" ".repeat((size.rows() - index - 1) * size.columns()));
                break;
            }
        }
        return new Frame(size, Cells.of(cells), letters.toString());
    }

    private long nextLine() throws IOException {
        long next = rows.pastLineEnd(book.find(place, Rows::endsLine));
        return book.charAt(next) == Book.END ? place : next;
    }

    private long windowBefore() throws IOException {
        long start = rowsBack(place, size.rows());
        return book.findBack(place, start, Rows::isVisible) > start ? start : lastWindowWithText(start, place);
    }

    private long firstWindowWithText(long from, long otherwise) throws IOException {
        long end = endOfWindow(from);
        long text = book.find(from, Rows::isVisible);
        if (book.charAt(text) == Book.END) {
            return otherwise;
        }
        if (text < end) {
            return from;
        }
        // A page may begin with blank rows.
        long row = rows.startOf(text);
        long page = book.findBack(row, from, c -> c == '\f');
        return startsPage(page) && text < endOfWindow(page) ? page : Math.max(from, row);
    }

    private long lastWindowWithText(long before, long otherwise) throws IOException {
        long afterText = book.findBack(before, before - REACH, Rows::isVisible);
        return afterText == 0 ? otherwise : rowsBack(afterText, size.rows());
    }

    private long rowsBack(long from, int count) throws IOException {
        // A form feed on a line of its own takes no row from the page that it ends.
        long start = from;
        while (startsPage(start) && rows.startOf(start - 1) == start - 1 && start > from - REACH) {
            start--;
        }
        for (int row = 0; row < count && start > 0; row++) {
            start = rows.startOf(start - 1);
            if (startsPage(start)) {
                break;
            }
        }
        return start;
    }

    private long endOfWindow(long start) throws IOException {
        long end = start;
        for (int row = 0; row < size.rows(); row++) {
            end = rows.at(end).next();
            if (startsPage(end)) {
                break;
            }
        }
        return end;
    }

    private boolean startsPage(long offset) throws IOException {
        return size.rows() > 1 && offset > 0 && book.charAt(offset - 1) == '\f';
    }
}
