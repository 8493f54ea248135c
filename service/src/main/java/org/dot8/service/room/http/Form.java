package org.dot8.service.room.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.hc.core5.http.HeaderElement;
import org.apache.hc.core5.http.message.BasicHeaderValueParser;
import org.apache.hc.core5.http.message.ParserCursor;
import org.apache.hc.core5.net.WWWFormCodec;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.MimeIOException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.Field;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.RecursionMode;
import org.dot8.messages.Messages;
import org.dot8.service.room.Refusal;

/** The fields of a submitted form. Those that may be long are handed on as streams, and never held in memory. */
public final class Form {
    private static final Messages MESSAGES = Messages.of(Form.class);
    private static final int MOST_FIELDS = 32;
    private static final int LONGEST_FIELD = 1024;
    private static final MimeConfig LIMITS = MimeConfig.custom()
            .setStrictParsing(true)
            .setMaxLineLen(4096)
            .setMaxHeaderLen(4096)
            .setMaxHeaderCount(8)
            .setMaxPartCount(MOST_FIELDS)
            .build();

    /** Takes one long field. */
    public interface Receiver {
        void take(String fileName, InputStream content) throws IOException;
    }

    private final Map<String, String> fields = new HashMap<>();

    private Form() {}

    public static Form read(Request request, Map<String, Receiver> receivers) throws IOException {
        var form = new Form();
        try {
            if (request.hasType("multipart/form-data")) {
                form.readParts(request, receivers);
            } else {
                WWWFormCodec.parse(text(request.body(), MOST_FIELDS * LONGEST_FIELD), UTF_8)
                        .forEach(field ->
                                form.fields.put(field.getName(), Objects.requireNonNullElse(field.getValue(), "")));
            }
        } catch (MimeException | MimeIOException e) {
            throw malformed();
        }
        return form;
    }

    /** Returns a field, which is empty if it was not sent. */
    public String get(String name) {
        return fields.getOrDefault(name, "").strip();
    }

    private void readParts(Request request, Map<String, Receiver> receivers) throws IOException, MimeException {
        var parts = new MimeTokenStream(LIMITS);
        parts.parseHeadless(request.body(), request.header("Content-Type").orElseThrow());
        var disposition = new HashMap<String, String>();
        for (EntityState state = parts.getState(); state != EntityState.T_END_OF_STREAM; state = parts.next()) {
            switch (state) {
                // A saved web page calls itself multipart too, and must stay one file.
                case T_START_MULTIPART -> parts.setRecursionMode(RecursionMode.M_FLAT);
                case T_FIELD -> noteDisposition(parts.getField(), disposition);
                case T_BODY -> {
                    String name = disposition.getOrDefault("name", "");
                    Receiver receiver = receivers.get(name);
                    if (receiver == null) {
                        fields.put(name, text(parts.getInputStream(), LONGEST_FIELD));
                    } else if (fields.put(name, "") == null) {
                        receiver.take(disposition.getOrDefault("filename", ""), parts.getInputStream());
                    } else {
                        throw malformed();
                    }
                    disposition.clear();
                }
                default -> {}
            }
        }
    }

    private static void noteDisposition(Field header, Map<String, String> parameters) {
        if (header.getName().equalsIgnoreCase("Content-Disposition")) {
            String value = new String(header.getRaw().toByteArray(), UTF_8);
            HeaderElement parsed =
                    BasicHeaderValueParser.INSTANCE.parseHeaderElement(value, new ParserCursor(0, value.length()));
            for (var parameter : parsed.getParameters()) {
                parameters.put(parameter.getName(), Objects.requireNonNullElse(parameter.getValue(), ""));
            }
        }
    }

    private static String text(InputStream in, int longest) throws IOException {
        byte[] bytes = in.readNBytes(longest + 1);
        if (bytes.length > longest) {
            throw malformed();
        }
        return new String(bytes, UTF_8);
    }

    private static Refusal malformed() {
        return new Refusal(Refusal.Kind.MALFORMED, MESSAGES.get("form.malformed", MOST_FIELDS, LONGEST_FIELD));
    }
}
