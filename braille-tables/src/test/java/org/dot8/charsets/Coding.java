package org.dot8.charsets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;

/** Runs the codes as the JDK would, refusing whatever is wrong. */
final class Coding {
    private Coding() {}

    static String decode(String code, byte[] bytes) throws CharacterCodingException {
        return Charset.forName(code).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    }

    /** Returns the character of one byte, or nothing. */
    static String decodeByte(String code, int value) {
        return new String(new byte[] {(byte) value}, Charset.forName(code)).replace("\uFFFD", "");
    }

    static byte[] encode(String code, String text) throws CharacterCodingException {
        ByteBuffer encoded = Charset.forName(code).newEncoder().encode(CharBuffer.wrap(text));
        byte[] bytes = new byte[encoded.remaining()];
        encoded.get(bytes);
        return bytes;
    }

    /** Returns the bytes of a text in which each character is a byte, and ^ is ESC. */
    static byte[] bytes(String text) {
        return text.replace('^', '\u001B').getBytes(ISO_8859_1);
    }

    static List<String[]> rows(InputStream table) throws IOException {
        try (table) {
            return new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .toList();
        }
    }
}
