package org.dot8.reading;

import java.io.IOException;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.keys.Command.Move;

/** What the displays ask of whoever shows a text. */
public sealed interface Cue {
    record Moved(Move move) implements Cue {}

    record Resized(DisplaySize size) implements Cue {}

    /** The screen's code has been switched, or is back after a failure. */
    record Recoded(String table) implements Cue {}

    record Dismissed() implements Cue {}

    default void applyTo(Pager pager) throws IOException {
        if (this instanceof Moved moved) {
            pager.move(moved.move());
        } else if (this instanceof Resized resized) {
            pager.resize(resized.size());
        } else if (this instanceof Recoded) {
            pager.goTo(pager.place());
        }
    }
}
