package org.dot8.brlapi.protocol;

import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.keys.Command;
import org.dot8.tables.Cells;

/**
 * The part of a client's line that fits the display. A client learns the width once, so after a change to a narrower
 * display it pans by the old width. The pan keys then move this window first, or the rest could never be read.
 */
final class Window {
    private Cells line = Cells.EMPTY;
    private int cursor = -1;
    private int width = 1;
    private int start;
    private boolean readingBackwards;

    /** Takes the client's newest picture, drawn without its cursor. */
    void follow(Frame picture, int newCursor, DisplaySize display) {
        Cells newLine = picture.size().rows() == 1 ? picture.cells() : Cells.EMPTY;
        if (newLine.equals(line) && newCursor == cursor && display.columns() == width) {
            return;
        }
        line = newLine;
        cursor = newCursor;
        width = display.columns();
        int wanted = readingBackwards ? lastRaised() : cursor;
        start = Math.max(0, Math.min(wanted, line.length() - 1)) / width * width;
        readingBackwards = false;
    }

    /** Returns false if the command is for the client, because it is no pan or the line ends here. */
    boolean pan(Command command) {
        readingBackwards = command == Command.Move.PAN_LEFT && start == 0;
        if (command == Command.Move.PAN_LEFT && start > 0) {
            start -= width;
            return true;
        }
        if (command == Command.Move.PAN_RIGHT && start + width <= lastRaised()) {
            start += width;
            return true;
        }
        return false;
    }

    int start() {
        return start;
    }

    Frame cut(Frame picture) {
        if (start == 0) {
            return picture;
        }
        Cells cells = picture.cells().slice(start, picture.cells().length());
        String letters = picture.letters().substring(picture.letters().offsetByCodePoints(0, start));
        return new Frame(new DisplaySize(cells.length(), 1), cells, letters);
    }

    private int lastRaised() {
        int last = line.length() - 1;
        while (last >= 0 && line.get(last) == 0 && last != cursor) {
            last--;
        }
        return last;
    }
}
