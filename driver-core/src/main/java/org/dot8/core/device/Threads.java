package org.dot8.core.device;

import org.slf4j.LoggerFactory;

/** Threads that may block on a device or a peer for ever, and so must not keep the program from ending. */
public final class Threads {
    private Threads() {}

    /**
     * From now on an {@link Error} that ends a thread ends the process, so that it is started again instead of living
     * on without a device. Nothing is tidied up: there may be no memory for it, and the spool survives a kill.
     */
    public static void haltOnError() {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            try {
                LoggerFactory.getLogger(Threads.class).error("The thread {} has died", thread.getName(), failure);
            } finally {
                if (failure instanceof Error) {
                    Runtime.getRuntime().halt(1);
                }
            }
        });
    }

    public static Thread unstarted(String name, Runnable work) {
        var thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    public static Thread start(String name, Runnable work) {
        Thread thread = unstarted(name, work);
        thread.start();
        return thread;
    }
}
