package org.dot8.adapters.display.canute;

import java.util.stream.IntStream;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.StreamProtocol;

/** The Canute's framing, which is HDLC's: a payload and its CRC between two flags, with flags inside escaped. */
final class Frames {
    private static final int FLAG = 0x7E;
    private static final int ESCAPE = 0x7D;
    private static final int ESCAPED = 0x20;
    private static final int CHECKSUM = 2;
    private static final int LONGEST = 128;

    private Frames() {}

    static Bytes around(Bytes payload) {
        int[] escaped = payload.plus(checksum(payload))
                .values()
                .flatMap(value ->
                        value == FLAG || value == ESCAPE ? IntStream.of(ESCAPE, value ^ ESCAPED) : IntStream.of(value))
                .toArray();
        return Bytes.of(FLAG).plus(escaped).plus(FLAG);
    }

    /** Measures as a {@link StreamProtocol} does. A frame with a wrong checksum is noise. */
    static int measure(Bytes input) {
        if (input.at(0) != FLAG) {
            return StreamProtocol.NOISE;
        }
        for (int end = 1; end < Math.min(input.size(), LONGEST); end++) {
            if (input.at(end) == FLAG) {
                return isSound(input.slice(0, end + 1)) ? end + 1 : StreamProtocol.NOISE;
            }
        }
        return input.size() < LONGEST ? LONGEST : StreamProtocol.NOISE;
    }

    static Bytes payloadOf(Bytes frame) {
        Bytes content = contentOf(frame);
        return content.slice(0, Math.max(0, content.size() - CHECKSUM));
    }

    private static boolean isSound(Bytes frame) {
        Bytes payload = payloadOf(frame);
        return payload.size() > 0
                && checksum(payload).agreesWith(contentOf(frame).from(payload.size()));
    }

    private static Bytes contentOf(Bytes frame) {
        return Bytes.of(IntStream.range(1, frame.size() - 1)
                .filter(i -> frame.at(i) != ESCAPE)
                .map(i -> frame.at(i - 1) == ESCAPE ? frame.at(i) ^ ESCAPED : frame.at(i))
                .toArray());
    }

    /** CRC-16/X-25, low byte first. */
    private static Bytes checksum(Bytes payload) {
        int crc = 0xFFFF;
        for (int i = 0; i < payload.size(); i++) {
            crc ^= payload.at(i);
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ 0x8408;
            }
        }
        return Bytes.of(~crc, ~crc >> Byte.SIZE);
    }
}
