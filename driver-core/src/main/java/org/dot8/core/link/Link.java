package org.dot8.core.link;

import java.io.IOException;
import java.security.SecureRandom;
import java.util.Arrays;
import org.dot8.core.device.Transport;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** Carries messages over a bare serial line, identical and once or not at all, by ECMA-16 and ECMA-24. */
public final class Link {
    static final int LONGEST_TEXT = 4 << 20;
    static final int READ_SIZE = 4096;

    private static final Messages MESSAGES = Messages.of(Link.class);

    /** Takes the messages that a receiver gets. */
    @FunctionalInterface
    public interface Handler {
        /**
         * The sender is told of success when this returns, and of the reason when it throws. It waits a minute.
         *
         * @param transparent tells 8-bit data (ECMA-24) from plain 7-bit text (ECMA-16)
         */
        void accept(byte[] text, boolean transparent) throws IOException;
    }

    /** Lets the sender of a message follow and cancel it. */
    @FunctionalInterface
    public interface Watcher {
        /** Asked between blocks, until the last one is out. */
        boolean stillWanted() throws IOException;
    }

    private Link() {}

    /**
     * Sends one message, and returns once the far handler has taken it. A failure says whether anything was printed.
     * Closes the transport, as nothing else ends a read.
     */
    public static void send(Transport transport, byte[] text, Watcher watcher) throws IOException {
        try (transport) {
            checkLength(text.length);
            Timing timing = timingOf(transport);
            new Sending(transport, new Master(new SecureRandom().nextInt(), text, timing), timing).run(watcher);
        }
    }

    /** Receives until the transport ends or another thread closes it. The handler runs on the calling thread. */
    public static void receive(Transport transport, Handler handler) throws IOException {
        var slave = new Slave(handler, timingOf(transport));
        var buffer = new byte[READ_SIZE];
        for (int count = transport.read(buffer); count >= 0; count = transport.read(buffer)) {
            byte[] replies = slave.advance(Arrays.copyOf(buffer, count));
            if (replies.length > 0) {
                transport.write(replies);
            }
        }
    }

    static void checkLength(int octets) throws Dot8Exception {
        if (octets > LONGEST_TEXT) {
            throw MESSAGES.failure("too.large", LONGEST_TEXT >> 20);
        }
    }

    private static Timing timingOf(Transport transport) {
        long origin = System.nanoTime();
        return new Timing(() -> System.nanoTime() - origin, transport::transferTime);
    }
}
