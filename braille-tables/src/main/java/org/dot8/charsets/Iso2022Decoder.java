package org.dot8.charsets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Code extension by GOST 27466, ECMA-35 and ECMA-43. Four sets, G0 to G3, are designated by escape sequences, and
 * shifts invoke them into the left or the right half of the code. An error covers the whole of a wrong sequence.
 */
final class Iso2022Decoder extends SteppingDecoder {
    private static final int LONGEST_SEQUENCE = 8;
    private static final String ANNOUNCERS = "ABCDEFGHIJKLMNPRSTUVWZ[";
    private static final char SEVEN_BIT_ANNOUNCER = 'J';

    private final GraphicSet[] initialSets;
    private final int bits;
    private final GraphicSet[] sets = new GraphicSet[4];
    private final CharsetDecoder utf8 = UTF_8.newDecoder();
    private final CharBuffer utf8Character = CharBuffer.allocate(2);
    private int left;
    private int right;
    private boolean sevenBitsAnnounced;
    private boolean inUtf8;

    Iso2022Decoder(Charset charset, GraphicSet g0, GraphicSet g1, int bits) {
        super(charset);
        this.initialSets = new GraphicSet[] {g0, g1, GraphicSet.EMPTY, GraphicSet.EMPTY};
        this.bits = bits;
        restart();
    }

    @Override
    void restart() {
        System.arraycopy(initialSets, 0, sets, 0, sets.length);
        left = 0;
        right = 1;
        sevenBitsAnnounced = false;
        inUtf8 = false;
    }

    @Override
    @Nullable
    CoderResult step(ByteBuffer in) {
        int next = peek(in, 0);
        if (next >> bits != 0) {
            return refuse(1);
        }
        if (next == Controls.ESCAPE) {
            return escapeSequence(in);
        }
        if (inUtf8) {
            return utf8Character(in);
        }
        return switch (next) {
            case Controls.SHIFT_IN -> lockLeft(in, 1, 0);
            case Controls.SHIFT_OUT -> lockLeft(in, 1, 1);
            case Controls.SINGLE_SHIFT_2 -> singleShift(in, 1, 2);
            case Controls.SINGLE_SHIFT_3 -> singleShift(in, 1, 3);
            default -> character(in, 1, characterOf(next));
        };
    }

    private char characterOf(int next) {
        if (next >= 0xA0) {
            return sets[right].characterAt(next - 0x80);
        }
        return sets[left].covers(next) ? sets[left].characterAt(next) : (char) next;
    }

    private @Nullable CoderResult utf8Character(ByteBuffer in) {
        boolean needsTwoChars = peek(in, 0) >= 0xF0;
        CoderResult result = utf8.reset().decode(in, utf8Character.clear().limit(needsTwoChars ? 2 : 1), false);
        text.append(utf8Character.array(), 0, utf8Character.position());
        return text.isEmpty() ? result : null;
    }

    /** Reads ESC, any intermediate bytes from column 2, and a final byte. */
    private @Nullable CoderResult escapeSequence(ByteBuffer in) {
        int length = 1;
        int last;
        do {
            if (length == in.remaining()) {
                return CoderResult.UNDERFLOW;
            }
            last = peek(in, length++);
        } while (last >> 4 == 2 && length < LONGEST_SEQUENCE);
        if (last < 0x30 || last > 0x7E) {
            return refuse(length - 1);
        }
        if (length == 2) {
            return inUtf8 ? character(in, 1, (char) Controls.ESCAPE) : function(in, last);
        }
        return length == 3 && designate(peek(in, 1), last) ? skip(in, length) : refuse(length);
    }

    private @Nullable CoderResult function(ByteBuffer in, int finalByte) {
        return switch (finalByte) {
            case 'N' -> singleShift(in, 2, 2);
            case 'O' -> singleShift(in, 2, 3);
            case 'n' -> lockLeft(in, 2, 2);
            case 'o' -> lockLeft(in, 2, 3);
            case '~' -> lockRight(in, 1);
            case '}' -> lockRight(in, 2);
            case '|' -> lockRight(in, 3);
            case 'E' -> character(in, 2, '\u0085');
            default -> {
                // Other functions, such as a terminal's, are not ours to interpret.
                text.append((char) Controls.ESCAPE);
                yield character(in, 2, (char) finalByte);
            }
        };
    }

    private boolean designate(int intermediate, int finalByte) {
        return switch (intermediate) {
            case ' ' -> announce(finalByte);
            // The sets of control characters that agree with Unicode's C0 and C1, or are part of them.
            case '!' -> "@GH~".indexOf(finalByte) >= 0;
            case '"' -> "CG~".indexOf(finalByte) >= 0;
            case '%' -> switchSystem(finalByte);
            // The revision of the set that is designated next.
            case '&' -> finalByte >= '@';
            case '(', ')', '*', '+' -> designate(intermediate - '(', 94, finalByte);
            // The standards keep sets of 96 out of G0, but Emacs puts them there.
            case ',', '-', '.', '/' -> designate(intermediate - ',', 96, finalByte);
            default -> false;
        };
    }

    private boolean designate(int element, int size, int finalByte) {
        Optional<GraphicSet> set = GraphicSet.designatedBy(size, finalByte);
        set.ifPresent(found -> sets[element] = found);
        return set.isPresent();
    }

    private boolean announce(int finalByte) {
        sevenBitsAnnounced |= finalByte == SEVEN_BIT_ANNOUNCER;
        return ANNOUNCERS.indexOf(finalByte) >= 0;
    }

    private boolean switchSystem(int finalByte) {
        if (finalByte != 'G' && finalByte != '@') {
            return false;
        }
        inUtf8 = finalByte == 'G';
        return true;
    }

    private @Nullable CoderResult lockLeft(ByteBuffer in, int length, int element) {
        left = element;
        return skip(in, length);
    }

    /** A 7-bit code has no right half, and there these shifts act on the left. */
    private @Nullable CoderResult lockRight(ByteBuffer in, int element) {
        if (bits == 7 || sevenBitsAnnounced) {
            return lockLeft(in, 2, element);
        }
        right = element;
        return skip(in, 2);
    }

    private @Nullable CoderResult singleShift(ByteBuffer in, int length, int element) {
        return in.remaining() == length
                ? CoderResult.UNDERFLOW
                : character(in, length + 1, sets[element].characterAt(peek(in, length) & 0x7F));
    }

    private @Nullable CoderResult character(ByteBuffer in, int length, char character) {
        if (character == Chart.NONE) {
            return refuse(length);
        }
        text.append(character);
        return skip(in, length);
    }

    private static @Nullable CoderResult skip(ByteBuffer in, int length) {
        in.position(in.position() + length);
        return null;
    }
}
