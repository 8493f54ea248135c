package org.dot8.documents.blocks;

import java.util.Locale;
import java.util.Map;
import org.dot8.documents.blocks.Look.Trait;

/** Fonts that draw signs in the places of letters. Documents give their codes as bytes, or from U+F000 up. */
public final class SymbolFonts {
    private static final int PRIVATE = 0xF000;
    private static final int UPPER_HALF = 0xA0;
    private static final String SYMBOL_LOWER_HALF =
            " !∀#∃%&∋()*+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";
    private static final String SYMBOL_UPPER_HALF =
            "\u00A0ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪\uFFFD⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭";
    /** Boxes, ticks, bullets and arrows of Wingdings, each after its code. */
    private static final String DINGBATS = "o☐p☐q☐r☐¨☐x☒ý☒þ☑ü✓û✗l•n•§•Ø•v•\u009F•ß←à→á↑â↓ç←è→ð⇒ó⇔";

    private SymbolFonts() {}

    /** Returns the style that a font's name, or a list of names, stands for. */
    public static Map<Trait, Boolean> named(String font) {
        String name =
                font.toLowerCase(Locale.ROOT).replaceAll("[\"']|[,;].*", "").strip();
        boolean dingbats = name.equals("wingdings");
        return Map.of(Trait.SYMBOL, name.matches("symbol ?(mt)?\\d*"), Trait.DINGBATS, dingbats);
    }

    /** A sign that is not known stays a private character, so that it is reported and not misread. */
    public static String decode(String text, Look look) {
        if (!look.has(Trait.SYMBOL) && !look.has(Trait.DINGBATS)) {
            return text;
        }
        var signs = new StringBuilder(text);
        for (int i = 0; i < text.length(); i++) {
            int page = text.charAt(i) & 0xFF00;
            int code = text.charAt(i) & 0xFF;
            if (page == 0 || page == PRIVATE) {
                boolean blank = code <= ' ' || code == UPPER_HALF;
                signs.setCharAt(i, blank ? (char) code : look.has(Trait.SYMBOL) ? symbol(code) : dingbat(code));
            }
        }
        return signs.toString();
    }

    private static char symbol(int code) {
        String half = code < UPPER_HALF ? SYMBOL_LOWER_HALF : SYMBOL_UPPER_HALF;
        int index = code - (code < UPPER_HALF ? ' ' : UPPER_HALF);
        return index < half.length() ? half.charAt(index) : (char) (PRIVATE | code);
    }

    private static char dingbat(int code) {
        int index = DINGBATS.indexOf(code);
        return index < 0 ? (char) (PRIVATE | code) : DINGBATS.charAt(index + 1);
    }
}
