package org.dot8.service.room;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.dot8.core.device.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Closes something when its time is up, unless the deadline itself is closed first. */
public final class Deadline implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Deadline.class);

    private final CompletableFuture<Boolean> met = new CompletableFuture<>();

    @SuppressWarnings("FutureReturnValueIgnored")
    public Deadline(Duration time, Closeable overdue) {
        met.completeOnTimeout(false, time.toMillis(), TimeUnit.MILLISECONDS).thenAccept(inTime -> {
            if (!inTime) {
                // The JDK has one thread for all timeouts, and closing may have to wait.
                Threads.start("room-deadline", () -> closeQuietly(overdue));
            }
        });
    }

    public static void closeQuietly(Closeable resource) {
        try {
            resource.close();
        } catch (IOException e) {
            LOG.debug("Closing failed: {}", e.toString());
        }
    }

    @Override
    public void close() {
        met.complete(true);
    }
}
