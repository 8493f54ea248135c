package org.dot8.brlapi;

import java.io.Closeable;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.dot8.core.device.Threads;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A listening socket. It accepts on a thread of its own, because looking a user up can be slow. */
public final class Listener implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(Listener.class);
    private static final Messages MESSAGES = Messages.of(Listener.class);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMillis(100);
    private static final int BACKLOG = 128;

    public interface Receiver {
        void receive(SocketChannel channel) throws IOException;
    }

    private final ServerSocketChannel channel;
    private final Closeable files;
    private boolean accepting;

    private Listener(ServerSocketChannel channel, Closeable files) {
        this.channel = channel;
        this.files = files;
    }

    public static Listener bind(Address address) throws IOException {
        try {
            return address instanceof Address.Unix unix ? bind(unix.path()) : bind((Address.Tcp) address);
        } catch (Dot8Exception e) {
            throw e;
        } catch (IOException | UnresolvedAddressException e) {
            throw MESSAGES.failure(e, "listen.failed", address, Dot8Exception.describe(e));
        }
    }

    private static Listener bind(Path path) throws IOException {
        Files.createDirectories(path.resolveSibling(""));
        var lock = new SocketLock(path);
        lock.acquire();
        var listener = new Listener(ServerSocketChannel.open(StandardProtocolFamily.UNIX), lock);
        try {
            listener.channel.bind(UnixDomainSocketAddress.of(path), BACKLOG);
            // Anyone may knock; the handshake decides who gets in.
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-rw-rw-"));
            return listener;
        } catch (IOException e) {
            listener.close();
            throw e;
        }
    }

    private static Listener bind(Address.Tcp address) throws IOException {
        var channel = ServerSocketChannel.open();
        try {
            channel.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(address.resolve(), BACKLOG);
            return new Listener(channel, () -> {});
        } catch (IOException | UnresolvedAddressException e) {
            channel.close();
            throw e;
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
        try (files) {
            channel.close();
        }
    }

    private void acceptAll(Receiver receiver) {
        while (channel.isOpen()) {
            try {
                handOver(channel.accept(), receiver);
            } catch (IOException e) {
                LOG.debug("Accepting a BrlAPI connection failed: {}", e.toString());
                LockSupport.parkNanos(PAUSE_AFTER_FAILURE.toNanos());
            }
        }
    }

    private static void handOver(SocketChannel accepted, Receiver receiver) throws IOException {
        try {
            receiver.receive(accepted);
        } catch (IOException e) {
            LOG.debug("A BrlAPI client left at once: {}", e.toString());
            accepted.close();
        }
    }
}
