package org.dot8.louis.child;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A liblouis table in a child process, for a program that must outlive its crashes. A child that dies or passes its
 * time limit is replaced in the background, and until then translating fails at once. Safe to share between threads.
 */
public final class LouisProcess implements BrailleCode, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LouisProcess.class);
    private static final Messages MESSAGES = Messages.of(LouisProcess.class);
    private static final Duration TIME_TO_START = Duration.ofSeconds(20);
    private static final Duration TIME_PER_CHARACTER = Duration.ofNanos(50_000);
    private static final Duration TYPING_WAITS = Duration.ofSeconds(5);
    private static final Duration REST = Duration.ofSeconds(10);
    private static final int ATTEMPTS = 3;

    @FunctionalInterface
    private interface Question<T> {
        T askOf(Child child, Duration limit) throws IOException;
    }

    private final String name;
    private final String table;
    private final Duration patience;
    private final Runnable onReturn;
    private volatile boolean eightDot;

    // Guarded by this.
    private @Nullable Child ready;
    private @Nullable Child newest;
    private boolean starting;
    private boolean closed;
    private long restsUntil = System.nanoTime();
    private String suspect = "";
    private int childrenLostToSuspect;

    /**
     * Starts no process before {@link #start} or the first translation.
     *
     * @param name the user's word for the liblouis {@code table}
     * @param patience how long a line may take
     * @param onReturn hears, on another thread, that translating works after it has failed
     */
    public LouisProcess(String name, String table, Duration patience, Runnable onReturn) {
        this.name = name;
        this.table = table;
        this.patience = patience;
        this.onReturn = onReturn;
    }

    /** Starts a child and waits for it, so that a table that does not load is reported. */
    public void start() throws IOException {
        Child child = spawn();
        try {
            eightDot = child.open(table, TIME_TO_START);
        } catch (IOException e) {
            child.kill();
            throw e;
        }
        synchronized (this) {
            ready = closed ? null : child;
        }
        child.onExit(() -> replace(child, MESSAGES.get("ended")));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean eightDot() {
        return eightDot;
    }

    @Override
    public Translation translate(CharSequence characters) {
        String text = characters.toString();
        return ask(text, (child, limit) -> child.translate(text, limit));
    }

    /** Waits some seconds for a new child: a line can be shown again later, but typed cells come only once. */
    @Override
    public String translateBack(Cells cells) {
        Question<String> question = (child, limit) -> child.translateBack(cells, limit);
        try {
            return ask(cells.toUnicode(), question);
        } catch (UncheckedIOException away) {
            awaitStart();
            return ask(cells.toUnicode(), question);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        ready = null;
        if (newest != null) {
            newest.kill();
        }
    }

    private synchronized <T> T ask(String input, Question<T> question) {
        Child child = ready;
        // A line that brings liblouis down each time would otherwise cost a new process at every redraw.
        if (child == null || (childrenLostToSuspect > 1 && input.equals(suspect))) {
            startInBackground();
            throw new UncheckedIOException(MESSAGES.failure("away"));
        }
        try {
            T answer = question.askOf(child, patience.plus(TIME_PER_CHARACTER.multipliedBy(input.length())));
            childrenLostToSuspect = input.equals(suspect) ? 0 : childrenLostToSuspect;
            return answer;
        } catch (Child.Refusal e) {
            throw new UncheckedIOException(e);
        } catch (IOException e) {
            childrenLostToSuspect = input.equals(suspect) ? childrenLostToSuspect + 1 : 1;
            suspect = input;
            replace(child, Dot8Exception.describe(e));
            throw new UncheckedIOException(e);
        }
    }

    private synchronized Child spawn() throws IOException {
        if (closed) {
            throw MESSAGES.failure("away");
        }
        newest = new Child();
        return newest;
    }

    private synchronized void replace(Child lost, String why) {
        lost.kill();
        if (lost.equals(ready)) {
            LOG.warn("{}", why);
            ready = null;
            startInBackground();
        }
    }

    private synchronized void startInBackground() {
        if (ready == null && !starting && !closed && System.nanoTime() - restsUntil >= 0) {
            starting = true;
            Child.daemon("louis-starter", this::restart).start();
        }
    }

    private void restart() {
        boolean started = false;
        for (int attempt = 1; attempt <= ATTEMPTS && !started; attempt++) {
            try {
                start();
                started = true;
            } catch (IOException e) {
                giveUpIf(attempt == ATTEMPTS, e);
            }
        }
        synchronized (this) {
            starting = false;
            // The new child may have died already, while its replacement was barred.
            startInBackground();
            notifyAll();
        }
        if (started) {
            onReturn.run();
        }
    }

    /** No timer tries again: the first line after the rest does. */
    private synchronized void giveUpIf(boolean lastAttempt, IOException problem) {
        if (lastAttempt && !closed) {
            LOG.warn("{}", Dot8Exception.describe(problem));
            restsUntil = System.nanoTime() + REST.toNanos();
        }
    }

    private synchronized void awaitStart() {
        long end = System.nanoTime() + TYPING_WAITS.toNanos();
        try {
            while (starting && end - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
