package org.dot8.charsets;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The non-Slavic set of GOST R 7.0.29 (ISO 10754). A mark comes before its letter, where Unicode puts it after. */
final class LeadingMarks {
    private static final int MOST_MARKS = 4;
    private static final Chart CHART = Chart.named("iso-10754");
    /** From a letter and a mark to the one letter that they make, where normalisation does not know it. */
    private static final Map<String, String> JOINED = new HashMap<>();

    private static final Map<String, String> SPLIT = new HashMap<>();

    static {
        for (String row : Chart.rows("iso-10754.pairs")) {
            String[] fields = row.split(" ", -1);
            char mark = (char) Integer.parseInt(fields[0], 16);
            for (int i = 1; i < fields.length; i++) {
                String parts = fields[i].substring(0, 1) + mark;
                JOINED.put(parts, fields[i].substring(1));
                SPLIT.putIfAbsent(fields[i].substring(1), parts);
            }
        }
    }

    private LeadingMarks() {}

    private static boolean isMark(int character) {
        return Character.getType(character) == Character.NON_SPACING_MARK;
    }

    static final class Decoder extends SteppingDecoder {
        private final StringBuilder marks = new StringBuilder();

        Decoder(Charset charset) {
            super(charset);
        }

        @Override
        @Nullable
        CoderResult step(ByteBuffer in) {
            char next = CHART.characterAt(peek(in, 0));
            if (next == Chart.NONE || (isMark(next) && marks.length() == MOST_MARKS)) {
                return next == Chart.NONE ? refuse(1) : CoderResult.malformedForLength(1);
            }
            in.get();
            if (isMark(next)) {
                marks.append(next);
            } else if (marks.isEmpty() || Character.isISOControl(next)) {
                release();
                text.append(next);
            } else {
                String first = "" + next + marks.charAt(0);
                text.append(Normalizer.normalize(
                        JOINED.getOrDefault(first, first) + marks.substring(1), Normalizer.Form.NFC));
                marks.setLength(0);
            }
            return null;
        }

        @Override
        void release() {
            text.append(marks);
            marks.setLength(0);
        }
    }

    /** Holds each letter back, since marks that follow it must go out first. */
    static final class Encoder extends SteppingEncoder {
        private int heldLetter = -1;
        private int marks;

        Encoder(Charset charset) {
            super(charset, MOST_MARKS);
        }

        @Override
        boolean step(int codePoint) {
            if (isMark(codePoint) && marks >= MOST_MARKS) {
                return false;
            }
            if (CHART.positionOf(codePoint) >= 0) {
                put(codePoint);
                return true;
            }
            String letter = Character.toString(codePoint);
            String parts = SPLIT.getOrDefault(letter, Normalizer.normalize(letter, Normalizer.Form.NFD));
            if (parts.chars().anyMatch(part -> CHART.positionOf(part) < 0)
                    || (isMark(codePoint) && marks + parts.length() > MOST_MARKS)) {
                return false;
            }
            parts.chars().forEach(this::put);
            return true;
        }

        private void put(int character) {
            if (isMark(character)) {
                marks++;
            } else {
                // Marks that had no letter go on a space, or they would be read as this letter's.
                if (marks > 0 && heldLetter < 0 && !Character.isISOControl(character)) {
                    heldLetter = CHART.positionOf(' ');
                }
                finish();
            }
            if (isMark(character) || Character.isISOControl(character)) {
                write(CHART.positionOf(character));
            } else {
                heldLetter = CHART.positionOf(character);
            }
        }

        @Override
        void finish() {
            write(heldLetter);
            heldLetter = -1;
            marks = 0;
        }
    }
}
