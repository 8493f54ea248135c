package org.dot8.service.room.http;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.HttpVersion;
import org.apache.hc.core5.http.MessageConstraintException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpServerConnection;
import org.apache.hc.core5.http.io.entity.InputStreamEntity;
import org.apache.hc.core5.http.message.BasicClassicHttpResponse;
import org.dot8.core.device.Threads;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.room.Deadline;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Speaks HTTP/1.1, with a thread for each connection. */
public final class Server implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);
    private static final Messages MESSAGES = Messages.of(Server.class);
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration LONGEST_EXCHANGE = Duration.ofMinutes(30);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMillis(100);
    private static final Http1Config LIMITS =
            Http1Config.custom().setMaxLineLength(8192).setMaxHeaderCount(40).build();

    /** Tells against whose share a connection counts, before it has said a word. */
    public interface Parties {
        String partyOf(Socket socket) throws IOException;
    }

    private final ServerSocket listener = new ServerSocket();
    private final Optional<Tls> tls;
    private final Seats seats = new Seats();

    public Server(InetSocketAddress address, Optional<Tls> tls) throws IOException {
        this.tls = tls;
        try {
            listener.bind(address, Seats.ALL);
        } catch (IOException e) {
            listener.close();
            throw MESSAGES.failure(
                    e, "listen.failed", address.getHostString(), address.getPort(), Dot8Exception.describe(e));
        }
    }

    public int port() {
        return listener.getLocalPort();
    }

    public void start(Parties parties, Function<Request, Reply> site) {
        Threads.start("room-acceptor", () -> {
            while (!listener.isClosed()) {
                try {
                    seat(listener.accept(), parties, site);
                } catch (IOException e) {
                    LOG.debug("Accepting a connection failed: {}", e.toString());
                    LockSupport.parkNanos(PAUSE_AFTER_FAILURE.toNanos());
                }
            }
        });
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private void seat(Socket socket, Parties parties, Function<Request, Reply> site) {
        try {
            String party = parties.partyOf(socket);
            if (seats.take(socket, party)) {
                Threads.start("room", () -> serve(socket, party, site));
                return;
            }
        } catch (IOException e) {
            LOG.debug("A connection is nobody's: {}", e.toString());
        }
        Deadline.closeQuietly(socket);
    }

    private void serve(Socket plain, String party, Function<Request, Reply> site) {
        try {
            plain.setSoTimeout((int) PATIENCE.toMillis());
            plain.setTcpNoDelay(true);
            Socket socket = tls.isPresent() ? tls.get().over(plain) : plain;
            var connection = new DefaultBHttpServerConnection(null, LIMITS);
            connection.bind(socket);
            try {
                for (ClassicHttpRequest head; (head = nextHead(connection, plain)) != null; seats.await(plain)) {
                    var deadline = new Deadline(LONGEST_EXCHANGE, plain);
                    try (deadline) {
                        connection.receiveRequestEntity(head);
                        var request = new Request(connection, head, socket, party);
                        Reply reply = site.apply(request);
                        boolean goOn = request.finish() && keepsAlive(head);
                        send(connection, reply, !head.getMethod().equals("HEAD"), goOn);
                        if (!goOn) {
                            break;
                        }
                    }
                }
            } catch (HttpException | URISyntaxException | MessageConstraintException e) {
                send(connection, Reply.text(HttpStatus.SC_BAD_REQUEST, MESSAGES.get("request.malformed")), true, false);
            }
            linger(socket, plain);
        } catch (IOException | HttpException e) {
            LOG.debug("A connection broke: {}", e.getClass().getName());
        } finally {
            seats.leave(plain);
        }
    }

    private @Nullable ClassicHttpRequest nextHead(DefaultBHttpServerConnection connection, Socket plain)
            throws IOException, HttpException {
        var deadline = new Deadline(PATIENCE, plain);
        try (deadline) {
            ClassicHttpRequest head = connection.receiveRequestHeader();
            return seats.work(plain) ? head : null;
        }
    }

    private static boolean keepsAlive(ClassicHttpRequest head) {
        Header wish = head.getFirstHeader("Connection");
        return HttpVersion.HTTP_1_1.equals(head.getVersion())
                && (wish == null || !wish.getValue().equalsIgnoreCase("close"));
    }

    private static void send(DefaultBHttpServerConnection connection, Reply reply, boolean withBody, boolean goOn)
            throws IOException, HttpException {
        try (InputStream body = reply.body()) {
            var response = new BasicClassicHttpResponse(reply.status());
            reply.headers().forEach(response::setHeader);
            response.setHeader("Content-Length", reply.length());
            response.setHeader("Connection", goOn ? "keep-alive" : "close");
            connection.sendResponseHeader(response);
            if (withBody) {
                response.setEntity(new InputStreamEntity(body, reply.length(), null));
                connection.sendResponseEntity(response);
            }
            connection.flush();
        }
    }

    /** A client that is still sending would be reset by a close, and never see why it was refused. */
    private void linger(Socket socket, Socket plain) throws IOException {
        seats.await(plain);
        var deadline = new Deadline(PATIENCE, plain);
        try (deadline) {
            socket.shutdownOutput();
            plain.getInputStream().transferTo(OutputStream.nullOutputStream());
        }
    }
}
