package org.dot8.charsets;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Images of punched cards by ECMA-44. A card is a line of KOI-8 N1 in 80 columns. A column is two bytes, the low one
 * first, with row 12 in bit 15 and then rows 11, 0 and 1 to 9.
 */
final class CardDeck {
    static final int CARD_BYTES = 160;

    private static final int COLUMNS = 80;
    private static final int UNUSED_BITS = 4;
    private static final List<String> ROWS = List.of("9", "8", "7", "6", "5", "4", "3", "2", "1", "0", "11", "12");
    private static final Chart CHART = Chart.named("koi8-n1");
    /** The twelve rows of each byte. */
    private static final int[] HOLES = Chart.rows("ecma-44.holes").stream()
            .flatMap(line -> Stream.of(line.split(" ", -1)))
            .mapToInt(CardDeck::holes)
            .toArray();

    private CardDeck() {}

    private static int holes(String rows) {
        return rows.equals("-")
                ? 0
                : Stream.of(rows.split("-", -1))
                        .mapToInt(row -> 1 << ROWS.indexOf(row))
                        .sum();
    }

    /** Takes whole cards. An error starts at the wrong column and runs to the end of its card. */
    static final class Decoder extends SteppingDecoder {
        private final char[] characters = new char[1 << ROWS.size()];

        Decoder(Charset charset) {
            super(charset);
            Arrays.fill(characters, Chart.NONE);
            for (int position = 0; position < HOLES.length; position++) {
                characters[HOLES[position]] = CHART.characterAt(position);
            }
        }

        @Override
        @Nullable
        CoderResult step(ByteBuffer in) {
            if (in.remaining() < CARD_BYTES) {
                return CoderResult.UNDERFLOW;
            }
            int length = 0;
            for (int column = 0; column < COLUMNS; column++) {
                int bits = peek(in, 0) | peek(in, 1) << 8;
                char character = bits % (1 << UNUSED_BITS) == 0 ? characters[bits >> UNUSED_BITS] : Chart.NONE;
                if (character == Chart.NONE) {
                    text.setLength(0);
                    return CoderResult.malformedForLength(CARD_BYTES - 2 * column);
                }
                in.getShort();
                text.append(character);
                length = character == ' ' ? length : text.length();
            }
            text.setLength(length);
            text.append('\n');
            return null;
        }
    }

    /** Ends a card at LF, CR or both. The 81st character of a line is unmappable. */
    static final class Encoder extends SteppingEncoder {
        private int column;
        private boolean afterReturn;

        Encoder(Charset charset) {
            super(charset, CARD_BYTES);
        }

        @Override
        boolean step(int codePoint) {
            if (codePoint == '\r' || (codePoint == '\n' && !afterReturn)) {
                endCard();
            } else if (codePoint != '\n') {
                int position = CHART.positionOf(codePoint);
                if (position < 0 || column == COLUMNS) {
                    return false;
                }
                punch(HOLES[position]);
            }
            afterReturn = codePoint == '\r';
            return true;
        }

        @Override
        void finish() {
            if (column > 0) {
                endCard();
            }
            afterReturn = false;
        }

        private void endCard() {
            while (column < COLUMNS) {
                punch(0);
            }
            column = 0;
        }

        private void punch(int holes) {
            int bits = holes << UNUSED_BITS;
            write(bits & 0xFF);
            write(bits >> 8);
            column++;
        }
    }
}
