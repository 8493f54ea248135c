package org.dot8.adapters.transport.tcp;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.core.device.Transport;
import org.dot8.core.embosser.Port;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.slf4j.LoggerFactory;

/**
 * A network embosser's raw printing port, with one connection for each job. A write returns only when the device has
 * acknowledged it: what the system still holds is lost with the connection, so it must not count as sent.
 */
public final class TcpPort implements Port {
    /** Asks the system how many bytes are still on their way, and fails if they will never arrive. */
    public interface Backlog {
        int of(Socket connection) throws IOException;
    }

    private static final Messages MESSAGES = Messages.of(TcpPort.class);
    private static final Pattern ADDRESS = Pattern.compile("(\\[[^]]+]|[^:]+)(?::(\\d{1,5}))?");
    private static final int RAW_PRINTING = 9100;
    private static final int LAST_PORT = 65535;
    private static final int PATIENCE_MILLIS = 5000;
    private static final int GREETING_MILLIS = 200;
    private static final int WARY_GREETING_MILLIS = 2000;
    private static final long SLOWEST_LOOK_MILLIS = 250;

    /** The usual buffer would swallow a whole book, which could then be neither followed nor cancelled. */
    private static final int SEND_BUFFER = 4096;

    private final String host;
    private final int port;
    private final Backlog backlog;
    private volatile boolean lastBroke;

    private TcpPort(String host, int port, Backlog backlog) {
        this.host = host;
        this.port = port;
        this.backlog = backlog;
    }

    /** Reads {@code HOST} or {@code HOST:PORT}, with an IPv6 address in brackets. */
    public static TcpPort at(String address, Backlog backlog) throws Dot8Exception {
        Matcher parts = ADDRESS.matcher(address);
        if (parts.matches()) {
            int port = parts.group(2) == null ? RAW_PRINTING : Integer.parseInt(parts.group(2));
            if (port >= 1 && port <= LAST_PORT) {
                return new TcpPort(parts.group(1), port, backlog);
            }
        }
        throw MESSAGES.failure("address.malformed", address);
    }

    @Override
    public String address() {
        return host + ":" + port;
    }

    @Override
    public String device() {
        try {
            return InetAddress.getByName(host).getHostAddress() + ":" + port;
        } catch (UnknownHostException e) {
            return address();
        }
    }

    /**
     * A port server that is in use accepts a connection and closes it. It is given the time for that, or the system
     * behind it would acknowledge a short job that nobody reads. A device may also close just its own direction, so
     * only after a break does the end of its data count as a refusal.
     */
    @Override
    public Transport open() throws IOException {
        var socket = new Socket();
        try {
            socket.setSendBufferSize(SEND_BUFFER);
            socket.setKeepAlive(true);
            socket.setTcpNoDelay(true);
            socket.connect(new InetSocketAddress(host, port), PATIENCE_MILLIS);
            int greeting = lastBroke ? WARY_GREETING_MILLIS : GREETING_MILLIS;
            if (!hangsUp(socket, greeting, Duration.ofMillis(greeting)) || !lastBroke) {
                lastBroke = false;
                return new Link(socket);
            }
        } catch (IOException e) {
            socket.close();
            throw MESSAGES.failure(e, "connect.failed", host, port, Dot8Exception.describe(e));
        }
        socket.close();
        throw MESSAGES.failure("connect.busy", host, port);
    }

    /** Drops the device's remarks until it ends them, falls silent, or has talked for too long. */
    private static boolean hangsUp(Socket socket, int silenceMillis, Duration longest) throws IOException {
        byte[] remarks = new byte[SEND_BUFFER];
        long deadline = System.nanoTime() + longest.toNanos();
        socket.setSoTimeout(silenceMillis);
        try {
            do {
                if (socket.getInputStream().read(remarks) < 0) {
                    return true;
                }
            } while (deadline - System.nanoTime() > 0);
            return false;
        } catch (SocketTimeoutException silent) {
            return false;
        }
    }

    private final class Link implements Transport {
        private final Socket socket;

        Link(Socket socket) {
            this.socket = socket;
        }

        @Override
        public int read(byte[] buffer) throws IOException {
            return socket.getInputStream().read(buffer);
        }

        @Override
        public void write(byte[] data) throws IOException {
            try {
                socket.getOutputStream().write(data);
                awaitAcknowledgement();
            } catch (IOException e) {
                throw broken(e);
            }
        }

        /** Nothing announces an acknowledgement. Meanwhile the device must be able to get rid of its remarks. */
        private void awaitAcknowledgement() throws IOException {
            InputStream remarks = socket.getInputStream();
            try {
                for (long pause = 1; backlog.of(socket) > 0; pause = Math.min(2 * pause, SLOWEST_LOOK_MILLIS)) {
                    remarks.skipNBytes(remarks.available());
                    Thread.sleep(pause);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            }
        }

        @Override
        public void finish() throws IOException {
            try (socket) {
                socket.shutdownOutput();
                // Closing with remarks unread would reset the connection, and the device might drop what it holds.
                hangsUp(socket, PATIENCE_MILLIS, Duration.ofMinutes(1));
            } catch (IOException e) {
                throw broken(e);
            }
        }

        private IOException broken(IOException cause) {
            lastBroke = true;
            return MESSAGES.failure(cause, "write.failed", host, port, Dot8Exception.describe(cause));
        }

        @Override
        public void close() {
            try {
                socket.close();
            } catch (IOException e) {
                LoggerFactory.getLogger(TcpPort.class).debug("Closing the connection to {} failed", host, e);
            }
        }
    }
}
