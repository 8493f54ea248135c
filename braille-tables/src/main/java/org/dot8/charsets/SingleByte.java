package org.dot8.charsets;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** The codes in which each byte is one character of the chart. */
final class SingleByte {
    private SingleByte() {}

    static final class Decoder extends CharsetDecoder {
        private final Chart chart;

        Decoder(Charset charset) {
            super(charset, 1, 1);
            chart = Chart.named(charset.name());
        }

        @Override
        protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
            for (int count = Math.min(in.remaining(), out.remaining()); count > 0; count--) {
                char character = chart.characterAt(in.get());
                if (character == Chart.NONE) {
                    in.position(in.position() - 1);
                    return CoderResult.unmappableForLength(1);
                }
                out.put(character);
            }
            return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
        }
    }

    static final class Encoder extends SteppingEncoder {
        private final Chart chart;

        Encoder(Charset charset) {
            super(charset, 1);
            chart = Chart.named(charset.name());
        }

        @Override
        boolean step(int codePoint) {
            return write(chart.positionOf(codePoint));
        }
    }
}
