package org.dot8.brlapi;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.SocketChannel;
import org.dot8.messages.Dot8Exception;

/** An address that is being listened on. */
public interface Door extends Closeable {
    /** Whoever has come through a door, as far as the system vouches for them. */
    interface Visitor {
        String name();

        /** Tells whether a rule that names a user, a group or the desktop lets the visitor in. */
        boolean isCoveredBy(AccessRule rule) throws IOException;
    }

    /** Another server has the address. */
    final class Taken extends Dot8Exception {
        private static final long serialVersionUID = 1L;

        public Taken(String sentence) {
            super(sentence);
        }
    }

    int BACKLOG = 128;

    SocketChannel accept() throws IOException;

    Visitor identify(SocketChannel accepted) throws IOException;

    boolean isOpen();
}
