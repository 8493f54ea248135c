package org.dot8.platform.windows.pipes;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import org.dot8.core.device.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives a pipe the form of a socket, since a selector can wait for nothing else. */
final class Relay {
    private static final Logger LOG = LoggerFactory.getLogger(Relay.class);

    private Relay() {}

    /** Returns a socket that carries the pipe's bytes both ways. When either ends, so does the other. */
    static SocketChannel of(PipeEnd pipe) throws IOException {
        try (var meeting =
                ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
            SocketChannel inner = SocketChannel.open(meeting.getLocalAddress());
            try {
                SocketChannel outer = acceptOnly(inner, meeting);
                inner.setOption(StandardSocketOptions.TCP_NODELAY, true);
                outer.setOption(StandardSocketOptions.TCP_NODELAY, true);
                Threads.start("pipe-reader", () -> bringIn(pipe, inner));
                Threads.start("pipe-writer", () -> takeOut(inner, pipe));
                return outer;
            } catch (IOException e) {
                inner.close();
                throw e;
            }
        } catch (IOException e) {
            pipe.close();
            throw e;
        }
    }

    /** Any program could connect in the moment that the port is open. */
    private static SocketChannel acceptOnly(SocketChannel expected, ServerSocketChannel meeting) throws IOException {
        while (true) {
            SocketChannel accepted = meeting.accept();
            if (accepted.getRemoteAddress().equals(expected.getLocalAddress())) {
                return accepted;
            }
            accepted.close();
        }
    }

    /** The server reads a client's last words, then hangs up, and that ends the other thread. */
    private static void bringIn(PipeEnd pipe, SocketChannel socket) {
        try (pipe) {
            try {
                copy(pipe, socket);
            } finally {
                socket.shutdownOutput();
            }
        } catch (IOException e) {
            LOG.debug("Reading a pipe has ended: {}", e.toString());
        }
    }

    private static void takeOut(SocketChannel socket, PipeEnd pipe) {
        try (socket;
                pipe) {
            copy(socket, pipe);
        } catch (IOException e) {
            LOG.debug("Writing a pipe has ended: {}", e.toString());
        }
    }

    private static void copy(ByteChannel from, ByteChannel to) throws IOException {
        for (var buffer = ByteBuffer.allocate(4096); from.read(buffer.clear()) >= 0; ) {
            for (buffer.flip(); buffer.hasRemaining(); ) {
                to.write(buffer);
            }
        }
    }
}
