package org.dot8.console;

import java.io.IOException;
import java.util.Optional;
import org.dot8.brlapi.protocol.CursorStyle;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.display.Letters;
import org.dot8.core.keys.Command;
import org.dot8.core.keys.Command.Keystroke;
import org.dot8.core.keys.Command.Modifier;
import org.dot8.core.keys.Command.Press;
import org.dot8.messages.Messages;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.Translation;
import org.jspecify.annotations.Nullable;

/** The screen reader of the text console. It has no thread and no clock: times are milliseconds that it is told. */
final class ConsoleReader {
    static final long NOTICE_MILLIS = 1500;

    private static final Messages MESSAGES = Messages.of(ConsoleReader.class);
    private static final int TERMINALS = 12;

    private final Console console;
    private final KeyInjector keys;
    private final BrailleCode code;
    private final Keepsake<Snapshot> frozen;
    private final Keepsake<String> clipboard;
    private Snapshot live = Snapshot.ofGraphics(0);
    private Snapshot seen = live;
    private DisplaySize size = DisplaySize.COMMON;
    private long now;
    private long cursorMovedAt;
    private boolean skipsBlanks;
    private @Nullable Viewport viewport;
    private @Nullable Routing routing;
    private @Nullable Place mark;
    private String notice = "";
    private long noticeEnds = Console.NEVER;

    ConsoleReader(Console console, KeyInjector keys, BrailleCode code) {
        this.console = console;
        this.keys = keys;
        this.code = code;
        frozen = new Keepsake<>(console);
        clipboard = new Keepsake<>(console);
    }

    /** Reads the console. The other methods act on what it held then. */
    void look(DisplaySize newSize, long millis) throws IOException {
        size = newSize;
        now = millis;
        Snapshot earlier = live;
        live = console.read();
        if (!live.hasShapeOf(earlier)) {
            frozen.forget();
            mark = null;
        }
        if (!live.cursor().equals(earlier.cursor())) {
            cursorMovedAt = now;
        }
        if (now >= noticeEnds) {
            noticeEnds = Console.NEVER;
        }
        // Asking is what empties it.
        clipboard.get();
        if (routing != null) {
            steer(routing, routing.advance(live, now));
        }
        layOut();
    }

    void perform(Command command) throws IOException {
        noticeEnds = Console.NEVER;
        if (command instanceof Keystroke keystroke) {
            routing = null;
            keys.press(keystroke);
        } else if (command == Command.Review.PREVIOUS_TERMINAL || command == Command.Review.NEXT_TERMINAL) {
            switchTerminal(live.terminal() + (command == Command.Review.NEXT_TERMINAL ? 1 : -1));
        } else if (viewport != null && live.isText()) {
            review(command, viewport);
        }
    }

    Frame draw(CursorStyle cursor) {
        if (viewport == null || !live.isText()) {
            return say(MESSAGES.get("graphics"));
        }
        if (noticeEnds != Console.NEVER) {
            return say(notice);
        }
        return viewport.draw(cursor.isUpAt(now - cursorMovedAt) ? cursor.dots() : 0);
    }

    /** Returns when to {@link #look} again though nothing changes, or {@link Console#NEVER}. */
    long deadline(CursorStyle cursor) {
        if (viewport == null || !live.isText()) {
            return Console.NEVER;
        }
        long deadline = Math.min(noticeEnds, viewport.deadline());
        if (routing != null) {
            deadline = Math.min(deadline, routing.deadline());
        }
        long blink = viewport.showsCursor() ? cursor.untilChangeAt(now - cursorMovedAt) : CursorStyle.STEADY;
        return blink == CursorStyle.STEADY ? deadline : Math.min(deadline, now + blink);
    }

    boolean isRouting() {
        return routing != null;
    }

    private void review(Command command, Viewport view) throws IOException {
        if (command instanceof Command.Move move) {
            view.move(move);
        } else if (command instanceof Command.Route route) {
            route(view.firstUnder(route.cell()));
        } else if (command instanceof Command.SelectStart start) {
            mark = view.firstUnder(start.cell()).orElse(null);
        } else if (command instanceof Command.SelectEnd end) {
            copyUpTo(view.lastUnder(end.cell()));
        } else if (command == Command.Review.PASTE) {
            paste();
        } else if (command == Command.Review.FREEZE) {
            toggleFreeze();
        } else if (command == Command.Review.TRACK) {
            announce(view.toggleTracking() ? "track.on" : "track.off");
        } else if (command == Command.Review.SKIP_BLANK) {
            skipsBlanks = !skipsBlanks;
            announce(skipsBlanks ? "skip.on" : "skip.off");
            layOut();
        }
    }

    private void layOut() throws IOException {
        seen = frozen.get().orElse(live);
        if (seen.isText()) {
            var layout = new Layout(seen, code, size, skipsBlanks);
            if (viewport == null) {
                viewport = new Viewport(layout);
            }
            viewport.look(layout, routing != null, now);
        }
    }

    private void route(Optional<Place> target) throws IOException {
        if (frozen.get().isPresent()) {
            announce("frozen");
        } else if (target.isPresent()) {
            routing = new Routing(target.get(), live);
            steer(routing, routing.start(now));
        }
    }

    private void steer(Routing underWay, Optional<Press> arrow) throws IOException {
        if (underWay.deadline() == Console.NEVER) {
            routing = null;
        }
        if (arrow.isPresent()) {
            keys.press(Keystroke.of(arrow.get()));
        }
    }

    private void copyUpTo(Optional<Place> end) throws IOException {
        if (mark == null || end.isEmpty()) {
            announce("copy.unmarked");
        } else {
            clipboard.keep(seen.between(mark, end.get()), seen.terminal());
        }
    }

    private void paste() throws IOException {
        String text = clipboard.get().orElse("");
        if (text.isEmpty()) {
            announce("paste.empty");
        }
        routing = null;
        for (int character : text.codePoints().toArray()) {
            if (character == '\n') {
                keys.press(Keystroke.of(Press.ENTER));
            } else if (!Character.isISOControl(character)) {
                keys.press(Keystroke.of(new Command.Symbol(character)));
            }
        }
    }

    private void toggleFreeze() throws IOException {
        if (frozen.get().isPresent()) {
            frozen.forget();
            announce("thawed");
        } else {
            frozen.keep(live, live.terminal());
            announce("frozen");
        }
        layOut();
    }

    /** This chord switches under X and Wayland too. */
    private void switchTerminal(int number) throws IOException {
        if (number >= 1 && number <= TERMINALS) {
            keys.press(Keystroke.of(Press.valueOf("F" + number), Modifier.CONTROL, Modifier.ALT));
        }
    }

    private void announce(String key) {
        notice = MESSAGES.get(key);
        noticeEnds = now + NOTICE_MILLIS;
    }

    private Frame say(String sentence) {
        Translation translation = code.translate(sentence);
        int length = translation.cells().length();
        return new Frame(
                        new DisplaySize(length, 1),
                        translation.cells(),
                        Letters.under(sentence, translation, 0, length))
                .fittedTo(size);
    }
}
