package org.dot8.core.display;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.dot8.core.device.Threads;
import org.dot8.core.keys.ChordDetector;
import org.dot8.core.keys.Chords;
import org.dot8.core.keys.Command;
import org.dot8.core.keys.Command.Switch;
import org.dot8.core.keys.KeyPress;
import org.dot8.core.keys.KeyRepeat;
import org.dot8.core.keys.Typist;
import org.dot8.tables.BrailleTable;

/**
 * Takes one display's keys to the screen. Each has its own, so that what a program began never ends as a device's
 * keystroke. Its thread wakes only for a key that may be held, or to type in a code that may be slow.
 */
final class Keyboard {
    private final Origin origin;
    private final DisplaySize ownSize;
    private final Screen screen;
    private final LearnMode learnMode;
    private final Typist typist;
    private final ScheduledThreadPoolExecutor worker =
            new ScheduledThreadPoolExecutor(1, work -> Threads.unstarted("keyboard", work));

    /** How many presses wait for the worker. Later ones queue behind them, so the typist has one thread at a time. */
    private final AtomicInteger queued = new AtomicInteger();

    // Guarded by this.
    private final ChordDetector detector;
    private OptionalLong alarm = OptionalLong.empty();

    Keyboard(
            Origin origin,
            DisplaySize ownSize,
            Screen screen,
            LearnMode learnMode,
            Supplier<Chords> chords,
            Supplier<KeyRepeat> repeat) {
        this.origin = origin;
        this.ownSize = ownSize;
        this.screen = screen;
        this.learnMode = learnMode;
        typist = new Typist(this::perform);
        detector = new ChordDetector(chords, repeat, this::pressed);
        worker.execute(() -> rehearse(chords, repeat));
    }

    synchronized void keysHeld(Set<String> keys) {
        if (!worker.isShutdown()) {
            detector.update(keys, System.nanoTime());
        }
    }

    /** Comes after the changes that arrived together. A key that came up again among them then wakes no thread. */
    synchronized void awaitHolding() {
        if (!worker.isShutdown()) {
            setAlarm();
        }
    }

    synchronized void dropKeys() {
        detector.drop();
    }

    synchronized void close() {
        detector.drop();
        worker.shutdown();
    }

    private synchronized void tick(long due) {
        if (alarm.equals(OptionalLong.of(due))) {
            alarm = OptionalLong.empty();
        }
        detector.tick(System.nanoTime());
        setAlarm();
    }

    /** An alarm that is early does no harm, so most keys need not wake the worker to move it. */
    private void setAlarm() {
        OptionalLong deadline = detector.deadline();
        if (deadline.isPresent() && (alarm.isEmpty() || deadline.getAsLong() - alarm.getAsLong() < 0)) {
            long due = deadline.getAsLong();
            alarm = deadline;
            var unused = worker.schedule(() -> tick(due), due - System.nanoTime(), TimeUnit.NANOSECONDS);
        }
    }

    /** Reads the key map and loads the classes, for which the user's first key would otherwise wait. */
    private static void rehearse(Supplier<Chords> chords, Supplier<KeyRepeat> repeat) {
        var detector = new ChordDetector(chords, repeat, press -> {});
        for (String key : List.of(Chords.ROUTE + 0, "Dot1")) {
            detector.update(Set.of(key), 0);
            detector.update(Set.of(), 0);
        }
    }

    private void pressed(KeyPress onDisplay) {
        var press = new KeyPress(onDisplay.keys(), onDisplay.command().flatMap(this::onScreen), onDisplay.held());
        screen.keyPressed(press);
        if (learnMode.takes(press) || press.command().isEmpty()) {
            return;
        }
        Command command = press.command().get();
        long now = System.nanoTime();
        boolean quick = screen.code().current() instanceof BrailleTable;
        // A move leaves a six-dot word open, so that a number goes on after a pan.
        boolean onlyMoves = !quick && command instanceof Command.Move;
        Runnable work = onlyMoves ? () -> perform(command) : () -> carryOut(command, press.held(), now);
        if (queued.get() == 0 && (quick || onlyMoves)) {
            work.run();
        } else {
            queue(work);
        }
    }

    private void queue(Runnable work) {
        queued.incrementAndGet();
        worker.execute(() -> {
            try {
                work.run();
            } finally {
                queued.decrementAndGet();
            }
        });
    }

    private void carryOut(Command command, Set<Command.Modifier> held, long now) {
        ScreenCode code = screen.code();
        typist.begin(now, held);
        if (command instanceof Command.Dots dots) {
            if (typist.hasModifiers() || !perform(dots)) {
                typist.type(dots.cell(), code.current(), code.table());
            }
        } else if (command instanceof Command.Press press) {
            typist.press(press);
        } else if (command instanceof Command.Modifier modifier) {
            typist.stick(modifier);
        } else if (command == Switch.UNSTICK) {
            typist.unstick();
        } else {
            typist.endWord();
            if (command == Switch.SWITCH_CODE) {
                code.switchTo(!code.isInSixDots());
            } else if (command == Switch.SIX_DOTS || command == Switch.EIGHT_DOTS) {
                code.switchTo(command == Switch.SIX_DOTS);
            } else {
                perform(command);
            }
        }
    }

    private boolean perform(Command command) {
        return screen.perform(command, origin);
    }

    private Optional<Command> onScreen(Command command) {
        if (command instanceof Command.Route route) {
            return onScreen(route.cell(), Command.Route::new);
        }
        if (command instanceof Command.SelectStart start) {
            return onScreen(start.cell(), Command.SelectStart::new);
        }
        return command instanceof Command.SelectEnd end
                ? onScreen(end.cell(), Command.SelectEnd::new)
                : Optional.of(command);
    }

    /** A display that is larger than the screen has keys with nothing under them. */
    private Optional<Command> onScreen(int cell, IntFunction<Command> command) {
        int row = cell / ownSize.columns();
        int column = cell % ownSize.columns();
        DisplaySize size = screen.size();
        return row < size.rows() && column < size.columns()
                ? Optional.of(command.apply(row * size.columns() + column))
                : Optional.empty();
    }
}
