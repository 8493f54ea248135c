package org.dot8.console;

import java.util.Optional;
import org.dot8.console.Layout.Strip;
import org.dot8.core.display.Frame;
import org.dot8.core.keys.Command.Move;

/** The part of the terminal that is on the display. The user moves it, and it follows the cursor. */
final class Viewport {
    /** A program that redraws its clock takes the cursor there and back, which must not disturb somebody who reads. */
    static final long HESITATION_MILLIS = 250;

    private Layout layout;
    private Strip window;
    private boolean tracks = true;
    private boolean onCursor = true;
    private Place cursorWhenLeft;
    private long deadline = Console.NEVER;

    Viewport(Layout first) {
        layout = first;
        window = first.atCursor();
        cursorWhenLeft = first.snapshot().cursor();
    }

    /** Returns when {@link #look} must be called though nothing changes. */
    long deadline() {
        return deadline;
    }

    /** @param steady whether the window must stay though the cursor moves */
    void look(Layout next, boolean steady, long now) {
        boolean isAnother = !next.snapshot().hasShapeOf(layout.snapshot());
        layout = next;
        if (isAnother) {
            move(Move.HOME);
        } else if (steady || !tracks || layout.cursorIn(window) >= 0) {
            settle();
        } else if (onCursor) {
            move(Move.HOME);
        } else if (next.snapshot().cursor().equals(cursorWhenLeft)) {
            deadline = Console.NEVER;
        } else if (now >= deadline) {
            move(Move.HOME);
        } else {
            deadline = Math.min(deadline, now + HESITATION_MILLIS);
        }
    }

    void move(Move move) {
        window = layout.moved(window, move);
        settle();
    }

    /** Returns whether the window follows the cursor from now on. */
    boolean toggleTracking() {
        tracks = !tracks;
        if (tracks) {
            move(Move.HOME);
        }
        return tracks;
    }

    Optional<Place> firstUnder(int cell) {
        return layout.under(window, cell, false);
    }

    Optional<Place> lastUnder(int cell) {
        return layout.under(window, cell, true);
    }

    boolean showsCursor() {
        return onCursor;
    }

    Frame draw(int cursorDots) {
        return layout.draw(window, cursorDots);
    }

    private void settle() {
        onCursor = layout.cursorIn(window) >= 0;
        cursorWhenLeft = layout.snapshot().cursor();
        deadline = Console.NEVER;
    }
}
