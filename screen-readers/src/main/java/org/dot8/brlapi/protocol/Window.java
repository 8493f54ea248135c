package org.dot8.brlapi.protocol;

import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.keys.Command;
import org.dot8.tables.Cells;
import org.jspecify.annotations.Nullable;

/**
 * The part of a client's line that fits the display. The line may have grown in translation, or the client may believe
 * in a wider display. The pan keys then move this window first, or the rest could never be read.
 */
final class Window {
    private @Nullable Frame line;
    private int cursor = -1;
    private int width = 1;
    private int start;

    /** The client's own pan is under way, so the next line is entered from that side, wherever its cursor is. */
    private @Nullable Command passedOn;

    /** Takes the client's newest picture, drawn without its cursor. */
    void follow(Frame picture, int newCursor, DisplaySize display) {
        if (picture.equals(line) && newCursor == cursor && display.columns() == width) {
            return;
        }
        line = picture;
        cursor = newCursor;
        width = display.columns();
        if (passedOn == Command.Move.PAN_LEFT) {
            start = lastRaised() / width * width;
        } else if (passedOn == Command.Move.PAN_RIGHT) {
            start = 0;
        } else {
            returnToCursor();
        }
        passedOn = null;
    }

    /** Returns false if the command is for the client, because it is no pan or the line ends here. */
    boolean pan(Command command) {
        passedOn = null;
        if (command == Command.Move.PAN_LEFT && start > 0) {
            start -= width;
            return true;
        }
        if (command == Command.Move.PAN_RIGHT && start + width <= lastRaised()) {
            start += width;
            return true;
        }
        if (command == Command.Move.HOME) {
            returnToCursor();
        }
        passedOn = command;
        return false;
    }

    int start() {
        return start;
    }

    Frame cut(Frame picture) {
        if (start == 0) {
            return picture;
        }
        var size =
                new DisplaySize(picture.size().columns() - start, picture.size().rows());
        var cells = new StringBuilder();
        var letters = new StringBuilder();
        for (int row = 0; row < size.rows(); row++) {
            String rowLetters = picture.lettersOfRow(row);
            cells.append(picture.row(row).toUnicode().substring(start));
            letters.append(rowLetters.substring(rowLetters.offsetByCodePoints(0, start)));
        }
        return new Frame(size, Cells.fromUnicode(cells.toString()), letters.toString());
    }

    private void returnToCursor() {
        start = line == null || cursor < 0 ? 0 : cursor % line.size().columns() / width * width;
    }

    /** Returns the last column that has dots or the cursor. */
    private int lastRaised() {
        int last = 0;
        for (int cell = 0; line != null && cell < line.cells().length(); cell++) {
            if (line.cells().get(cell) != 0 || cell == cursor) {
                last = Math.max(last, cell % line.size().columns());
            }
        }
        return last;
    }
}
