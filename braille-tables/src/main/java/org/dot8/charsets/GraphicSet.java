package org.dot8.charsets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.stream.Stream;

/** The sets of 94 or 96 characters that an escape sequence can designate. Positions run from 0x20 to 0x7F. */
enum GraphicSet {
    ASCII(94, "B", Chart.of(US_ASCII), 0),
    KOI7_N0(94, "@", Chart.named("koi7-n0"), 0),
    KOI7_N1(94, "N", Chart.named("koi7-n1"), 0),
    /** The ISO register calls it Q, and GOST R 7.0.29 calls it 2. */
    SLAVIC(94, "Q2", Chart.named("iso-5427"), 0),
    ECMA_113(96, "@", Chart.named("ecma-113"), 0x80),
    LATIN_1(96, "A", Chart.of(ISO_8859_1), 0x80),
    ISO_8859_5(96, "L", Chart.of(Charset.forName("ISO-8859-5")), 0x80),
    KOI8_V1(96, "O", Chart.named("koi8-v1"), 0x80),
    /** The upper half of ASCII holds nothing. */
    EMPTY(94, "~", Chart.of(US_ASCII), 0x80);

    private final int size;
    private final String finalBytes;
    private final String characters;

    GraphicSet(int size, String finalBytes, Chart chart, int half) {
        this.size = size;
        this.finalBytes = finalBytes;
        this.characters = chart.characters().substring(half, half + 0x80);
    }

    static Optional<GraphicSet> designatedBy(int size, int finalByte) {
        return Stream.of(values())
                .filter(set -> (set.size == size || set == EMPTY) && set.finalBytes.indexOf(finalByte) >= 0)
                .findFirst();
    }

    /** Returns what follows ESC to designate this set as G1. */
    String designationAsG1() {
        return (size == 94 ? ")" : "-") + finalBytes.charAt(0);
    }

    /** Tells whether the set covers a position: one of 94 characters leaves the first and the last alone. */
    boolean covers(int position) {
        return size == 96 ? position >= 0x20 && position <= 0x7F : position > 0x20 && position < 0x7F;
    }

    char characterAt(int position) {
        return covers(position) ? characters.charAt(position) : Chart.NONE;
    }

    /** Returns the position of a character, or -1. */
    int positionOf(int character) {
        int position = character == Chart.NONE ? -1 : characters.indexOf(character);
        return covers(position) ? position : -1;
    }
}
