package org.dot8.reading;

import java.util.function.Consumer;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.display.Origin;
import org.dot8.core.display.Screen;
import org.dot8.core.keys.Command;
import org.jspecify.annotations.Nullable;

/**
 * A text's place on the screen. It takes the keys that move, and steps behind a screen reader at any other key. That is
 * decided here, so it happens even if the process that supplies the text has hung.
 */
public final class TextLayer implements Screen.Layer {
    private final Screen screen;
    private final Consumer<Cue> cues;
    private @Nullable Frame frame;

    /** {@code cues} must not block. */
    public TextLayer(Screen screen, Consumer<Cue> cues) {
        this.screen = screen;
        this.cues = cues;
    }

    /** Hears of sizes from now on, and returns the present one. */
    public DisplaySize attach() {
        screen.add(this);
        return screen.size();
    }

    public void detach() {
        screen.remove(this);
    }

    /** Only the first frame comes to the top by itself; a later one may be no more than a change of size. */
    public synchronized void draw(Frame next) {
        if (frame == null) {
            screen.show(this, next);
        } else {
            screen.update(this, next);
        }
        frame = next;
    }

    @Override
    public boolean perform(Command command, Origin origin) {
        if (!screen.isShown(this)) {
            return command == Command.Switch.READER && raise();
        }
        if (command.equals(Command.Keystroke.of(Command.Press.ESCAPE))) {
            detach();
            cues.accept(new Cue.Dismissed());
            return true;
        }
        if (command instanceof Command.Move move && move != Command.Move.HOME) {
            cues.accept(new Cue.Moved(move));
            return true;
        }
        // Both ends of a selection come together, and the second must not reach another layer either.
        if (!(command instanceof Command.SelectStart)) {
            screen.lower(this);
        }
        // A routing key was aimed at this text, and must not click on whatever lies under it.
        return command == Command.Switch.READER
                || command instanceof Command.Route
                || command instanceof Command.SelectStart
                || command instanceof Command.SelectEnd;
    }

    @Override
    public void displaysChanged() {
        cues.accept(new Cue.Resized(screen.size()));
    }

    @Override
    public void codeChanged() {
        cues.accept(new Cue.Recoded(screen.code().name()));
    }

    private synchronized boolean raise() {
        if (frame == null) {
            return false;
        }
        screen.show(this, frame);
        return true;
    }
}
