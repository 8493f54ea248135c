package org.dot8.core.spool;

import java.io.IOException;
import java.util.concurrent.locks.ReentrantLock;
import org.dot8.core.embosser.Port;
import org.jspecify.annotations.Nullable;

/** One device, which may be configured under several names. Their queues take turns at it, a whole job each. */
final class SharedDevice {
    private final String identity;
    private final ReentrantLock turn = new ReentrantLock(true);
    private volatile @Nullable Port holder;

    SharedDevice(String identity) {
        this.identity = identity;
    }

    String identity() {
        return identity;
    }

    void awaitTurn() {
        turn.lock();
    }

    void endTurn() {
        turn.unlock();
    }

    /** Returns the port to use in this turn: the one that is open already, if it serves as well. */
    Port through(Port wanted) throws IOException {
        Port open = holder();
        if (open != null && open.servesAs(wanted)) {
            return open;
        }
        holder = wanted;
        if (open != null) {
            open.close();
        }
        return wanted;
    }

    /** Keeps other programs off the device. One that is in the middle of a job is claimed already. */
    void claim(Port port) throws IOException {
        if (turn.tryLock()) {
            try {
                Port open = holder();
                through(open == null ? port : open).claim();
            } finally {
                turn.unlock();
            }
        }
    }

    /** Gives up the claim, under whichever name it was made. */
    void release() throws IOException {
        Port open = holder();
        holder = null;
        if (open != null) {
            open.close();
        }
    }

    /** After a replug the port may lead to another device, and be busy there. */
    private @Nullable Port holder() {
        Port last = holder;
        return last != null && last.device().equals(identity) ? last : null;
    }
}
