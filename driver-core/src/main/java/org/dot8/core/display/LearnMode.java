package org.dot8.core.display;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.dot8.core.keys.Command;
import org.dot8.core.keys.KeyHelp;
import org.dot8.core.keys.KeyPress;
import org.dot8.messages.Messages;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;

/**
 * Names each key on the display instead of obeying it. The pan keys are among them, so the rest of a long line comes
 * when its key is pressed again. It ends by itself too, for whoever came in by accident.
 */
final class LearnMode implements Screen.Layer {
    private static final Messages MESSAGES = Messages.of(LearnMode.class);
    private static final Duration IDLE = Duration.ofSeconds(20);

    private final Screen screen;
    private boolean active;
    private long presses;
    private String line = "";
    private int start;

    LearnMode(Screen screen) {
        this.screen = screen;
    }

    /** Returns false if the key is to be obeyed. */
    synchronized boolean takes(KeyPress press) {
        boolean toggles = press.command().orElse(null) == Command.Switch.LEARN;
        if (!active && !toggles) {
            return false;
        }
        long thisPress = ++presses;
        if (active && toggles) {
            leaveAfter(thisPress);
            return true;
        }
        if (toggles) {
            active = true;
            screen.add(this);
        }
        say(toggles ? MESSAGES.get("learn") : KeyHelp.describe(press, screen.code()));
        CompletableFuture.delayedExecutor(IDLE.toSeconds(), TimeUnit.SECONDS, Runnable::run)
                .execute(() -> leaveAfter(thisPress));
        return true;
    }

    @Override
    public boolean perform(Command command, Origin origin) {
        return false;
    }

    @Override
    public void displaysChanged() {}

    private synchronized void leaveAfter(long lastPress) {
        if (presses == lastPress) {
            active = false;
            line = "";
            screen.remove(this);
        }
    }

    private void say(String text) {
        DisplaySize size = screen.size();
        Translation translation = screen.code().translate(text);
        byte[] all = translation.cells().toByteArray();
        start = text.equals(line) && start + size.cells() < all.length ? start + size.cells() : 0;
        line = text;
        var letters = new StringBuilder();
        for (int cell = start; cell < start + size.cells(); cell++) {
            boolean first = cell < all.length && translation.cellIndex(translation.textOffset(cell)) == cell;
            letters.appendCodePoint(first ? text.codePointAt(translation.textOffset(cell)) : ' ');
        }
        Cells cells = Cells.of(Arrays.copyOfRange(all, start, start + size.cells()));
        screen.show(this, new Frame(size, cells, letters.toString()));
    }
}
