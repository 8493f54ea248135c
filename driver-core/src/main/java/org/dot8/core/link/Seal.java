package org.dot8.core.link;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.zip.CRC32;
import org.dot8.core.link.Frame.Supervision;

/**
 * What dot8 stations add to every frame: the transfer that it belongs to, a position in the payload, and a CRC-32. The
 * standards check no supervisory sequence and number no block, so without it noise could pass for either.
 */
final class Seal {
    /** The position in a selection, and in the reply of a slave that does not know the transfer. */
    static final int NOWHERE = -1;

    static final char MARK = '#';
    static final int LONGEST_REASON = 480;
    private static final int OVERHEAD = 3 * Integer.BYTES;
    static final int LONGEST_PREFIX = 1 + (OVERHEAD + LONGEST_REASON) / 3 * 4;

    private static final int LONGEST_ADDRESS = 8;
    private static final String VERSION = "dot8 link 1";

    private final int transfer;
    private final int position;
    private final byte[] body;

    Seal(int transfer, int position) {
        this(transfer, position, new byte[0]);
    }

    Seal(int transfer, int position, byte[] body) {
        this.transfer = transfer;
        this.position = position;
        this.body = body;
    }

    /** Returns the seal of a frame, unless the frame is damaged or comes from other equipment. */
    static Optional<Seal> of(Frame frame) {
        if (frame instanceof Supervision sequence) {
            return parse(sequence.prefix(), sequence.signal());
        }
        var block = (Block) frame;
        if (!block.isIntact() || !block.isTransparent()) {
            return Optional.empty();
        }
        return unpack(block.text(), terminator(block.isLast())).or(() -> parse(block.heading(), Signal.ENQ));
    }

    /** For a frame with no good seal, tells the remains of one from an address or heading of other equipment. */
    static boolean isDamagedIn(Frame frame) {
        if (frame instanceof Block block) {
            return !block.isIntact() && block.heading().indexOf(MARK) == 0;
        }
        String prefix = ((Supervision) frame).prefix();
        return prefix.indexOf(MARK) == 0 || prefix.length() > LONGEST_ADDRESS;
    }

    byte[] asPrefixOf(Signal signal) {
        return signal.after(spelledFor(signal));
    }

    byte[] asHeading() {
        return spelledFor(Signal.ENQ).getBytes(US_ASCII);
    }

    byte[] asText(boolean last) {
        return pack(terminator(last));
    }

    int transfer() {
        return transfer;
    }

    int position() {
        return position;
    }

    /** Returns a piece of the payload, or the reason for a refusal. */
    byte[] body() {
        return body;
    }

    private String spelledFor(Signal signal) {
        return MARK + Base64.getEncoder().encodeToString(pack(signal.alone()));
    }

    private static Optional<Seal> parse(String spelled, Signal signal) {
        if (spelled.indexOf(MARK) != 0) {
            return Optional.empty();
        }
        try {
            return unpack(Base64.getDecoder().decode(spelled.substring(1)), signal.alone());
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    private static byte[] terminator(boolean last) {
        return new byte[] {(byte) (last ? Characters.ETX : Characters.ETB)};
    }

    private byte[] pack(byte[] control) {
        ByteBuffer packed = ByteBuffer.allocate(OVERHEAD + body.length)
                .putInt(transfer)
                .putInt(position)
                .put(body);
        var check = new CRC32();
        check.update(VERSION.getBytes(US_ASCII));
        check.update(control);
        check.update(packed.array(), 0, packed.position());
        return packed.putInt((int) check.getValue()).array();
    }

    private static Optional<Seal> unpack(byte[] packed, byte[] control) {
        if (packed.length < OVERHEAD) {
            return Optional.empty();
        }
        var fields = ByteBuffer.wrap(packed);
        byte[] body = Arrays.copyOfRange(packed, 2 * Integer.BYTES, packed.length - Integer.BYTES);
        var seal = new Seal(fields.getInt(), fields.getInt(), body);
        return Arrays.equals(seal.pack(control), packed) ? Optional.of(seal) : Optional.empty();
    }
}
