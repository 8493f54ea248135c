package org.dot8.text;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.jspecify.annotations.Nullable;

/**
 * The one place where users' bytes become text. The text is clean: it has no byte-order mark and no DOS end-of-file
 * mark, and each line end is one LF.
 */
public final class TextInput {
    public static final String AUTO = "auto";

    private static final Messages MESSAGES = Messages.of(TextInput.class);
    private static final String STANDARD_INPUT = "-";

    private TextInput() {}

    /** Opens a file, or standard input for {@code -}. */
    public static Reader open(String file, String encoding) throws IOException {
        return new CleanReader(openVerbatim(file, encoding));
    }

    public static Reader open(InputStream bytes, String encoding) throws IOException {
        return open(bytes, MESSAGES.get("source.text"), encoding);
    }

    /** Opens a stream that errors call {@code source}. */
    public static Reader open(InputStream bytes, String source, String encoding) throws IOException {
        return new CleanReader(new DecodingReader(bytes, source, named(encoding)));
    }

    public static String decode(byte[] bytes, String encoding) throws IOException {
        var text = new StringWriter();
        try (Reader reader = open(new ByteArrayInputStream(bytes), encoding)) {
            reader.transferTo(text);
        }
        return text.toString();
    }

    /** Opens a file or standard input, and leaves its line ends and control characters as they are. */
    public static Reader openVerbatim(String file, String encoding) throws IOException {
        Charset charset = named(encoding);
        // Standard input stays open, since it may be named twice.
        InputStream bytes = file.equals(STANDARD_INPUT)
                ? new FilterInputStream(System.in) {
                    @Override
                    public void close() {}
                }
                : bytesOf(Path.of(file));
        return new DecodingReader(bytes, nameOf(file), charset);
    }

    /** Tells whether a file that starts so is no text in any code that would be detected. */
    public static boolean isBinary(byte[] start) {
        var bytes = ByteBuffer.wrap(start);
        return UnicodeForms.ofStart(bytes).isEmpty()
                && (UnicodeForms.isBinary(bytes)
                        || IntStream.range(0, start.length).anyMatch(i -> start[i] == 0));
    }

    public static List<String> orStandardInput(List<String> files) {
        return files.isEmpty() ? List.of(STANDARD_INPUT) : files;
    }

    /** Returns what messages call a file. */
    public static String nameOf(String file) {
        return file.equals(STANDARD_INPUT) ? MESSAGES.get("source.stdin") : file;
    }

    private static InputStream bytesOf(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw MESSAGES.failure("source.folder", file);
        }
        return Files.newInputStream(file);
    }

    private static @Nullable Charset named(String encoding) throws Dot8Exception {
        return encoding.equalsIgnoreCase(AUTO) ? null : Encodings.charset(encoding);
    }
}
