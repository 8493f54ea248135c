package org.dot8.core.link;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;

/** A station's clock, and the time-outs that suit the speed of its line. All are in nanoseconds. */
record Timing(LongSupplier clock, IntFunction<Duration> transferTime) {
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

    /** More octets than a usual reply has, or than a UART holds back. */
    private static final int SLACK = 32;

    long now() {
        return clock.getAsLong();
    }

    long toCarry(int octets) {
        return transferTime.apply(octets).toNanos();
    }

    /** The silence that ends an unfinished frame. */
    long pause() {
        return SECOND + toCarry(SLACK);
    }

    /** How long a master waits for a reply: more than a pause, so that its ENQ is not taken for data. */
    long reply() {
        return pause() + SECOND;
    }

    /** The silence after which a station is taken to be gone. */
    long absence() {
        return pause() + 30 * SECOND;
    }
}
