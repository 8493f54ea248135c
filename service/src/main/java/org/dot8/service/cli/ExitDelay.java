package org.dot8.service.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While it is open, SIGTERM and Ctrl+C give the program some seconds to end what it is doing. */
public final class ExitDelay implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 10;

    private final CountDownLatch closed = new CountDownLatch(1);

    /** Runs {@code onSignal} when the wait begins. */
    public ExitDelay(Runnable onSignal) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delay(onSignal)));
    }

    private void delay(Runnable onSignal) {
        try {
            if (closed.getCount() > 0) {
                onSignal.run();
                closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed.countDown();
    }
}
