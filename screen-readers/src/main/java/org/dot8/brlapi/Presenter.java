package org.dot8.brlapi;

import java.util.Optional;
import org.dot8.brlapi.protocol.CursorStyle;
import org.dot8.brlapi.protocol.Picture;
import org.dot8.core.display.Frame;
import org.dot8.core.display.Screen;
import org.jspecify.annotations.Nullable;

/** Puts the clients' picture on the screen, and blinks its cursor. */
final class Presenter {
    static final long STEADY = CursorStyle.STEADY;

    private final Screen screen;
    private final Screen.Layer layer;
    private @Nullable Frame shown;
    private long shownSince;

    Presenter(Screen screen, Screen.Layer layer) {
        this.screen = screen;
        this.layer = layer;
    }

    /** Returns the milliseconds until it must be called again, or {@link #STEADY}. */
    long present(Optional<Picture> picture, CursorStyle style, long nowMillis) {
        if (picture.isEmpty()) {
            shown = null;
            screen.hide(layer);
            return STEADY;
        }
        Frame up = picture.get().withCursor();
        Frame down = picture.get().withoutCursor();
        if (!up.equals(shown)) {
            shown = up;
            shownSince = nowMillis;
            screen.show(layer, up);
        }
        long age = nowMillis - shownSince;
        screen.update(layer, style.isUpAt(age) ? up : down);
        return up.equals(down) ? STEADY : style.untilChangeAt(age);
    }
}
