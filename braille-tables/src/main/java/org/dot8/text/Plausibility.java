package org.dot8.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Says how surprising a reading of some bytes is, in bits. The shape of the text (capitals, Latin letters, spaces,
 * stops) is judged by the two characters before, and each Cyrillic letter by the one before, in whichever language
 * fits best. {@code scripts/train-detector} counts both. {@link Typography} judges the signs.
 */
final class Plausibility {
    /** The first stands for whatever is outside a word, the last for any other Cyrillic letter. */
    private static final String LETTERS = "_абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґў?";

    private static final int OUTSIDE_WORD = 0;
    private static final List<String> LANGUAGES = List.of("ru", "uk", "be");
    private static final int[] LANGUAGE_BITS = {0, 4, 6};

    private static final int FOREIGN_LETTER_BITS = 8;

    // The shapes, in the order of the rows and columns of the cost file.
    private static final int SMALL = 0;
    private static final int CAPITAL = 1;
    private static final int LATIN = 2;
    private static final int DIGIT = 3;
    private static final int SPACE = 4;
    private static final int LINE_END = 5;
    private static final int STOP = 6;
    private static final int SIGN = 7;
    private static final int SHAPES = 8;

    private static final Map<String, String> COSTS = load();

    private Plausibility() {}

    static double bitsAs(LegacyCode code, Sample sample) {
        int[] shapes = new int[256];
        int[] letters = new int[256];
        for (int value = 0; value < 256; value++) {
            shapes[value] = shapeOf(code.characterOf(value));
            letters[value] = letterOf(code.characterOf(value));
        }
        double likeliestLanguage = Double.POSITIVE_INFINITY;
        for (int i = 0; i < LANGUAGES.size(); i++) {
            double bits = LANGUAGE_BITS[i] + letterBits(sample, letters, costs(LANGUAGES.get(i)));
            likeliestLanguage = Math.min(likeliestLanguage, bits);
        }
        return likeliestLanguage + shapeBits(sample, shapes) + Typography.bitsAs(code, sample);
    }

    /** Reads each byte outside ASCII as a letter of an alphabet that we know nothing about. */
    static double bitsAsForeign(Sample sample) {
        int[] shapes = new int[256];
        for (int value = 0; value < 256; value++) {
            shapes[value] = value < 0x80 ? shapeOf((char) value) : LATIN;
        }
        double bits = FOREIGN_LETTER_BITS + shapeBits(sample, shapes);
        for (int i = 0; i < sample.length(); i++) {
            bits += sample.byteAt(i) < 0x80 ? 0 : FOREIGN_LETTER_BITS;
        }
        return bits;
    }

    private static double shapeBits(Sample sample, int[] shapes) {
        String costs = costs("shapes");
        int lastThree = LINE_END * (SHAPES + 1);
        double bits = 0;
        for (int i = 0; i < sample.length(); i++) {
            int shape = shapes[sample.byteAt(i)];
            boolean indent = shape == SPACE && lastThree % SHAPES == LINE_END;
            if (!indent) {
                lastThree = lastThree % (SHAPES * SHAPES) * SHAPES + shape;
                bits += bitsAt(costs, lastThree);
            }
        }
        return bits;
    }

    private static double letterBits(Sample sample, int[] letters, String costs) {
        int before = OUTSIDE_WORD;
        double bits = 0;
        for (int i = 0; i < sample.length(); i++) {
            int letter = letters[sample.byteAt(i)];
            bits += bitsAt(costs, before * LETTERS.length() + letter);
            before = letter;
        }
        return bits;
    }

    static boolean isCyrillic(char character) {
        return character >> 8 == 0x04;
    }

    private static int letterOf(char character) {
        if (!isCyrillic(character)) {
            return OUTSIDE_WORD;
        }
        int index = LETTERS.indexOf(Character.toLowerCase(character));
        return index < 0 ? LETTERS.length() - 1 : index;
    }

    private static int shapeOf(char character) {
        if (isCyrillic(character)) {
            return Character.isUpperCase(character) ? CAPITAL : SMALL;
        }
        if (character < 0x80 && Character.isLetterOrDigit(character)) {
            return Character.isDigit(character) ? DIGIT : LATIN;
        }
        return switch (character) {
            case ' ', '\t', '\u00A0' -> SPACE;
            case '\n', '\r', '\f' -> LINE_END;
            case '.', '!', '?', '…' -> STOP;
            default -> SIGN;
        };
    }

    /** A cost is one digit of base 36, in half bits. */
    private static double bitsAt(String costs, int index) {
        char digit = costs.charAt(index);
        return (digit <= '9' ? digit - '0' : digit - 'a' + 10) / 2.0;
    }

    private static String costs(String section) {
        return Objects.requireNonNull(COSTS.get(section), section);
    }

    private static Map<String, String> load() {
        try (InputStream in = Objects.requireNonNull(Plausibility.class.getResourceAsStream("detector.costs"))) {
            var costs = new HashMap<String, String>();
            for (String row : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                String[] fields = row.split(" ", -1);
                if (fields.length == 3 && !row.startsWith("#")) {
                    costs.put(fields[0], costs.getOrDefault(fields[0], "") + fields[2]);
                }
            }
            return costs;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
