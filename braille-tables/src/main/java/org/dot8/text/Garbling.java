package org.dot8.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The mistake behind Cyrillic text that is nonsense: it was written in one code, and once read as another. */
public record Garbling(Charset writtenIn, Charset readAs) {
    /** So many characters outside ASCII are enough to judge by. */
    public static final int ENOUGH = 1000;

    private static final int FEWEST = 8;
    /** These make up almost half of Russian text, and next to nothing of its garbled forms. */
    private static final String COMMONEST = "оеаинт";

    private static final double LEAST_LEAD = 30;
    private static final double LEAST_LEAD_PER_LETTER = 1.5;

    /** Judges the start of a text. A few garbled words among sound ones are no garbled text. */
    public static Optional<Garbling> of(String whole) {
        String text = sample(whole);
        long beyondAscii = beyondAscii(text);
        if (beyondAscii < FEWEST || looksRussian(text, 4)) {
            return Optional.empty();
        }
        var mistaken = new ArrayList<>(LegacyCode.all());
        mistaken.add(LegacyCode.of(Charset.forName("windows-1252"), 0));
        for (LegacyCode readAs : mistaken) {
            if (bytesOf(text, readAs).filter(Garbling::isUtf8).isPresent()) {
                return Optional.of(new Garbling(UTF_8, readAs.charset()));
            }
        }
        double lead = Math.max(LEAST_LEAD, LEAST_LEAD_PER_LETTER * beyondAscii);
        return mistaken.stream()
                .flatMap(readAs -> bytesOf(text, readAs).stream().flatMap(bytes -> better(bytes, readAs, lead)))
                .findFirst();
    }

    private static Stream<Garbling> better(byte[] bytes, LegacyCode readAs, double lead) {
        var sample = new Sample(ByteBuffer.wrap(bytes));
        List<LegacyCode> codes = LegacyCode.all();
        LegacyCode best = new Verdict(codes, sample).best();
        double asItIs = Math.min(Plausibility.bitsAs(readAs, sample), Plausibility.bitsAsForeign(sample) + lead / 2);
        boolean sound = asItIs - Plausibility.bitsAs(best, sample) >= lead
                && looksRussian(new String(bytes, best.charset()), 3);
        return sound ? Stream.of(new Garbling(best.charset(), readAs.charset())) : Stream.empty();
    }

    private static String sample(String text) {
        var sample = new StringBuilder();
        for (int i = 0, found = 0; i < text.length() && found < ENOUGH; i++) {
            found += text.charAt(i) < 0x80 ? 0 : 1;
            if (found > 0) {
                sample.append(text.charAt(i));
            }
        }
        return sample.toString();
    }

    /** Returns nothing if the code lacks many of the characters. One that it has no byte for may stand for itself. */
    private static Optional<byte[]> bytesOf(String text, LegacyCode code) {
        byte[] bytes = new byte[text.length()];
        int lacking = 0;
        for (int i = 0; i < bytes.length; i++) {
            char c = text.charAt(i);
            int value = c < 0xA0 ? c : code.characters().indexOf(c);
            lacking += value < 0 ? 1 : 0;
            bytes[i] = (byte) (value < 0 ? '?' : value);
        }
        return lacking > beyondAscii(text) / 10 ? Optional.empty() : Optional.of(bytes);
    }

    private static boolean isUtf8(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        long broken = text.chars().filter(c -> c == '\uFFFD').count();
        long cyrillic =
                text.chars().filter(c -> Plausibility.isCyrillic((char) c)).count();
        return cyrillic >= FEWEST / 2 && broken <= cyrillic / 5 && (broken == 0 || looksRussian(text, 4));
    }

    private static boolean looksRussian(String text, int oneIn) {
        return oneIn * text.chars().filter(c -> COMMONEST.indexOf(c) >= 0).count() >= beyondAscii(text);
    }

    private static long beyondAscii(String text) {
        return text.chars().filter(c -> c >= 0x80).count();
    }
}
