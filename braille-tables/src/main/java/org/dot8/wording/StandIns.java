package org.dot8.wording;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.dot8.tables.BrailleCode;

/** Writes the characters of mathematics that a code has no cell for with others, so that they can still be read. */
final class StandIns {
    private static final char FIRST = '\u2100';
    /** For signs of geometry and sets. */
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("∓", "-+"),
            Map.entry("∠", "[угол]"),
            Map.entry("△", "[треугольник]"),
            Map.entry("⊥", "[перпендикулярно]"),
            Map.entry("∈", "[принадлежит]"),
            Map.entry("∉", "[не принадлежит]"),
            Map.entry("⊂", "[подмножество]"),
            Map.entry("∪", "[объединение]"),
            Map.entry("∩", "[пересечение]"),
            Map.entry("∅", "[пустое множество]"),
            Map.entry("∫", "[интеграл]"));

    private final BrailleCode code;
    private final Map<String, Boolean> lacking = new HashMap<>();

    StandIns(BrailleCode code) {
        this.code = code;
    }

    /** Word's formulas have italic letters of their own, which stay so in a PDF and in text that was copied out. */
    String withPlainLetters(String text) {
        return replaced(text, c -> isStyled(c.codePointAt(0)) ? Normalizer.normalize(c, Normalizer.Form.NFKC) : c);
    }

    String withNamedSigns(String text) {
        return replaced(text, sign -> NAMES.getOrDefault(sign, sign));
    }

    private static boolean isStyled(int character) {
        return (character >= 0x1D400 && character <= 0x1D7FF) || "ℎℕℤℚℝℂ".indexOf(character) >= 0;
    }

    private String replaced(String text, UnaryOperator<String> standInOf) {
        int plain = 0;
        while (plain < text.length() && text.charAt(plain) < FIRST) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        var written = new StringBuilder(text.substring(0, plain));
        text.substring(plain).codePoints().mapToObj(Character::toString).forEach(character -> {
            String standIn = standInOf.apply(character);
            written.append(standIn.equals(character) || !isLacking(character) ? character : standIn);
        });
        return written.toString();
    }

    private boolean isLacking(String character) {
        return lacking.computeIfAbsent(
                character, each -> !code.translate(each).unknownOffsets().isEmpty());
    }
}
