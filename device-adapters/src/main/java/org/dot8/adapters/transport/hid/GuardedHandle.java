package org.dot8.adapters.transport.hid;

import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** A native handle that one thread uses and any may close. It is never freed during a call, nor used afterwards. */
final class GuardedHandle<H> {
    private final H handle;
    private final Consumer<H> free;
    private boolean inUse;
    private boolean closed;

    GuardedHandle(H handle, Consumer<H> free) {
        this.handle = handle;
        this.free = free;
    }

    /** Makes one call to the library; -1 if the handle is closed. */
    int call(ToIntFunction<H> operation) {
        synchronized (this) {
            if (closed) {
                return -1;
            }
            inUse = true;
        }
        try {
            return operation.applyAsInt(handle);
        } finally {
            synchronized (this) {
                inUse = false;
                if (closed) {
                    free.accept(handle);
                }
            }
        }
    }

    /** Frees the handle; if a call is under way, its own thread does so on returning. */
    synchronized void close() {
        if (!closed && !inUse) {
            free.accept(handle);
        }
        closed = true;
    }
}
