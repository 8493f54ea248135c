package org.dot8.core.platform;

import java.io.IOException;

/** What passes between the daemon and whatever started it: signals one way, news the other. */
public interface Lifecycle {
    /** From now on, a request to end runs the action instead of ending the process. */
    void onStop(Runnable action);

    void onReload(Runnable action);

    void tellReady() throws InterruptedException;

    /** Leaves the reason why the daemon could not run where its user will find it. */
    void tellFailure(IOException failure) throws InterruptedException;
}
