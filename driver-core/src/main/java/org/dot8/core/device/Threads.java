package org.dot8.core.device;

/** Threads that may block on a device or a peer for ever, and so must not keep the program from ending. */
public final class Threads {
    private Threads() {}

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
