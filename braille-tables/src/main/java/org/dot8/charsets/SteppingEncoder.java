package org.dot8.charsets;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;

/** An encoder that is written one code point at a time, as if its output had no limit. */
abstract class SteppingEncoder extends CharsetEncoder {
    /** The most that one step writes is a blank card. */
    private final ByteBuffer bytes = ByteBuffer.allocate(2 * CardDeck.CARD_BYTES);

    SteppingEncoder(Charset charset, int maxBytesPerChar) {
        super(charset, 1, maxBytesPerChar);
    }

    /** Writes a character; if the code lacks it, writes nothing and returns false. */
    abstract boolean step(int codePoint);

    /** Writes what ends a text, and returns to the state before the first character. */
    void finish() {}

    /** Writes a byte, unless it is the -1 of a character that a chart lacks. */
    final boolean write(int position) {
        if (position >= 0) {
            bytes.put((byte) position);
        }
        return position >= 0;
    }

    /** Any will do: {@link #encodeLoop} encodes a question mark itself, since fixed bytes would ignore the state. */
    @Override
    public final boolean isLegalReplacement(byte[] replacement) {
        return true;
    }

    @Override
    protected final CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
        while (send(out)) {
            if (!in.hasRemaining() || (in.remaining() == 1 && Character.isHighSurrogate(in.charAt(0)))) {
                return CoderResult.UNDERFLOW;
            }
            int codePoint = Character.codePointAt(in, 0);
            int length = Character.charCount(codePoint);
            boolean malformed = length == 1 && Character.isSurrogate((char) codePoint);
            if (malformed || !step(codePoint)) {
                if ((malformed ? malformedInputAction() : unmappableCharacterAction()) != CodingErrorAction.REPLACE) {
                    return malformed ? CoderResult.malformedForLength(1) : CoderResult.unmappableForLength(length);
                }
                step('?');
            }
            in.position(in.position() + length);
        }
        return CoderResult.OVERFLOW;
    }

    @Override
    protected final CoderResult implFlush(ByteBuffer out) {
        finish();
        return send(out) ? CoderResult.UNDERFLOW : CoderResult.OVERFLOW;
    }

    @Override
    protected final void implReset() {
        finish();
        bytes.clear();
    }

    private boolean send(ByteBuffer out) {
        bytes.flip();
        while (bytes.hasRemaining() && out.hasRemaining()) {
            out.put(bytes.get());
        }
        return bytes.compact().position() == 0;
    }
}
