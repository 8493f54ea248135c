package org.dot8.console;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.dot8.brlapi.protocol.CursorStyle;
import org.dot8.core.device.Threads;
import org.dot8.core.display.Origin;
import org.dot8.core.display.Screen;
import org.dot8.core.keys.Command;
import org.dot8.core.keys.Command.Review;
import org.dot8.messages.Dot8Exception;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The console's place on the screen, beneath everything else, and the way into the system for keys that nobody takes.
 * One thread does all the reading and typing, so that a paste and the keys after it stay in order.
 */
public final class ConsoleLayer implements Screen.Layer, Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(ConsoleLayer.class);
    private static final int MAX_WAITING_COMMANDS = 4096;

    /** After this many changes in a row it is a flood, which is not worth more than a look every so often. */
    private static final int FLOOD_CHANGES = 4;

    private static final long FLOOD_PAUSE_MILLIS = 20;
    private static final long RETRY_MILLIS = 1000;

    private final Screen screen;
    private final Console console;
    private final KeyInjector keys;
    private final ConsoleReader reader;
    private final BlockingQueue<Command> commands = new LinkedBlockingQueue<>(MAX_WAITING_COMMANDS);
    private final Thread thread = Threads.unstarted("console", this::run);
    private volatile CursorStyle cursor = CursorStyle.DEFAULT;
    private int changesInARow;
    private String lastComplaint = "";

    /** It closes the console and the injector in the end. */
    public ConsoleLayer(Screen screen, Console console, KeyInjector keys) {
        this.screen = screen;
        this.console = console;
        this.keys = keys;
        reader = new ConsoleReader(console, this::inject, screen.code());
    }

    public void start() {
        screen.add(this);
        screen.lastResort(this::submit);
        thread.start();
    }

    public void use(CursorStyle style) {
        cursor = style;
        console.wake();
    }

    @Override
    public boolean perform(Command command, Origin origin) {
        boolean switches = command == Review.PREVIOUS_TERMINAL || command == Review.NEXT_TERMINAL;
        // Whoever chooses what is copied chooses what a paste will type.
        boolean types = switches
                || command == Review.PASTE
                || command instanceof Command.Route
                || command instanceof Command.SelectStart
                || command instanceof Command.SelectEnd;
        boolean looks = command instanceof Command.Move
                || command == Review.FREEZE
                || command == Review.SKIP_BLANK
                || command == Review.TRACK;
        boolean taken = (looks || (types && origin == Origin.DEVICE)) && (switches || screen.isShown(this));
        if (taken) {
            submit(command);
        }
        return taken;
    }

    @Override
    public void displaysChanged() {
        console.wake();
    }

    @Override
    public void codeChanged() {
        console.wake();
    }

    @Override
    public boolean isConfidential() {
        return true;
    }

    @Override
    public void close() throws IOException {
        screen.lastResort(keystroke -> {});
        screen.remove(this);
        try (console;
                keys) {
            thread.interrupt();
            console.wake();
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void submit(Command command) {
        if (commands.offer(command)) {
            console.wake();
        }
    }

    private void run() {
        try {
            while (!Thread.interrupted()) {
                try {
                    await(refresh());
                } catch (IOException | RuntimeException e) {
                    complain(e);
                    Thread.sleep(RETRY_MILLIS);
                }
            }
        } catch (InterruptedException closed) {
            LOG.debug("No longer reading the console");
        }
    }

    /** Returns when to do so again though nothing changes. */
    private long refresh() throws IOException {
        List<Command> waiting = new ArrayList<>();
        commands.drainTo(waiting);
        reader.look(screen.size(), now());
        for (Command command : waiting) {
            reader.perform(command);
        }
        if (!waiting.isEmpty() || reader.isRouting()) {
            changesInARow = 0;
        }
        CursorStyle style = cursor;
        // Never show(), which would cover a screen reader.
        screen.update(this, reader.draw(style));
        return reader.deadline(screen.isShown(this) ? style : CursorStyle.DEFAULT);
    }

    private void await(long deadline) throws IOException, InterruptedException {
        long start = now();
        console.await(deadline == Console.NEVER ? deadline : Math.max(0, deadline - start));
        long rest = start + FLOOD_PAUSE_MILLIS - now();
        changesInARow = rest > 0 ? Math.min(changesInARow + 1, FLOOD_CHANGES) : 0;
        if (changesInARow == FLOOD_CHANGES) {
            Thread.sleep(rest);
        }
    }

    /** A key that cannot be typed must not keep the console from being read. */
    private void inject(Command.Keystroke keystroke) {
        try {
            keys.press(keystroke);
        } catch (IOException e) {
            complain(e);
        }
    }

    private void complain(Exception problem) {
        // An unforeseen exception's message might quote the screen.
        String complaint = problem instanceof IOException
                ? Dot8Exception.describe(problem)
                : problem.getClass().getName() + " " + List.of(problem.getStackTrace());
        if (!complaint.equals(lastComplaint)) {
            lastComplaint = complaint;
            LOG.warn("{}", complaint);
        }
    }

    private static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }
}
