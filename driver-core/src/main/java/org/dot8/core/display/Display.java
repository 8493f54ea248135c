package org.dot8.core.display;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.device.Threads;
import org.dot8.core.device.Transport;
import org.dot8.core.display.Conversation.News;
import org.dot8.core.display.DisplayStatus.Offline;
import org.dot8.core.display.DisplayStatus.Online;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the display at one port connected, on a thread of its own, so that a hung device delays nobody else. */
final class Display implements Screen.Observer {
    private static final Logger LOG = LoggerFactory.getLogger(Display.class);
    private static final Messages MESSAGES = Messages.of(Display.class);
    private static final Duration RETRY = Duration.ofMillis(200);
    private static final Duration TIME_TO_CLOSE = Duration.ofMillis(400);

    /** A new device's node appears before it may be opened, so a refusal is logged only once it has lasted. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private static final Duration GRACE_WHILE_SETTLING = Duration.ofSeconds(30);

    interface Listener {
        void statusChanged();

        Keyboard keyboardOf(Online display);
    }

    private final DisplayPort port;
    private final Listener listener;
    private final Repeats repeats = new Repeats();
    private volatile DisplayStatus status;
    private volatile @Nullable Keyboard keyboard;

    /** Since when the display has been awaited; null while it is online. */
    private volatile @Nullable Long awaitedSince = System.nanoTime();

    // Guarded by this. The screen calls in with its own lock held, so nothing under this one may call out.
    private final Patience patience = new Patience();
    private @Nullable DisplaySession session;
    private @Nullable Frame frame;
    private @Nullable Thread reopener;
    private boolean nudged;
    private boolean closed;

    Display(DisplayPort port, Listener listener) {
        this.port = port;
        this.listener = listener;
        this.status = new DisplayStatus.Opening(port);
    }

    /** Starts once the displays that this one replaces have let go of what may be the same device. */
    void startAfter(List<Thread> closers) {
        Threads.start("display-writer", () -> keepConnected(closers));
    }

    /** Waits for the threads that {@link #close} returned, but not for a hung device. */
    static void awaitClosing(List<Thread> closers) throws InterruptedException {
        long end = System.nanoTime() + TIME_TO_CLOSE.toNanos();
        for (Thread closer : closers) {
            TimeUnit.NANOSECONDS.timedJoin(closer, end - System.nanoTime());
        }
    }

    DisplayStatus status() {
        return status;
    }

    /** Tells a waiting display that its device may have come. */
    synchronized void nudge() {
        nudged = true;
        if (status instanceof Offline offline && isAbsence(offline.problem())) {
            awaitedSince = System.nanoTime();
        }
        patience.renew();
        notifyAll();
    }

    /** Starts over with a device that may have been reset unseen. Unless that fails, it counts as online throughout. */
    synchronized void reopen() {
        DisplaySession old = session;
        if (old != null && reopener == null) {
            reopener = Threads.start("display-closer", () -> leave(old));
        }
        nudge();
    }

    @Override
    public synchronized void frameShown(Frame newest) {
        frame = newest;
        patience.renew();
        notifyAll();
        if (session != null) {
            session.show(newest);
        }
    }

    boolean awaitShown(Duration limit) throws InterruptedException {
        Optional<DisplaySession> current = session();
        return current.isPresent() && current.get().awaitShown(limit);
    }

    /** Starts to close the display, which a hung device can drag out, and returns the thread that does it. */
    synchronized Thread close() {
        if (status instanceof Online) {
            LOG.info("{}", MESSAGES.get("closed", port.address()));
        }
        closed = true;
        nudge();
        Optional<DisplaySession> last = session();
        return Threads.start("display-closer", () -> last.ifPresent(Display::leave));
    }

