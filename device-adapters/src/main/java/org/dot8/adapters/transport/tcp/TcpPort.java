package org.dot8.adapters.transport.tcp;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.core.device.Transport;
import org.dot8.core.embosser.Port;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.slf4j.LoggerFactory;

/** A network embosser's raw printing port, with one connection for each job. */
public final class TcpPort implements Port {
    private static final Messages MESSAGES = Messages.of(TcpPort.class);
    private static final Pattern ADDRESS = Pattern.compile("(\\[[^]]+]|[^:]+)(?::(\\d{1,5}))?");
    private static final int RAW_PRINTING = 9100;
    private static final int LAST_PORT = 65535;
    private static final int PATIENCE_MILLIS = 5000;

    /** The usual buffer would swallow a whole book, which could then be neither followed nor cancelled. */
    private static final int SEND_BUFFER = 4096;

    private final String host;
    private final int port;

    private TcpPort(String host, int port) {
        this.host = host;
        this.port = port;
    }

    /** Reads {@code HOST} or {@code HOST:PORT}, with an IPv6 address in brackets. */
    public static TcpPort at(String address) throws Dot8Exception {
        Matcher parts = ADDRESS.matcher(address);
        if (parts.matches()) {
            int port = parts.group(2) == null ? RAW_PRINTING : Integer.parseInt(parts.group(2));
            if (port >= 1 && port <= LAST_PORT) {
                return new TcpPort(parts.group(1), port);
            }
        }
        throw MESSAGES.failure("address.malformed", address);
    }

    @Override
    public Transport open() throws IOException {
        var socket = new Socket();
        try {
            socket.setSendBufferSize(SEND_BUFFER);
            socket.setKeepAlive(true);
            socket.setSoTimeout(PATIENCE_MILLIS);
            socket.connect(new InetSocketAddress(host, port), PATIENCE_MILLIS);
            return new Link(socket);
        } catch (IOException e) {
            socket.close();
            throw MESSAGES.failure(e, "connect.failed", host, port, Dot8Exception.describe(e));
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
            } catch (IOException e) {
                throw broken(e);
            }
        }

        @Override
        public void finish() throws IOException {
            try (socket) {
                socket.shutdownOutput();
                awaitFarEnd();
            } catch (IOException e) {
                throw broken(e);
            }
        }

        /** Closing with the device's remarks unread would reset the connection, and drop the end of the job. */
        private void awaitFarEnd() throws IOException {
            byte[] remarks = new byte[SEND_BUFFER];
            long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
            try {
                while (System.nanoTime() < deadline && read(remarks) >= 0) {
                    LoggerFactory.getLogger(TcpPort.class).debug("{} sent data, which is ignored", host);
                }
            } catch (SocketTimeoutException keptOpen) {
                // The device is silent, so the kernel will deliver what is left after the close.
            }
        }

        private IOException broken(IOException cause) {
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
