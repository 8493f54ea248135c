package org.dot8.core.link;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.Random;

/** Writes octets as the standards do: {@code DLE STX text DLE ETX 0x12 0x34}. */
final class Octets {
    private static final Map<String, Integer> CODES = Map.of(
            "SOH", 1, "STX", 2, "ETX", 3, "EOT", 4, "ENQ", 5, "ACK", 6, "DLE", 16, "NAK", 21, "SYN", 22, "ETB", 23);

    private Octets() {}

    static byte[] of(String words) {
        var octets = new ByteArrayOutputStream();
        for (String word : words.split(" ", -1)) {
            if (CODES.containsKey(word)) {
                octets.write(CODES.get(word));
            } else if (word.startsWith("0x")) {
                octets.write(Integer.decode(word));
            } else {
                octets.writeBytes(word.getBytes(US_ASCII));
            }
        }
        return octets.toByteArray();
    }

    static byte[] random(long seed, int length) {
        var octets = new byte[length];
        new Random(seed).nextBytes(octets);
        return octets;
    }

    /** Returns a payload of runs of zeros, control characters and whole valid messages. */
    static byte[] misleading(long seed, int length) {
        String[] pieces = {
            "0x00 0x00 0x00 0x00",
            "EOT ENQ STX A ETX B",
            "ENQ SYN SOH h STX A ETX 0x28",
            "DLE",
            "DLE ETX 0x00 0x00",
            "ENQ DLE STX 123456789 DLE ETX 0x5B 0xB9",
            "DLE 1",
            "DLE 0",
            "ACK",
            "NAK",
            "EOT",
            "ENQ",
            "text"
        };
        var random = new Random(seed);
        var octets = new ByteArrayOutputStream();
        while (octets.size() < length) {
            octets.writeBytes(of(pieces[random.nextInt(pieces.length)]));
        }
        return octets.toByteArray();
    }
}
