package org.dot8.wording;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.dot8.tables.BrailleCode;

/** Writes the characters of mathematics that a code has no cell for with others, so that they can still be read. */
final class StandIns {
    /** The first of those that may need a stand-in. */
    private static final char FIRST = 'ℂ';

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
    private final Map<String, String> names;
    private final Map<String, Boolean> lacking = new HashMap<>();

    /** The Russian notation has cells of its own for the signs, so only the linear one names them. */
    StandIns(BrailleCode code, boolean linear) {
        this.code = code;
        names = linear ? NAMES : Map.of();
    }

    String in(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST) {
                var written = new StringBuilder();
                text.codePoints().forEach(character -> written.append(readable(character)));
                return written.toString();
            }
        }
        return text;
    }

    private String readable(int codePoint) {
        String character = Character.toString(codePoint);
        String standIn = isStyled(codePoint)
                ? Normalizer.normalize(character, Normalizer.Form.NFKC)
                : names.getOrDefault(character, character);
        return standIn.equals(character) || !isLacking(character) ? character : standIn;
    }

    /** Word's formulas have italic letters of their own, which stay so in a PDF and in text that was copied out. */
    private static boolean isStyled(int character) {
        return (character >= 0x1D400 && character <= 0x1D7FF) || "ℎℕℤℚℝℂ".indexOf(character) >= 0;
    }

    private boolean isLacking(String character) {
        return lacking.computeIfAbsent(
                character, each -> !code.translate(each).unknownOffsets().isEmpty());
    }
}