    private static void leave(DisplaySession last) {
        try {
            last.leave();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized Optional<DisplaySession> session() {
        return Optional.ofNullable(session);
    }

    private void keepConnected(List<Thread> closers) {
        try {
            awaitClosing(closers);
            while (beginAttempt()) {
                try {
                    serveOnce();
                } catch (IOException e) {
                    recoverFrom(e);
                } catch (RuntimeException | LinkageError e) {
                    recoverFrom(MESSAGES.failure(e, "driver.failed", port.address(), e));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean beginAttempt() {
        nudged = false;
        return !closed;
    }

    /** Each connection has a new conversation, so that no key stays down across a replug. */
    private void serveOnce() throws IOException, InterruptedException {
        DisplayProtocol protocol = port.newProtocol();
        Transport transport = port.open();
        var conversation = new Conversation(port.address(), protocol, System.nanoTime());
        var opened = new DisplaySession(port.address(), transport, conversation, this::hear);
        if (!adopt(opened)) {
            transport.close();
            return;
        }
        if (status instanceof DisplayStatus.Opening) {
            report(new DisplayStatus.Greeting(port));
        }
        try {
            opened.run();
        } finally {
            closeKeyboard();
        }
    }

    private synchronized boolean adopt(DisplaySession opened) {
        session = opened;
        if (frame != null) {
            opened.show(frame);
        }
        return !closed;
    }

    private void hear(List<News> all) {
        for (News news : all) {
            hear(news);
        }
        Keyboard current = keyboard;
        if (current != null) {
            current.awaitHolding();
        }
    }

    private void hear(News news) {
        Keyboard current = keyboard;
        if (news instanceof News.Keys keys) {
            if (status instanceof Online && current != null) {
                current.keysHeld(keys.held());
            }
        } else if (news instanceof News.Ready ready) {
            awaitedSince = null;
            var online = new Online(port, Messages.printable(ready.model()), ready.size());
            if (!online.equals(status)) {
                closeKeyboard();
                report(online);
                String sentence = MESSAGES.get(
                        "online", online.model(), port.address(), ready.size().cells());
                if (repeats.isNew(sentence, System.nanoTime())) {
                    LOG.info("{}", sentence);
                }
            }
            keyboard = keyboard == null ? listener.keyboardOf(online) : keyboard;
        } else if (news instanceof News.Silent || news instanceof News.Garbled) {
            IOException problem =
                    MESSAGES.failure(news instanceof News.Silent ? "silent" : "garbled", port.address(), port.driver());
            warnOnce(problem);
            report(new Offline(port, problem));
        } else if (news instanceof News.Stuck stuck) {
            LOG.warn("{}", MESSAGES.get("row.stuck", port.address(), stuck.row() + 1));
        } else if (status instanceof Online && current != null) {
            current.dropKeys();
        }
    }

    /** A key that was held when the display went must not go on repeating. */
    private void closeKeyboard() {
        Keyboard old = keyboard;
        keyboard = null;
        if (old != null) {
            old.close();
        }
    }

    private void recoverFrom(IOException problem) throws InterruptedException {
        DisplaySession ended;
        Thread closer;
        synchronized (this) {
            ended = session;
            closer = reopener;
            session = null;
            reopener = null;
            if (closed) {
                return;
            }
        }
        if (ended != null && ended.hasShownAFrame()) {
            repeats.displayWorked();
        }
        if (closer != null) {
            awaitedSince = System.nanoTime();
            awaitClosing(List.of(closer));
            return;
        }
        boolean mayPass = isInGrace();
        if (!mayPass) {
            warnOnce(problem);
        }
        if (awaitedSince == null) {
            awaitedSince = System.nanoTime();
        }
        report(new Offline(port, problem));
        awaitNextAttempt(!mayPass && isAbsence(problem));
    }

    private static boolean isAbsence(IOException problem) {
        return problem instanceof DeviceUnavailableException unavailable
                && unavailable.reason() == DeviceUnavailableException.Reason.ABSENT;
    }

    private boolean isInGrace() {
        Long since = awaitedSince;
        return since != null
                && System.nanoTime() - since < (port.isSettling() ? GRACE_WHILE_SETTLING : GRACE).toNanos();
    }

    /** The coming of an absent device is announced; the recovery of a present one, or udev's letting us in, is not. */
    private synchronized void awaitNextAttempt(boolean absent) throws InterruptedException {
        patience.spend();
        long since = System.nanoTime();
        while (!nudged) {
            long timeLeft = patience.stretch(RETRY).toNanos() - (System.nanoTime() - since);
            if (absent) {
                wait();
            } else if (timeLeft > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, timeLeft);
            } else {
                return;
            }
        }
    }

    private void warnOnce(IOException problem) {
        String sentence = Dot8Exception.describe(problem);
        if (repeats.isNew(sentence, System.nanoTime())) {
            LOG.warn("{}", sentence);
            LOG.debug("Cause:", problem);
        }
    }

    private void report(DisplayStatus newStatus) {
        status = newStatus;
        listener.statusChanged();
    }
}
