package org.dot8.brlapi;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.dot8.brlapi.protocol.Terminals;

/** How screen readers reach their server on one operating system, TCP aside. */
public interface Doors {
    /** Reports which virtual terminal is in front, and does so again when somebody comes to the machine or leaves. */
    interface TerminalWatch extends Closeable {
        void follow(boolean wanted);

        /** Looks again. A terminal can come into being in the background, which nothing announces. */
        void report();
    }

    /** Returns the one address that every version of the client library tries. */
    Address standard();

    List<AccessRule> defaultRules() throws IOException;

    /** Listens on an address that is not TCP, or refuses a kind that this system lacks. */
    Door open(Address address) throws IOException;

    TerminalWatch watchTerminals(Consumer<Terminals> listener);

    /** Prepares Java for a screen reader's first key, where that can be done. It may take some tenths of a second. */
    default void rehearseKeys() {}
}
