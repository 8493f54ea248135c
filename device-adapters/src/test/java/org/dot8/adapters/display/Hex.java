package org.dot8.adapters.display;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Pattern;

/** Bytes as the transcripts and descriptors write them: {@code 1b 01 00*37}, with comments after {@code #}. */
final class Hex {
    private static final Pattern BLANKS_AND_COMMENTS = Pattern.compile("\\s+|#.*");

    private Hex() {}

    static byte[] bytes(String text) {
        var bytes = new ByteArrayOutputStream();
        for (String word : BLANKS_AND_COMMENTS.split(text, -1)) {
            String[] parts = word.split("\\*", -1);
            for (int i = parts.length == 1 ? 1 : Integer.parseInt(parts[1]); i > 0; i--) {
                bytes.writeBytes(HexFormat.of().parseHex(parts[0]));
            }
        }
        return bytes.toByteArray();
    }

    static String of(byte[] bytes) {
        return HexFormat.ofDelimiter(" ").formatHex(bytes);
    }

    /** Writes the repeats out, so that equal bytes are equal strings. */
    static String plain(String text) {
        return of(bytes(text));
    }

    /** Returns a text, padded with zeros to so many bytes. */
    static String text(String text, int length) {
        return of(Arrays.copyOf(text.getBytes(UTF_8), length));
    }

    /** Returns a bitmap of so many bytes with one bit set. */
    static String bit(int bit, int length) {
        byte[] bitmap = new byte[length];
        bitmap[bit / 8] = (byte) (1 << (bit % 8));
        return of(bitmap);
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Hex.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
