package org.dot8.text;

import java.nio.charset.Charset;
import java.util.List;

/**
 * A single-byte Cyrillic code that detection knows.
 *
 * @param characters the character of each byte, U+FFFD where there is none
 * @param rarity the cost, in the bits of {@link Plausibility}, of assuming this code at all
 */
record LegacyCode(Charset charset, String characters, int rarity) {
    /** Loaded on first use, which UTF-8 never comes to. */
    private static final List<LegacyCode> ALL = List.of(
            of(Charset.forName("windows-1251"), 0),
            of(Charset.forName("KOI8-R"), 0),
            of(Charset.forName("KOI8-U"), 1),
            of(Charset.forName("IBM866"), 0),
            of(Encodings.own("koi8-n1").orElseThrow(), 0),
            of(Charset.forName("ISO-8859-5"), 1),
            of(Charset.forName("x-MacCyrillic"), 4));

    static List<LegacyCode> all() {
        return ALL;
    }

    static LegacyCode of(Charset charset, int rarity) {
        byte[] bytes = new byte[256];
        for (int value = 0; value < bytes.length; value++) {
            bytes[value] = (byte) value;
        }
        return new LegacyCode(charset, new String(bytes, charset), rarity);
    }

    char characterOf(int value) {
        return characters.charAt(value);
    }
}
