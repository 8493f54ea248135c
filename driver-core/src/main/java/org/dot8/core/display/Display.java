package org.dot8.core.display;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.display.DisplayEvent.Identified;
import org.dot8.core.display.DisplayEvent.KeysHeld;
import org.dot8.core.display.DisplayEvent.Routed;
import org.dot8.core.display.DisplayStatus.Offline;
import org.dot8.core.display.DisplayStatus.Online;
import org.dot8.core.keys.ChordDetector;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the display at one port connected, on a thread of its own, so that a hung device delays nobody else. */
final class Display implements Screen.Observer {
    private static final Logger LOG = LoggerFactory.getLogger(Display.class);
    private static final Messages MESSAGES = Messages.of(Display.class);

    /** Nothing announces that a device which is present but failing has recovered, or that udev has let us in. */
    private static final Duration RETRY = Duration.ofMillis(200);

    interface Listener {
        void statusChanged();

        void chordPressed(Online display, Set<String> keys);

        void routingKeyPressed(Online display, int cell);
    }

    private final DisplayPort port;
    private final Listener listener;
    private final Semaphore nudges = new Semaphore(0);
    private volatile DisplayStatus status;
    private volatile boolean closed;
    private @Nullable DisplaySession session;
    private @Nullable Frame frame;

    Display(DisplayPort port, Listener listener) {
        this.port = port;
        this.listener = listener;
        this.status = new DisplayStatus.Opening(port);
    }

    void start() {
        var thread = new Thread(this::keepConnected, "display-writer");
        thread.setDaemon(true);
        thread.start();
    }

    DisplayStatus status() {
        return status;
    }

    /** Tells a waiting display that its device may have come. */
    void nudge() {
        nudges.release();
    }

    @Override
    public synchronized void frameShown(Frame newest) {
        frame = newest;
        if (session != null) {
            session.show(newest);
        }
    }

    boolean awaitShown(Duration limit) throws InterruptedException {
        Optional<DisplaySession> current = session();
        return current.isPresent() && current.get().awaitShown(limit);
    }

    void close() {
        closed = true;
        nudge();
        session().ifPresent(DisplaySession::close);
    }

    private synchronized Optional<DisplaySession> session() {
        return Optional.ofNullable(session);
    }

    private void keepConnected() {
        try {
            while (!closed) {
                nudges.drainPermits();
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

    private void serveOnce() throws IOException, InterruptedException {
        DisplayProtocol protocol = port.newProtocol();
        // A new detector for each connection, so that no key stays down across a replug.
        var chords = new ChordDetector();
        var opened = new DisplaySession(port, port.open(), protocol, event -> dispatch(event, chords));
        synchronized (this) {
            session = opened;
            if (frame != null) {
                opened.show(frame);
            }
        }
        if (closed) {
            opened.close();
        } else if (status instanceof DisplayStatus.Opening) {
            report(new DisplayStatus.Greeting(port));
        }
        opened.run();
    }

    private void dispatch(DisplayEvent event, ChordDetector chords) {
        if (event instanceof Identified identified) {
            var online = new Online(port, Messages.printable(identified.model()), identified.size());
            if (!online.equals(status)) {
                report(online);
                LOG.info(
                        "{}",
                        MESSAGES.get(
                                "online",
                                online.model(),
                                port.address(),
                                online.size().cells()));
            }
        } else if (status instanceof Online online) {
            if (event instanceof KeysHeld held) {
                chords.update(held.group(), held.keys()).ifPresent(keys -> listener.chordPressed(online, keys));
            } else if (event instanceof Routed routed) {
                listener.routingKeyPressed(online, routed.cell());
            }
        }
    }

    private void recoverFrom(IOException problem) throws InterruptedException {
        String sentence = Dot8Exception.describe(problem);
        boolean repeated = status instanceof Offline before
                && Dot8Exception.describe(before.problem()).equals(sentence);
        if (!repeated && !closed) {
            LOG.warn("{}", sentence);
            LOG.debug("Cause:", problem);
        }
        report(new Offline(port, problem));
        if (closed) {
            return;
        }
        if (problem instanceof DeviceUnavailableException unavailable
                && unavailable.reason() == DeviceUnavailableException.Reason.ABSENT) {
            nudges.acquire();
        } else if (nudges.tryAcquire(RETRY.toMillis(), TimeUnit.MILLISECONDS)) {
            LOG.debug("Trying {} again early", port.address());
        }
    }

    private void report(DisplayStatus newStatus) {
        status = newStatus;
        listener.statusChanged();
    }
}
