package org.dot8.brlapi.protocol;

import java.util.List;
import org.dot8.core.display.DisplaySize;
import org.jspecify.annotations.Nullable;

/** What a client has in tty mode, and loses on leaving it. */
final class Tty {
    final List<Integer> path;
    final Canvas canvas;
    final Window window = new Window();
    KeyRanges keys = new KeyRanges();
    boolean hasOutput;

    /** What is under the user's fingers, which with a slow code may lag behind the canvas. */
    @Nullable
    Rendering rendering;

    /** Whether the canvas or the code has changed since the last translation began. */
    boolean stale = true;

    /** Whether the rendering is a draft's, which may have come back after a switch to a table. */
    boolean drafted;

    private final Runnable onTranslated;

    Tty(List<Integer> path, DisplaySize size, Runnable onTranslated) {
        this.path = path;
        this.canvas = new Canvas(size);
        this.onTranslated = onTranslated;
    }

    void translated(Rendering newest) {
        rendering = newest;
        drafted = true;
        onTranslated.run();
    }
}
