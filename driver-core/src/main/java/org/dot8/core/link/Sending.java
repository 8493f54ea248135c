package org.dot8.core.link;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import org.dot8.core.device.Threads;
import org.dot8.core.device.Transport;
import org.dot8.messages.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a master over a transport. Reads and writes can block for ever, so each has a thread of its own. */
final class Sending {
    private static final Logger LOG = LoggerFactory.getLogger(Sending.class);
    private static final Messages MESSAGES = Messages.of(Sending.class);

    /** Closing a port discards what it has not passed on yet. */
    private static final long LINGER_MILLIS = 100;

    /** What has been read. An empty array is the end of the line. */
    private final BlockingQueue<byte[]> arrivals = new ArrayBlockingQueue<>(16);

    private final ExecutorService threads = Executors.newFixedThreadPool(2, work -> Threads.unstarted("link", work));
    private final Transport transport;
    private final Master master;
    private final Timing timing;

    Sending(Transport transport, Master master, Timing timing) {
        this.transport = transport;
        this.master = master;
        this.timing = timing;
    }

    void run(Link.Watcher watcher) throws IOException {
        boolean cancelled = false;
        try {
            threads.execute(this::readUntilClosed);
            converse(watcher);
        } catch (InterruptedException e) {
            cancelled = true;
            throw master.failure(MESSAGES.get("cause.cancelled"));
        } catch (TimeoutException e) {
            throw master.failure(MESSAGES.get("cause.stalled"));
        } catch (ExecutionException e) {
            LOG.debug("A write to the link failed", e);
            throw master.failure(MESSAGES.get("cause.closed"));
        } finally {
            terminate();
            if (cancelled) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void converse(Link.Watcher watcher)
            throws IOException, InterruptedException, TimeoutException, ExecutionException {
        write(master.start());
        while (!master.isDelivered()) {
            byte[] received = arrivals.poll(master.timeLeft(), NANOSECONDS);
            if (received != null && received.length == 0) {
                throw master.failure(MESSAGES.get("cause.closed"));
            }
            boolean couldCancel = master.canCancel();
            byte[] next = master.advance(Objects.requireNonNullElse(received, new byte[0]));
            if (next.length > 0 && couldCancel && !watcher.stillWanted()) {
                throw MESSAGES.failure("cancelled");
            }
            write(next);
        }
    }

    private void write(byte[] octets) throws InterruptedException, TimeoutException, ExecutionException {
        if (octets.length > 0) {
            threads.submit(() -> {
                        transport.write(octets);
                        return null;
                    })
                    .get(timing.toCarry(octets.length) + timing.absence(), NANOSECONDS);
            master.written();
        }
    }

    private void readUntilClosed() {
        var buffer = new byte[Link.READ_SIZE];
        try {
            for (int count = read(buffer); count >= 0; count = read(buffer)) {
                if (count > 0) {
                    arrivals.put(Arrays.copyOf(buffer, count));
                }
            }
            arrivals.put(new byte[0]);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private int read(byte[] buffer) {
        try {
            return transport.read(buffer);
        } catch (IOException e) {
            LOG.debug("A read from the link failed", e);
            return -1;
        }
    }

    /** The outcome is settled by now, and the slave can do without EOT, so it gets one short try. */
    private void terminate() {
        byte[] termination = master.termination();
        try {
            threads.submit(() -> {
                        transport.write(termination);
                        return null;
                    })
                    .get(1, SECONDS);
            Thread.sleep(LINGER_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            LOG.debug("EOT was not sent", e);
        } finally {
            threads.shutdownNow();
        }
    }
}
