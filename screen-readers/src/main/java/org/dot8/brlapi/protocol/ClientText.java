package org.dot8.brlapi.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Decodes one client's text, whose charset is named as iconv names it. */
final class ClientText {
    static final int DAMAGED = 0xFFFD;

    private static final Map<String, String> JAVA_NAMES = Map.of(
            "UCS-4", "UTF-32BE",
            "UCS-4BE", "UTF-32BE",
            "UCS-4LE", "UTF-32LE",
            "WCHAR_T", "UTF-32LE",
            "UCS-2", "UTF-16LE",
            "UCS-2BE", "UTF-16BE",
            "UCS-2LE", "UTF-16LE",
            "MAC-CYRILLIC", "x-MacCyrillic");

    // Looking a charset up may search the class path, and a client keeps to one.
    private byte[] name = new byte[0];
    private Charset charset = UTF_8;
    private String upperHalf = "";

    /** Bytes that are not text become U+FFFD: a refusal would end the connection, and xbrlapi's typing with it. */
    int[] codePoints(byte[] text, byte[] charsetName) {
        if (!Arrays.equals(charsetName, name)) {
            String iconvName =
                    new String(charsetName, US_ASCII).toUpperCase(Locale.ROOT).replaceFirst("//.*", "");
            upperHalf = UpperHalves.of(iconvName).orElse("");
            charset = iconvName.isEmpty() ? UTF_8 : lookUp(iconvName);
            name = charsetName;
        }
        if (!upperHalf.isEmpty()) {
            return IntStream.range(0, text.length)
                    .map(i -> text[i] >= 0 ? text[i] : upperHalf.charAt(text[i] & 0x7F))
                    .toArray();
        }
        if (charsetName.length > 0) {
            return codePointsOf(charset.decode(guarded(text)));
        }
        try {
            return codePointsOf(UTF_8.newDecoder().decode(ByteBuffer.wrap(text)));
        } catch (CharacterCodingException e) {
            return codePointsOf(ISO_8859_1.decode(ByteBuffer.wrap(text)));
        }
    }

    /** Lone surrogates are replaced, since two in neighbouring cells would read as one code point. */
    private static int[] codePointsOf(CharBuffer decoded) {
        char[] text = new char[decoded.remaining()];
        decoded.get(text);
        int[] codePoints = new int[text.length];
        int count = 0;
        for (int i = 0; i < text.length; i++) {
            if (!Character.isSurrogate(text[i])) {
                codePoints[count++] = text[i];
            } else if (i + 1 < text.length && Character.isSurrogatePair(text[i], text[i + 1])) {
                codePoints[count++] = Character.codePointAt(text, i++);
            } else {
                codePoints[count++] = DAMAGED;
            }
        }
        return Arrays.copyOf(codePoints, count);
    }

    /** Java's UTF-32 decoders drop a leading U+FEFF, which would shift every cell. They get one of ours to drop. */
    private ByteBuffer guarded(byte[] text) {
        if (!charset.name().equals("UTF-32LE") && !charset.name().equals("UTF-32BE")) {
            return ByteBuffer.wrap(text);
        }
        return ByteBuffer.allocate(Integer.BYTES + text.length)
                .put("\uFEFF".getBytes(charset))
                .put(text)
                .flip();
    }

    private static Charset lookUp(String iconvName) {
        try {
            return Charset.forName(JAVA_NAMES.getOrDefault(iconvName, iconvName));
        } catch (IllegalArgumentException unknown) {
            return US_ASCII;
        }
    }
}
