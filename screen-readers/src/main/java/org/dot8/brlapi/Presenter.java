package org.dot8.brlapi;

import java.util.Optional;
import org.dot8.brlapi.protocol.CursorStyle;
import org.dot8.brlapi.protocol.Picture;
import org.dot8.core.display.Frame;
import org.dot8.core.display.Screen;
import org.jspecify.annotations.Nullable;

/** Puts the clients' picture on the screen, and blinks its cursor. */
final class Presenter {
    /** Nothing will change by itself, so no timer is needed. */
    static final long STEADY = 0;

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
        long upTime = (long) style.periodMillis() * style.percentUp() / 100;
        if (!style.blinks() || up.equals(down) || upTime == style.periodMillis()) {
            screen.update(layer, up);
            return STEADY;
        }
        long phase = (nowMillis - shownSince) % style.periodMillis();
        screen.update(layer, phase < upTime ? up : down);
        return upTime == 0 ? STEADY : (phase < upTime ? upTime : style.periodMillis()) - phase;
    }
}
