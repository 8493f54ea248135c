package org.dot8.documents.mhtml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.io.EOLConvertingInputStream;
import org.apache.james.mime4j.stream.BodyDescriptor;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.html.Pages;
import org.dot8.documents.input.Archive;
import org.dot8.documents.input.InputFile;
import org.dot8.documents.input.Limits;
import org.dot8.documents.input.Markup;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.PlainText;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** Reads a web page that was saved as one file (RFC 2557). A letter saved from a mail program has the same form. */
public final class MhtmlReader {
    private static final Messages MESSAGES = Messages.of(MhtmlReader.class);

    private record Part(String type, String charset, String location, ByteBuffer bytes) {}

    private final List<Part> parts = new ArrayList<>();
    private final Map<String, String> headers = new HashMap<>();
    private int attachments;

    private MhtmlReader() {}

    public static void read(InputFile file, String encoding, BlockWriter out) throws IOException {
        var reader = new MhtmlReader();
        try (InputStream in = withLineFeeds(file)) {
            reader.split(in);
        } catch (Dot8Exception e) {
            throw e;
        } catch (MimeException | IOException e) {
            throw MESSAGES.failure(e, "mime.damaged");
        }
        Part main = reader.first("text/html")
                .or(() -> reader.first("text/plain"))
                .orElseThrow(() -> MESSAGES.failure("mime.no.page"));
        try (Reader text =
                Markup.decode(new ByteArrayInputStream(main.bytes().array()), file.name(), encoding, main.charset())) {
            if (main.type().equals("text/html")) {
                new Pages(reader::styleSheet).readHtml(main.location(), text, out);
            } else {
                var blocks = new ArrayList<Block>();
                PlainText.read(text, PlainText.Mode.LINES, blocks::add);
                out.blocks(blocks);
            }
        }
        for (int i = 0; i < reader.attachments; i++) {
            out.count(What.OBJECT);
        }
    }

    /** An editor on an old Mac ends lines with a carriage return alone, which MIME takes for no end. */
    private static InputStream withLineFeeds(InputFile file) throws IOException {
        return new String(file.head(), ISO_8859_1).contains("\n")
                ? file.open()
                : new EOLConvertingInputStream(file.open(), EOLConvertingInputStream.CONVERT_CR);
    }

    private void split(InputStream in) throws IOException, MimeException {
        var mime = new MimeTokenStream(MimeConfig.PERMISSIVE);
        mime.parse(in);
        int depth = 0;
        for (EntityState state = mime.getState(); state != EntityState.T_END_OF_STREAM; state = mime.next()) {
            switch (state) {
                case T_START_MULTIPART, T_START_MESSAGE -> Limits.checkNesting(++depth);
                case T_END_MULTIPART, T_END_MESSAGE -> depth--;
                case T_START_HEADER -> headers.clear();
                case T_FIELD ->
                    headers.put(
                            mime.getField().getName().toLowerCase(Locale.ROOT),
                            mime.getField().getBody().strip());
                case T_BODY -> add(mime.getBodyDescriptor(), mime.getDecodedInputStream());
                default -> {}
            }
        }
    }

    private void add(BodyDescriptor body, InputStream content) throws IOException {
        if (headers.getOrDefault("content-disposition", "").startsWith("attachment")) {
            attachments++;
        } else if (body.getMediaType().equals("text")) {
            byte[] bytes = content.readAllBytes();
            Limits.checkFile(bytes.length, Limits.HTML_MIB);
            String id = "cid:" + headers.getOrDefault("content-id", "").replaceAll("[<>]", "");
            String location = Archive.resolve("", headers.getOrDefault("content-location", id));
            parts.add(new Part(
                    body.getMimeType(),
                    Objects.requireNonNullElse(body.getCharset(), ""),
                    location,
                    ByteBuffer.wrap(bytes)));
        }
    }

    private Optional<Part> first(String type) {
        return parts.stream().filter(part -> part.type().equals(type)).findFirst();
    }

    /** A link from the root of a site has lost the name of its host. */
    private Optional<Reader> styleSheet(String path) {
        return parts.stream()
                .filter(part -> part.location().equals(path) || part.location().endsWith("/" + path))
                .findFirst()
                .map(part -> new StringReader(new String(part.bytes().array(), UTF_8)));
    }
}
