package org.dot8.service.room.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.net.ssl.SSLSocket;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.impl.io.DefaultBHttpServerConnection;
import org.apache.hc.core5.http.message.BasicClassicHttpResponse;
import org.apache.hc.core5.net.URIBuilder;
import org.jspecify.annotations.Nullable;

/** One HTTP request. A client that waits for leave to send the body gets it only when the body is asked for. */
public final class Request {
    private static final int LONGEST_REST = 64 * 1024;

    private final DefaultBHttpServerConnection connection;
    private final ClassicHttpRequest head;
    private final URIBuilder target;
    private final Socket socket;
    private final String party;
    private @Nullable InputStream body;

    Request(DefaultBHttpServerConnection connection, ClassicHttpRequest head, Socket socket, String party)
            throws URISyntaxException {
        this.connection = connection;
        this.head = head;
        this.target = new URIBuilder(head.getPath(), UTF_8).setPlusAsBlank(true);
        this.socket = socket;
        this.party = party;
    }

    public String method() {
        return head.getMethod();
    }

    public boolean isPost() {
        return method().equals("POST");
    }

    /** Returns the decoded parts of the path; none for {@code /}. */
    public List<String> path() {
        return target.getPathSegments().stream().filter(part -> !part.isEmpty()).toList();
    }

    public Optional<String> query(String name) {
        return Optional.ofNullable(target.getFirstQueryParam(name))
                .map(pair -> Objects.requireNonNullElse(pair.getValue(), ""));
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(head.getFirstHeader(name)).map(Header::getValue);
    }

    /** Returns the host and port as the client wrote them. */
    public String authority() {
        return header("Host").orElse("");
    }

    public boolean isSecure() {
        return socket instanceof SSLSocket;
    }

    public String origin() {
        return (isSecure() ? "https://" : "http://") + authority();
    }

    /** Returns the address at which the client reached this computer. */
    public InetAddress localAddress() {
        return socket.getLocalAddress();
    }

    /** Returns whose connection this is, as {@link Server.Parties} told. */
    public String party() {
        return party;
    }

    public boolean hasType(String mediaType) {
        return header("Content-Type").orElse("").regionMatches(true, 0, mediaType, 0, mediaType.length());
    }

    /** Returns the length that the body is said to have, or -1. */
    public long length() {
        return head.getEntity() == null ? 0 : head.getEntity().getContentLength();
    }

    public InputStream body() throws IOException {
        if (body == null) {
            if (header("Expect").isPresent()) {
                try {
                    connection.sendResponseHeader(new BasicClassicHttpResponse(HttpStatus.SC_CONTINUE));
                    connection.flush();
                } catch (HttpException e) {
                    throw new IOException(e);
                }
            }
            body = head.getEntity() == null
                    ? InputStream.nullInputStream()
                    : head.getEntity().getContent();
        }
        return body;
    }

    /** Reads the body to its end, unless that is too far off, and tells whether it got there. */
    public boolean discardBody(long most) throws IOException {
        if (length() > most) {
            return false;
        }
        byte[] buffer = new byte[8192];
        long left = most;
        for (int count = 0; count >= 0 && left >= 0; left -= count) {
            count = body().read(buffer);
        }
        return left >= 0;
    }

    /** Skips a short rest of the body, and tells whether the connection then stands at the next request. */
    boolean finish() {
        try {
            return body == null ? length() == 0 : discardBody(LONGEST_REST);
        } catch (IOException brokenOff) {
            return false;
        }
    }
}
