package org.dot8.charsets;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/**
 * A decoder that is written as if its output had no limit. A step takes a few bytes and appends to {@link #text}; this
 * class hands the text on in whatever pieces the caller has room for.
 */
abstract class SteppingDecoder extends CharsetDecoder {
    final StringBuilder text = new StringBuilder();
    private int sent;

    SteppingDecoder(Charset charset) {
        super(charset, 1, 1);
    }

    /**
     * Takes the next bytes, of which there is at least one, or releases text that was held back.
     *
     * @return null after progress; else underflow or an error, with nothing appended
     */
    abstract @Nullable CoderResult step(ByteBuffer in);

    /** Appends the text that was held back to see what follows it. */
    void release() {}

    /** Returns to the state before the first byte, once nothing is held back. */
    void restart() {}

    /** Reports wrong bytes, but only after the text before them has gone out. */
    final @Nullable CoderResult refuse(int length) {
        release();
        return text.isEmpty() ? CoderResult.malformedForLength(length) : null;
    }

    static int peek(ByteBuffer in, int ahead) {
        return in.get(in.position() + ahead) & 0xFF;
    }

    @Override
    protected final CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        while (send(out)) {
            if (!in.hasRemaining()) {
                return CoderResult.UNDERFLOW;
            }
            // A step may find an error, and the replacement for it needs room.
            CoderResult stop = out.hasRemaining() ? step(in) : CoderResult.OVERFLOW;
            if (stop != null) {
                return stop;
            }
        }
        return CoderResult.OVERFLOW;
    }

    @Override
    protected final CoderResult implFlush(CharBuffer out) {
        release();
        return send(out) ? CoderResult.UNDERFLOW : CoderResult.OVERFLOW;
    }

    @Override
    protected final void implReset() {
        release();
        restart();
        text.setLength(0);
        sent = 0;
    }

    private boolean send(CharBuffer out) {
        while (sent < text.length()) {
            if (!out.hasRemaining()) {
                return false;
            }
            out.put(text.charAt(sent++));
        }
        text.setLength(0);
        sent = 0;
        return true;
    }
}
