package org.dot8.service.room.ipp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.hp.jipp.encoding.Attribute;
import com.hp.jipp.encoding.AttributeGroup;
import com.hp.jipp.encoding.AttributeType;
import com.hp.jipp.encoding.IppInputStream;
import com.hp.jipp.encoding.IppOutputStream;
import com.hp.jipp.encoding.IppPacket;
import com.hp.jipp.encoding.Tag;
import com.hp.jipp.model.Operation;
import com.hp.jipp.model.Status;
import com.hp.jipp.model.Types;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.hc.core5.net.PercentCodec;
import org.dot8.messages.Messages;
import org.dot8.service.room.Refusal;
import org.dot8.service.room.http.Reply;
import org.dot8.service.room.http.Request;

/** An IPP request whose attributes have been read. The document, if there is one, is still in the body. */
record IppRequest(Request http, IppPacket packet) {
    private static final Messages MESSAGES = Messages.of(IppRequest.class);
    private static final int MOST_ATTRIBUTE_BYTES = 16 * 1024;
    private static final int LONGEST_NAME = 255;

    /** jipp has no limits of its own, and meets bad input with whatever exception comes. */
    static IppRequest read(Request http) throws IOException {
        InputStream bounded = BoundedInputStream.builder()
                .setInputStream(http.body())
                .setMaxCount(MOST_ATTRIBUTE_BYTES)
                .get();
        try {
            return new IppRequest(http, new IppInputStream(bounded).readPacket());
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw new Refusal(Refusal.Kind.MALFORMED, MESSAGES.get("request.malformed", MOST_ATTRIBUTE_BYTES / 1024));
        }
    }

    /** Makes the checks of RFC 8011, section 4.1, that are the same for every operation. */
    void check() throws IppFailure {
        if (!hasKnownVersion()) {
            throw new IppFailure(Status.serverErrorVersionNotSupported, MESSAGES.get("version.unknown"));
        }
        List<String> names = packet.getAttributeGroups().stream()
                .limit(1)
                .filter(group -> group.getTag().equals(Tag.operationAttributes))
                .flatMap(List::stream)
                .map(Attribute::getName)
                .toList();
        if (packet.getRequestId() <= 0
                || names.indexOf(Types.attributesCharset.getName()) != 0
                || names.indexOf(Types.attributesNaturalLanguage.getName()) != 1
                || !(names.contains(Types.printerUri.getName()) || names.contains(Types.jobUri.getName()))) {
            throw new IppFailure(Status.clientErrorBadRequest, MESSAGES.get("request.incomplete"));
        }
        if (!text(Types.attributesCharset).orElse("").matches("(?i)utf-8|us-ascii")) {
            throw new IppFailure(Status.clientErrorCharsetNotSupported, MESSAGES.get("charset.unknown"));
        }
    }

    boolean is(Operation operation) {
        return packet.getCode() == operation.getCode();
    }

    /** Clients differ in the group and the syntax that they give an attribute, so neither counts. */
    List<String> texts(AttributeType<?> type) {
        return Stream.of(Tag.operationAttributes, Tag.jobAttributes)
                .map(packet::get)
                .filter(Objects::nonNull)
                .map(group -> group.get(type.getName()))
                .filter(Objects::nonNull)
                .flatMap(attribute -> attribute.strings().stream())
                .toList();
    }

    Optional<String> text(AttributeType<?> type) {
        return texts(type).stream().findFirst();
    }

    boolean isSet(AttributeType<Boolean> type) {
        return text(type).equals(Optional.of("true"));
    }

    Optional<Integer> number(AttributeType<Integer> type) {
        return text(type).filter(digits -> digits.matches("-?\\d{1,10}")).map(digits -> (int) Long.parseLong(digits));
    }

    /** Returns the name that the client gives for its user. */
    String claim() {
        return cut(Messages.printable(text(Types.requestingUserName).orElse("")), LONGEST_NAME);
    }

    /** Returns the address of a printer, or of something under it, as this client reaches it. */
    URI uri(String... parts) {
        String path =
                Stream.of(parts).map(part -> PercentCodec.encode(part, UTF_8)).collect(Collectors.joining("/"));
        return URI.create((http.isSecure() ? "ipps://" : "ipp://") + http.authority() + "/ipp/print/" + path);
    }

    /** Keeps those attributes that were asked for, by name or by one of the names of their whole group. */
    List<Attribute<?>> requested(List<Attribute<?>> all, List<String> byDefault, String... groupNames) {
        List<String> asked = texts(Types.requestedAttributes).isEmpty() ? byDefault : texts(Types.requestedAttributes);
        boolean whole = asked.contains("all") || Stream.of(groupNames).anyMatch(asked::contains);
        return all.stream()
                .filter(attribute -> whole || asked.contains(attribute.getName()))
                .toList();
    }

    Reply answer(Status status, String message, List<AttributeGroup> groups) {
        var operation = new ArrayList<Attribute<?>>();
        operation.add(Types.attributesCharset.of("utf-8"));
        operation.add(Types.attributesNaturalLanguage.of(Messages.language().getLanguage()));
        if (!message.isEmpty()) {
            operation.add(Types.statusMessage.of(cut(message, LONGEST_NAME)));
        }
        var all = new ArrayList<>(List.of(AttributeGroup.groupOf(Tag.operationAttributes, operation)));
        all.addAll(groups);
        var bytes = new ByteArrayOutputStream();
        int version = hasKnownVersion() ? packet.getVersionNumber() : 0x0101;
        new IppOutputStream(bytes).write(new IppPacket(version, status.getCode(), packet.getRequestId(), all));
        return Reply.of(200, "application/ipp", bytes.toByteArray());
    }

    /** IPP limits a text by its bytes, and a client may drop a whole answer for one that is too long. */
    static String cut(String text, int bytes) {
        CharBuffer characters = CharBuffer.wrap(text);
        UTF_8.newEncoder().encode(characters, ByteBuffer.allocate(bytes), true);
        return text.substring(0, characters.position());
    }

    private boolean hasKnownVersion() {
        int major = packet.getVersionNumber() >> 8;
        return major == 1 || major == 2;
    }
}
