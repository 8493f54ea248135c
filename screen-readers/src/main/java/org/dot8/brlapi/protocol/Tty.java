package org.dot8.brlapi.protocol;

import java.util.List;
import org.dot8.core.display.DisplaySize;

/** What a client has in tty mode, and loses on leaving it. */
final class Tty {
    final List<Integer> path;
    final Canvas canvas;
    final Window window = new Window();
    final KeyRanges keys = new KeyRanges();
    boolean hasOutput;

    Tty(List<Integer> path, DisplaySize size) {
        this.path = path;
        this.canvas = new Canvas(size);
    }
}
