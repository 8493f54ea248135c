package org.dot8.brlapi;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.dot8.core.device.Threads;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Accepts at a door, on a thread of its own, because looking a user up can be slow. */
public final class Listener implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(Listener.class);
    private static final Messages MESSAGES = Messages.of(Listener.class);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMillis(100);

    public interface Receiver {
        void receive(SocketChannel channel, Door.Visitor visitor) throws IOException;
    }

    private final Door door;
    private boolean accepting;

    private Listener(Door door) {
        this.door = door;
    }

    public static Listener bind(Address address, Doors doors) throws IOException {
        try {
            return new Listener(address instanceof Address.Tcp tcp ? TcpDoor.open(tcp) : doors.open(address));
        } catch (Dot8Exception e) {
            throw e;
        } catch (IOException | UnresolvedAddressException e) {
            throw MESSAGES.failure(e, "listen.failed", address, Dot8Exception.describe(e));
        }
    }

    /** Begins to accept, unless it has already. */
    public void acceptFor(Receiver receiver) {
        if (!accepting) {
            accepting = true;
            Threads.start("brlapi-acceptor", () -> acceptAll(receiver));
        }
    }

    @Override
    public void close() throws IOException {
        door.close();
    }

    private void acceptAll(Receiver receiver) {
        while (door.isOpen()) {
            try {
                handOver(door.accept(), receiver);
            } catch (IOException e) {
                LOG.debug("Accepting a BrlAPI connection failed: {}", e.toString());
                LockSupport.parkNanos(PAUSE_AFTER_FAILURE.toNanos());
            }
        }
    }

    private void handOver(SocketChannel accepted, Receiver receiver) throws IOException {
        try {
            receiver.receive(accepted, door.identify(accepted));
        } catch (IOException e) {
            LOG.debug("A BrlAPI client left at once: {}", e.toString());
            accepted.close();
        }
    }
}
