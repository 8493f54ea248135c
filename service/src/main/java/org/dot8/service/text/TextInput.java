package org.dot8.service.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dot8.messages.Messages;

/** The one place where users' bytes become text. */
public final class TextInput {
    public static final String AUTO = "auto";

    private static final Messages MESSAGES = Messages.of(TextInput.class);

    private TextInput() {}

    /** Opens a file, or standard input for {@code -}. */
    public static Reader open(String file, String encoding) throws IOException {
        return file.equals("-")
                ? open(System.in, MESSAGES.get("source.stdin"), encoding)
                : open(Files.newInputStream(Path.of(file)), file, encoding);
    }

    public static Reader open(InputStream bytes, String encoding) throws IOException {
        return open(bytes, MESSAGES.get("source.text"), encoding);
    }

    /** Opens a stream that errors call {@code source}. */
    public static Reader open(InputStream bytes, String source, String encoding) throws IOException {
        return new DecodingReader(
                bytes,
                source,
                Encodings.charset(encoding.equals(AUTO) ? "UTF-8" : encoding).newDecoder());
    }

    public static String decode(byte[] bytes, String encoding) throws IOException {
        var text = new StringWriter();
        try (Reader reader = open(new ByteArrayInputStream(bytes), encoding)) {
            reader.transferTo(text);
        }
        return text.toString();
    }
}
