package org.dot8.console;

import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.util.Set;

/** The machine's text terminals. One thread uses it, but any may {@link #wake} that thread. */
public interface Console extends Closeable {
    /** A time that never comes. */
    long NEVER = Long.MAX_VALUE;

    /**
     * Stays the same for as long as one person goes on working.
     *
     * @param users who sit at the machine, as far as that is known
     * @param since when the terminal last changed hands
     */
    record Login(Set<String> users, Instant since) {}

    Snapshot read() throws IOException;

    Login login(int terminal) throws IOException;

    /** Waits until something may have changed since the last {@link #read}, for at most this long or {@link #NEVER}. */
    void await(long millis) throws IOException;

    /** Ends the present wait, or else the next. */
    void wake();
}
