package org.dot8.core.display;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.dot8.core.device.ReportTransport;
import org.dot8.core.device.Threads;
import org.dot8.core.device.Transport;
import org.dot8.core.display.Conversation.News;
import org.dot8.core.display.DisplayEvent.GetFeature;
import org.dot8.core.display.DisplayEvent.Offer;
import org.dot8.core.display.DisplayEvent.Request;
import org.dot8.core.display.DisplayEvent.Send;
import org.dot8.core.display.DisplayEvent.SetFeature;
import org.dot8.core.display.DisplayEvent.SwitchSpeed;
import org.dot8.messages.Messages;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries a conversation over a transport, until the first failure. The thread in {@link #run} writes and a second one
 * reads. A write starts only once the line is free, so a slow display skips frames instead of falling behind.
 */
public final class DisplaySession {
    private static final Logger LOG = LoggerFactory.getLogger(DisplaySession.class);
    private static final Messages MESSAGES = Messages.of(DisplaySession.class);
    private static final Duration TIME_TO_LEAVE = Duration.ofMillis(300);
    private static final int LONGEST_INPUT = 4096;

    private final String address;
    private final Transport transport;
    private final Consumer<List<News>> listener;
    private final Set<ByteBuffer> refusedSettings = new HashSet<>();

    /** Keeps the news in order, whichever thread brings it. */
    private final Object delivery = new Object();

    // Guarded by this. No I/O happens under the lock, and the listener is called outside it.
    private final Conversation conversation;
    private @Nullable IOException failure;
    private boolean writing;

    public DisplaySession(
            String address, Transport transport, Conversation conversation, Consumer<List<News>> listener) {
        this.address = address;
        this.transport = transport;
        this.conversation = conversation;
        this.listener = listener;
    }

    /** Serves the display until the connection fails or is closed, and throws the reason. */
    public void run() throws IOException, InterruptedException {
        try {
            Threads.start("display-reader", this::read);
            while (true) {
                Optional<Request> request = awaitWork();
                if (request.isPresent()) {
                    perform(request.get());
                } else {
                    deliverNews();
                }
            }
        } finally {
            close();
            // Waits for a delivery under way, or the display could be called ready after its loss.
            deliverNews();
        }
    }

    public synchronized void show(Frame frame) {
        conversation.show(frame);
        notifyAll();
    }

    /** Waits until the newest frame has gone out; false if it did not in time. Slow rows get their time on top. */
    public synchronized boolean awaitShown(Duration limit) throws InterruptedException {
        long start = System.nanoTime();
        long allowed = limit.toNanos();
        while (failure == null && !isIdle()) {
            allowed = Math.max(allowed, limit.plus(conversation.timeToFinish()).toNanos());
            long timeLeft = allowed - (System.nanoTime() - start);
            if (timeLeft <= 0) {
                break;
            }
            TimeUnit.NANOSECONDS.timedWait(this, timeLeft);
        }
        return failure == null && isIdle();
    }

    /** Closes the connection once the display has had its farewell, or a moment to take it. */
    public void leave() throws InterruptedException {
        try {
            synchronized (this) {
                conversation.leave();
                notifyAll();
                if (conversation.isIdentified()) {
                    awaitShown(TIME_TO_LEAVE);
                }
            }
        } finally {
            close();
        }
    }

    private boolean isIdle() {
        return !writing && conversation.isUpToDate();
    }

    /** Returns a request, or nothing if there is news to deliver. */
    private synchronized Optional<Request> awaitWork() throws IOException, InterruptedException {
        while (failure == null) {
            long now = System.nanoTime();
            Optional<Request> request = conversation.next(now);
            writing = request.isPresent();
            if (writing || conversation.hasNews()) {
                return request;
            }
            notifyAll();
            long timeLeft = conversation.timeLeft(now);
            if (timeLeft == Long.MAX_VALUE) {
                wait();
            } else {
                TimeUnit.NANOSECONDS.timedWait(this, timeLeft);
            }
        }
        throw failure;
    }

    private void perform(Request request) throws IOException {
        if (request instanceof Send send) {
            write(send.data());
        } else if (request instanceof Offer offer) {
            try {
                write(offer.data());
            } catch (IOException e) {
                LOG.debug("{} declined an optional request", address, e);
            }
        } else if (request instanceof SwitchSpeed) {
            transport.switchSpeed();
        } else if (request instanceof SetFeature set) {
            trySetting(set.report());
        } else if (request instanceof GetFeature get) {
            byte[] report = ((ReportTransport) transport).getFeature(get.id());
            synchronized (this) {
                conversation.receiveFeature(get.id(), report);
            }
        }
    }

    /** A refusal can take seconds, so a setting is not asked for again. */
    private void trySetting(byte[] report) {
        try {
            if (!refusedSettings.contains(ByteBuffer.wrap(report))) {
                ((ReportTransport) transport).setFeature(report);
            }
        } catch (IOException e) {
            refusedSettings.add(ByteBuffer.wrap(report));
            LOG.info("{}", MESSAGES.get("setting.refused", address));
            LOG.debug("Cause:", e);
        }
    }

    synchronized boolean hasShownAFrame() {
        return conversation.hasShownAFrame();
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
                receive(Arrays.copyOf(buffer, count));
                deliverNews();
                wakeWriter();
            }
        } catch (IOException e) {
            fail(e);
        } catch (RuntimeException e) {
            fail(MESSAGES.failure(e, "driver.failed", address, e));
        } finally {
            close();
        }
    }

    private synchronized void receive(byte[] input) {
        conversation.receive(input, System.nanoTime());
    }

    /** Comes after the news, or a key would wait while the writer wakes and takes the locks. */
    private synchronized void wakeWriter() {
        notifyAll();
    }

    private void deliverNews() {
        synchronized (delivery) {
            listener.accept(takeNews());
        }
    }

    private synchronized List<News> takeNews() {
        List<News> news = conversation.takeNews();
        return failure == null ? news : List.of();
    }

    private void close() {
        fail(MESSAGES.failure("lost", address));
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
