package org.dot8.core.display;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.dot8.core.device.Transport;
import org.dot8.core.display.DisplayEvent.Identified;
import org.dot8.core.display.DisplayEvent.Send;
import org.dot8.messages.Messages;
import org.jspecify.annotations.Nullable;

/**
 * One connection to a display, from the handshake to the first failure. The thread in {@link #run} writes and a second
 * one reads. Only the newest frame waits to be written, and only once the line is free, so a slow display skips frames
 * instead of falling behind.
 */
final class DisplaySession {
    private static final Messages MESSAGES = Messages.of(DisplaySession.class);
    private static final int GREETINGS = 6;
    private static final Duration ANSWER_TIME = Duration.ofMillis(200);
    private static final int LONGEST_INPUT = 4096;

    private final DisplayPort port;
    private final Transport transport;
    private final DisplayProtocol protocol;
    private final Consumer<DisplayEvent> listener;

    // Guarded by this, as is the protocol. No I/O happens under the lock, and the listener is called outside it.
    private final Queue<byte[]> outbox = new ArrayDeque<>();
    private @Nullable Identified identity;
    private @Nullable IOException failure;
    private @Nullable Frame wanted;
    private boolean stale;
    private boolean writing;

    DisplaySession(DisplayPort port, Transport transport, DisplayProtocol protocol, Consumer<DisplayEvent> listener) {
        this.port = port;
        this.transport = transport;
        this.protocol = protocol;
        this.listener = listener;
    }

    /** Serves the display until the connection fails or is closed, and throws the reason. */
    void run() throws IOException, InterruptedException {
        var reader = new Thread(this::read, "display-reader");
        reader.setDaemon(true);
        try {
            List<DisplayEvent> greeting = greet(0);
            reader.start();
            shakeHands(greeting);
            while (true) {
                write(nextWrite());
            }
        } finally {
            close();
        }
    }

    synchronized void show(Frame frame) {
        wanted = frame;
        stale = true;
        notifyAll();
    }

    /** Waits until the newest frame has gone out; false if it did not in time. */
    synchronized boolean awaitShown(Duration limit) throws InterruptedException {
        long end = System.nanoTime() + limit.toNanos();
        while (failure == null && (stale || writing) && end - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
        return failure == null && !stale && !writing;
    }

    void close() {
        fail(MESSAGES.failure("lost", port.address()));
    }

    private void shakeHands(List<DisplayEvent> firstGreeting) throws IOException, InterruptedException {
        for (int attempt = 0; attempt < GREETINGS; attempt++) {
            (attempt == 0 ? firstGreeting : greet(attempt)).forEach(listener);
            long end = System.nanoTime() + ANSWER_TIME.toNanos();
            for (byte[] data = nextGreeting(end); data != null; data = nextGreeting(end)) {
                transport.write(data);
            }
            if (isIdentified()) {
                return;
            }
        }
        throw MESSAGES.failure("silent", port.address(), port.driver());
    }

    private synchronized List<DisplayEvent> greet(int attempt) {
        return absorb(protocol.greet(attempt));
    }

    private synchronized boolean isIdentified() {
        return identity != null;
    }

    private synchronized byte @Nullable [] nextGreeting(long end) throws IOException, InterruptedException {
        while (failure == null && outbox.isEmpty() && identity == null && end - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
        if (failure != null) {
            throw failure;
        }
        return outbox.poll();
    }

    private synchronized byte[] nextWrite() throws IOException, InterruptedException {
        while (failure == null) {
            if (outbox.isEmpty() && stale && wanted != null && identity != null) {
                outbox.addAll(protocol.show(wanted.fittedTo(identity.size())));
                stale = false;
            }
            writing = !outbox.isEmpty();
            if (writing) {
                return outbox.remove();
            }
            notifyAll();
            wait();
        }
        throw failure;
    }

    /** Returns when the line is free again. Bytes queued in the system would be frames that cannot be skipped. */
    private void write(byte[] data) throws IOException {
        long free = System.nanoTime() + transport.transferTime(data.length).toNanos();
        transport.write(data);
        while (free - System.nanoTime() > 0) {
            LockSupport.parkNanos(free - System.nanoTime());
        }
    }

    private void read() {
        byte[] buffer = new byte[LONGEST_INPUT];
        try {
            for (int count = transport.read(buffer); count >= 0; count = transport.read(buffer)) {
                receive(Arrays.copyOf(buffer, count)).forEach(listener);
            }
        } catch (IOException e) {
            fail(e);
        } finally {
            close();
        }
    }

    private synchronized List<DisplayEvent> receive(byte[] input) {
        return failure == null ? absorb(protocol.receive(input)) : List.of();
    }

    /** Acts on the events that concern the connection, and returns those that concern the listener. */
    private synchronized List<DisplayEvent> absorb(List<DisplayEvent> events) {
        var news = new ArrayList<DisplayEvent>();
        for (DisplayEvent event : events) {
            if (event instanceof Send send) {
                outbox.add(send.data());
                notifyAll();
            } else if (event instanceof Identified identified) {
                identity = identified;
                stale = wanted != null;
                news.add(identified);
                notifyAll();
            } else if (identity != null) {
                // What comes before the handshake may be any device's chatter, and must not become keys.
                news.add(event);
            }
        }
        return news;
    }

    private void fail(IOException reason) {
        synchronized (this) {
            if (failure != null) {
                return;
            }
            failure = reason;
            notifyAll();
        }
        transport.close();
    }
}
