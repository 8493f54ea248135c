package org.dot8.adapters.platform.linux;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.Closeable;
import java.time.Duration;
import java.util.stream.LongStream;
import org.dot8.core.device.Threads;
import org.dot8.messages.Messages;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Calls back when Linux has woken from sleep. It reads a timer that never expires, and which the kernel cancels when
 * the wall clock jumps, as it does at waking. That needs no privilege, no service manager and no polling.
 */
final class SleepWatcher implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(SleepWatcher.class);
    private static final Messages MESSAGES = Messages.of(SleepWatcher.class);
    private static final int CLOCK_REALTIME = 0;
    private static final int CLOCK_MONOTONIC = 1;
    private static final int CLOCK_BOOTTIME = 7;
    private static final int TFD_CLOEXEC = 0x80000;
    private static final int TFD_TIMER_ABSTIME = 1;
    private static final int TFD_TIMER_CANCEL_ON_SET = 2;
    private static final int EINTR = 4;
    private static final int ECANCELED = 125;
    private static final Duration SHORTEST_SLEEP = Duration.ofMillis(10);

    private interface Libc extends Library {
        Libc INSTANCE = Native.load(Libc.class);

        int timerfd_create(int clock, int flags) throws LastErrorException;

        int timerfd_settime(int timer, int flags, NativeLong[] intervalAndExpiry, NativeLong @Nullable [] old);

        int clock_gettime(int clock, NativeLong[] secondsAndNanos);

        NativeLong read(int descriptor, byte[] buffer, NativeLong size) throws LastErrorException;

        int close(int descriptor);
    }

    private final Runnable onWaking;
    private int timer = -1;
    private boolean closed;

    private SleepWatcher(Runnable onWaking) {
        this.onWaking = onWaking;
    }

    /** Returns at once; native code is loaded on the watcher's own thread, which also makes the calls back. */
    public static SleepWatcher start(Runnable onWaking) {
        var watcher = new SleepWatcher(onWaking);
        Threads.start("sleep-watcher", watcher::watch);
        return watcher;
    }

    /** Lets the timer expire, since closing a descriptor does not end a read of it. */
    @Override
    public synchronized void close() {
        closed = true;
        if (timer >= 0) {
            expireAt(1);
        }
    }

    private void watch() {
        try {
            Duration slept = timeAsleep();
            for (int descriptor = open(); awaitJump(descriptor); ) {
                // Setting the clock is a jump too, but adds no time asleep.
                Duration before = slept;
                slept = timeAsleep();
                if (slept.minus(before).compareTo(SHORTEST_SLEEP) > 0) {
                    LOG.info("{}", MESSAGES.get("sleep.over"));
                    onWaking.run();
                }
            }
        } catch (LastErrorException | LinkageError e) {
            LOG.warn("{}", MESSAGES.get("sleep.unwatched", e));
        } finally {
            release();
        }
    }

    private synchronized int open() {
        timer = Libc.INSTANCE.timerfd_create(CLOCK_REALTIME, TFD_CLOEXEC);
        long never = Native.LONG_SIZE == Long.BYTES ? Long.MAX_VALUE : Integer.MAX_VALUE;
        expireAt(closed ? 1 : never);
        return timer;
    }

    private synchronized void release() {
        if (timer >= 0) {
            Libc.INSTANCE.close(timer);
            timer = -1;
        }
    }

    private void expireAt(long second) {
        Libc.INSTANCE.timerfd_settime(timer, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, longs(0, 0, second, 0), null);
    }

    /** Returns false once the watcher has been closed. */
    private boolean awaitJump(int descriptor) {
        try {
            Libc.INSTANCE.read(descriptor, new byte[Long.BYTES], new NativeLong(Long.BYTES));
            return false;
        } catch (LastErrorException e) {
            if (e.getErrorCode() != ECANCELED && e.getErrorCode() != EINTR) {
                throw e;
            }
            synchronized (this) {
                return !closed;
            }
        }
    }

    private static Duration timeAsleep() {
        Duration awake = timeOn(CLOCK_MONOTONIC);
        return timeOn(CLOCK_BOOTTIME).minus(awake);
    }

    private static Duration timeOn(int clock) {
        NativeLong[] time = longs(0, 0);
        Libc.INSTANCE.clock_gettime(clock, time);
        return Duration.ofSeconds(time[0].longValue(), time[1].longValue());
    }

    private static NativeLong[] longs(long... values) {
        return LongStream.of(values).mapToObj(NativeLong::new).toArray(NativeLong[]::new);
    }
}
