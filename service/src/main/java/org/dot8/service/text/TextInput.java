package org.dot8.service.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** The one place where users' bytes become text. */
public final class TextInput {
    public static final String AUTO = "auto";

    private TextInput() {}

    /** Opens a file, or standard input for {@code -}. */
    public static Reader open(String file, String encoding) throws IOException {
        return open(file.equals("-") ? System.in : Files.newInputStream(Path.of(file)), encoding);
    }

    public static Reader open(InputStream bytes, String encoding) throws IOException {
        return new InputStreamReader(
                bytes,
                Charset.forName(encoding.equals(AUTO) ? "UTF-8" : encoding).newDecoder());
    }

    public static String decode(byte[] bytes, String encoding) throws IOException {
        var text = new StringWriter();
        try (Reader reader = open(new ByteArrayInputStream(bytes), encoding)) {
            reader.transferTo(text);
        }
        return text.toString();
    }
}
