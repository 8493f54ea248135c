package org.dot8.service.room.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.net.PercentCodec;
import org.dot8.messages.Dot8Exception;
import org.dot8.service.room.Refusal;

/** One HTTP response. */
public record Reply(int status, Map<String, String> headers, long length, InputStream body) {
    public static Reply of(int status, String type, byte[] body) {
        return new Reply(status, Map.of("Content-Type", type), body.length, new ByteArrayInputStream(body));
    }

    public static Reply text(int status, String sentence) {
        return of(status, "text/plain; charset=utf-8", (sentence + "\n").getBytes(UTF_8));
    }

    public static Reply refusing(Refusal refusal) {
        return text(statusOf(refusal), Dot8Exception.describe(refusal));
    }

    public static Reply seeOther(String path) {
        return text(HttpStatus.SC_SEE_OTHER, path).with("Location", path);
    }

    /** Sends a file to be saved under a name, and deletes it. */
    public static Reply download(Path file, String type, String name) throws IOException {
        String ascii = name.replaceAll("[^A-Za-z0-9._-]", "_");
        String disposition =
                "attachment; filename=\"" + ascii + "\"; filename*=UTF-8''" + PercentCodec.encode(name, UTF_8);
        return new Reply(
                HttpStatus.SC_OK,
                Map.of("Content-Type", type, "Content-Disposition", disposition),
                Files.size(file),
                Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE));
    }

    public static int statusOf(Refusal refusal) {
        return switch (refusal.kind()) {
            case MALFORMED -> HttpStatus.SC_BAD_REQUEST;
            case NO_PASSWORD -> HttpStatus.SC_UNAUTHORIZED;
            case FORBIDDEN -> HttpStatus.SC_FORBIDDEN;
            case NOT_FOUND -> HttpStatus.SC_NOT_FOUND;
            case TOO_LARGE -> HttpStatus.SC_REQUEST_TOO_LONG;
            case IMPOSSIBLE -> HttpStatus.SC_UNPROCESSABLE_CONTENT;
            case BUSY, NO_DAEMON -> HttpStatus.SC_SERVICE_UNAVAILABLE;
            case UNANSWERED -> HttpStatus.SC_GATEWAY_TIMEOUT;
        };
    }

    public Reply with(String header, String value) {
        var more = new HashMap<>(headers);
        more.put(header, value);
        return new Reply(status, more, length, body);
    }
}
