package org.dot8.documents.word;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dot8.documents.blocks.ListCounter.Level;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.blocks.Numerals;
import org.dot8.documents.blocks.Omissions.What;

/** What DOCX, DOC and RTF say alike, since they are three ways to save one program's documents. */
public final class Word {
    public static final int DEEPEST_LIST = 8;

    /** Converters from PDF nudge ordinary text by less. */
    private static final int LEAST_SHIFT = 2;

    private static final Map<Integer, String> FORMAT_NAMES = Map.of(
            1, "upperRoman",
            2, "lowerRoman",
            3, "upperLetter",
            4, "lowerLetter",
            22, "decimalZero",
            23, "bullet",
            58, "russianLower",
            59, "russianUpper",
            255, "none");
    private static final Map<String, String> ONES = Map.of(
            "upperRoman", "I",
            "lowerRoman", "i",
            "upperLetter", "A",
            "lowerLetter", "a",
            "decimalZero", "01",
            "russianLower", "а",
            "russianUpper", "А",
            "none", "");

    private Word() {}

    /** Returns the style of a run that is a superscript (1), a subscript (-1) or neither, and is moved by half points. */
    public static Map<Trait, Boolean> position(int script, double halfPoints) {
        return Look.position(script != 0 ? script : Math.abs(halfPoints) < LEAST_SHIFT ? 0 : halfPoints);
    }

    public static int listLevel(int level) {
        return Math.max(0, Math.min(level, DEEPEST_LIST));
    }

    /** Makes a level from the name that DOCX gives to its format, or from a sample such as "001, 002, 003". */
    public static Level level(String format, String template, int start, int restartedBy, boolean allArabic) {
        if (format.equals("bullet") && !template.isBlank()) {
            return Level.BULLETS;
        }
        String one = format.contains(",") ? format.substring(0, format.indexOf(',')) : ONES.getOrDefault(format, "1");
        return new Level(new Numerals(one, true), template, start, restartedBy, allArabic);
    }

    /** Makes a level of DOC or RTF, where the characters U+0000 to U+0008 stand for the levels' numbers. */
    public static Level level(int format, String text, int start, int restartedBy, boolean allArabic) {
        var template = new StringBuilder();
        text.chars().forEach(c -> template.append(c <= DEEPEST_LIST ? "%" + (c + 1) : Character.toString(c)));
        return level(FORMAT_NAMES.getOrDefault(format, "decimal"), template.toString(), start, restartedBy, allArabic);
    }

    /** Tells an embedded formula from other objects by the name of its program. */
    public static What objectOf(String program) {
        String name = program.toLowerCase(Locale.ROOT);
        return List.of("equation", "mathtype", "mathdocument").stream().anyMatch(name::contains)
                ? What.FORMULA
                : What.OBJECT;
    }
}
