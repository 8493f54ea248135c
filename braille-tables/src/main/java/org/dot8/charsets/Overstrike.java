package org.dot8.charsets;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * The International Reference Version of ITU-T T.50 and ECMA-43: ASCII in which a backspace puts two characters in one
 * position (T.50, clause 7).
 */
final class Overstrike {
    private static final char BACKSPACE = '\b';
    private static final String SIGNS = "'`^\"~,/";
    /** What each of the signs means when it is struck over another character. */
    private static final String MARKS = "\u0301\u0300\u0302\u0308\u0303\u0327\u0338";

    private Overstrike() {}

    /** Reads accents in either order. Bold and underlined characters lose their emphasis; other pairs stay apart. */
    static final class Decoder extends SteppingDecoder {
        private char held = Chart.NONE;
        private boolean backedUp;

        Decoder(Charset charset) {
            super(charset);
        }

        @Override
        @Nullable
        CoderResult step(ByteBuffer in) {
            if (peek(in, 0) > 0x7F) {
                return refuse(1);
            }
            char next = (char) in.get();
            char both = backedUp ? combine(held, next) : Chart.NONE;
            if (both != Chart.NONE) {
                held = both;
                backedUp = false;
            } else if (next == BACKSPACE && held != Chart.NONE && !backedUp) {
                backedUp = true;
            } else {
                release();
                if (Character.isISOControl(next)) {
                    text.append(next);
                } else {
                    held = next;
                }
            }
            return null;
        }

        @Override
        void release() {
            if (held != Chart.NONE) {
                text.append(held);
            }
            if (backedUp) {
                text.append(BACKSPACE);
            }
            held = Chart.NONE;
            backedUp = false;
        }

        private static char combine(char first, char second) {
            if (Character.isISOControl(second)) {
                return Chart.NONE;
            }
            if (first == second || second == '_') {
                return first;
            }
            if (first == '_') {
                return second;
            }
            char accented = accent(first, second);
            return accented != Chart.NONE ? accented : accent(second, first);
        }

        private static char accent(char base, char sign) {
            int index = SIGNS.indexOf(sign);
            String composed =
                    index < 0 ? "" : Normalizer.normalize("" + base + MARKS.charAt(index), Normalizer.Form.NFC);
            return composed.length() == 1 ? composed.charAt(0) : Chart.NONE;
        }
    }

    static final class Encoder extends SteppingEncoder {
        Encoder(Charset charset) {
            super(charset, 3);
        }

        @Override
        boolean step(int codePoint) {
            if (codePoint <= 0x7F) {
                return write(codePoint);
            }
            String parts = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD);
            int index = parts.length() == 2 && parts.charAt(0) <= 0x7F ? MARKS.indexOf(parts.charAt(1)) : -1;
            return index >= 0 && write(parts.charAt(0)) && write(BACKSPACE) && write(SIGNS.charAt(index));
        }
    }
}
