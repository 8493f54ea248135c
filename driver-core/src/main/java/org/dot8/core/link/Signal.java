package org.dot8.core.link;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Optional;

/** What ends a supervisory sequence (ECMA-16, 3.2.2). */
enum Signal {
    ENQ(Characters.ENQ),
    EOT(Characters.EOT),
    ACK(Characters.ACK),
    NAK(Characters.NAK),
    ACK_0(Characters.DLE, '0'),
    ACK_1(Characters.DLE, '1');

    private final String characters;

    Signal(int... characters) {
        this.characters = new String(characters, 0, characters.length);
    }

    static Optional<Signal> of(int... characters) {
        var wanted = new String(characters, 0, characters.length);
        return Arrays.stream(values())
                .filter(signal -> signal.characters.equals(wanted))
                .findAny();
    }

    /** The first block is acknowledged by DLE 1, the second by DLE 0 (3.3.2.2); before any, the selection by ACK. */
    static Signal acknowledging(long blocks) {
        if (blocks == 0) {
            return ACK;
        }
        return blocks % 2 == 1 ? ACK_1 : ACK_0;
    }

    byte[] after(String prefix) {
        return (prefix + characters).getBytes(US_ASCII);
    }

    byte[] alone() {
        return after("");
    }

    byte[] withEvenParity() {
        var octets = new ByteArrayOutputStream();
        characters.chars().map(Characters::withEvenParity).forEach(octets::write);
        return octets.toByteArray();
    }
}
