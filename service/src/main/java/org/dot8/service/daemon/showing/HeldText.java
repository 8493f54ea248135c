package org.dot8.service.daemon.showing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.dot8.core.display.Screen;
import org.dot8.reading.Book;
import org.dot8.reading.Cue;
import org.dot8.reading.Pager;
import org.dot8.reading.TextLayer;
import org.dot8.tables.BrailleCode;
import org.jspecify.annotations.Nullable;

/** A text that the daemon keeps in memory and pans by itself, after its sender has gone. */
final class HeldText {
    private final TextLayer layer;
    private final Consumer<HeldText> onDismissed;
    private @Nullable Pager pager;

    HeldText(Screen screen, Consumer<HeldText> onDismissed) {
        this.onDismissed = onDismissed;
        layer = new TextLayer(screen, this::follow);
    }

    synchronized void show(String text, BrailleCode code) throws IOException {
        pager = new Pager(Book.of(text), code, layer.attach());
        layer.draw(pager.frame());
    }

    void remove() {
        layer.detach();
    }

    private synchronized void follow(Cue cue) {
        if (cue instanceof Cue.Dismissed) {
            pager = null;
            onDismissed.accept(this);
        }
        if (pager == null) {
            return;
        }
        try {
            cue.applyTo(pager);
            layer.draw(pager.frame());
        } catch (IOException neverInMemory) {
            throw new UncheckedIOException(neverInMemory);
        }
    }
}
