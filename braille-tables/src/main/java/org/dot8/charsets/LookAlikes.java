package org.dot8.charsets;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/** DKOI K2 (GOST 19768, clause 3.4), which writes eighteen Russian letters as the Latin ones of the same shape. */
final class LookAlikes {
    private static final String RUSSIAN = "АВЕКМНОРСТХаеорсух";
    private static final String LATIN = "ABEKMHOPCTXaeopcyx";

    private LookAlikes() {}

    /**
     * Restores the Russian letters in each word that has a Cyrillic one. A word of look-alikes alone, such as "с" or
     * "Все", waits for the next word of its line: it is Russian if the clear word on either side is, unless it stands
     * out in capitals as "COM" does in "порт COM". A line without a clear word follows the line before.
     */
    static final class Decoder extends SteppingDecoder {
        private static final int MOST_HELD = 256;

        private enum Script {
            UNCLEAR,
            LATIN,
            RUSSIAN,
            RUSSIAN_CAPITALS
        }

        private final Chart chart = Chart.named("dkoi-k2");
        /** Unclear words with what parts them, then the current word as long as it has no Cyrillic letter. */
        private final StringBuilder held = new StringBuilder();

        private int wordStart;
        private Script word = Script.UNCLEAR;
        private Script before = Script.UNCLEAR;
        private boolean lineHasClearWord;

        Decoder(Charset charset) {
            super(charset);
        }

        @Override
        @Nullable
        CoderResult step(ByteBuffer in) {
            char next = chart.characterAt(peek(in, 0));
            if (next == Chart.NONE) {
                return refuse(1);
            }
            in.get();
            if (Character.isLetter(next)) {
                letter(next);
            } else {
                endWord();
                held.append(next);
                wordStart = held.length();
                if (next == '\n' || next == '\r' || next == '\u0085') {
                    release();
                    lineHasClearWord = false;
                } else if (held.length() == 1) {
                    release();
                }
            }
            if (held.length() >= MOST_HELD) {
                release();
            }
            return null;
        }

        private void letter(char next) {
            held.append(next);
            if (next > 'z' || isRussian(word)) {
                boolean capitals = word != Script.RUSSIAN && isCapitals(wordStart, held.length());
                word = capitals ? Script.RUSSIAN_CAPITALS : Script.RUSSIAN;
                // One capital does not yet tell whether the word is in capitals.
                if (!capitals || held.length() - wordStart > 1) {
                    release();
                }
            } else if (LATIN.indexOf(next) < 0) {
                word = Script.LATIN;
            }
        }

        private void endWord() {
            if (word != Script.UNCLEAR) {
                release();
                before = word;
                word = Script.UNCLEAR;
                lineHasClearWord = true;
            }
        }

        @Override
        void release() {
            Script left = lineHasClearWord || word == Script.UNCLEAR ? before : Script.UNCLEAR;
            boolean nearRussian = isRussian(left) || isRussian(word);
            boolean nearCapitals = left == Script.RUSSIAN_CAPITALS || word == Script.RUSSIAN_CAPITALS;
            int start = 0;
            while (start < held.length()) {
                int end = start + 1;
                while (end < held.length() && isLetter(start) && isLetter(end)) {
                    end++;
                }
                boolean standsOut = end - start > 1 && isCapitals(start, end) && !nearCapitals;
                boolean clear = start >= wordStart && word != Script.UNCLEAR;
                send(start, end, clear ? isRussian(word) : nearRussian && !standsOut);
                start = end;
            }
            held.setLength(0);
            wordStart = 0;
        }

        private void send(int start, int end, boolean russian) {
            for (int i = start; i < end; i++) {
                int index = russian ? LATIN.indexOf(held.charAt(i)) : -1;
                text.append(index < 0 ? held.charAt(i) : RUSSIAN.charAt(index));
            }
        }

        private boolean isLetter(int index) {
            return Character.isLetter(held.charAt(index));
        }

        private boolean isCapitals(int start, int end) {
            for (int i = start; i < end; i++) {
                if (!Character.isUpperCase(held.charAt(i))) {
                    return false;
                }
            }
            return true;
        }

        private static boolean isRussian(Script script) {
            return script == Script.RUSSIAN || script == Script.RUSSIAN_CAPITALS;
        }

        @Override
        void restart() {
            word = Script.UNCLEAR;
            before = Script.UNCLEAR;
            lineHasClearWord = false;
        }
    }

    static final class Encoder extends SteppingEncoder {
        private final Chart chart = Chart.named("dkoi-k2");

        Encoder(Charset charset) {
            super(charset, 1);
        }

        @Override
        boolean step(int codePoint) {
            int index = RUSSIAN.indexOf(codePoint);
            return write(chart.positionOf(index < 0 ? codePoint : LATIN.charAt(index)));
        }
    }
}
