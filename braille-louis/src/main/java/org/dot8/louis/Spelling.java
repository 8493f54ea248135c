package org.dot8.louis;

import static org.dot8.louis.Underscores.GAP;
import static org.dot8.wording.Rewrite.dots;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.dot8.notation.Fractions;
import org.dot8.notation.Index;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;
import org.dot8.wording.Marks;
import org.dot8.wording.Rewrite;
import org.jspecify.annotations.Nullable;

/** The rules of the Chtenie guide for prose that liblouis's Russian table lacks. They are applied to the text. */
final class Spelling {
    private static final String CAPITAL = dots("45");
    private static final String ITALIC = dots("456");
    private static final String BOLD = dots("12456");
    private static final String NOT_A_LETTER = dots("6");
    private static final String BEFORE_BRACE = dots("4");
    private static final String DASH = dots("36");
    private static final String ROUND_BRACKET = dots("2356");

    /** The table lacks these, but the notation of sums writes them. */
    private static final String IN_SUMS = "∙⩽⩾⟨⟩‰□☐" + Fractions.CHARACTERS;

    private static final Map<Character, String> SUBSTITUTES = Map.of(
            '\u00AD',
            "",
            '™',
            "(TM)",
            '†',
            "+",
            '‡',
            "++",
            '₴',
            dots("4 1245"),
            '₸',
            dots("4 2345"),
            '‾',
            "-",
            '¯',
            "-",
            // Word's bullets, as text that was copied out of it has them.
            '\uF0B7',
            "•",
            '\uF0A7',
            "•");
    /** What the table has no cells for, where it stands outside a sum. */
    private static final Map<Character, String> OUTSIDE_SUMS =
            Map.of('∙', "·", '⩽', "≤", '⩾', "≥", '⟨', "{", '⟩', "}", '‰', dots("3456 356 356"), '□', GAP, '☐', GAP);

    private final LouisTable table;
    private final String ownLetters;
    private final BitSet ownCells = new BitSet();
    private final Map<Character, String> substitutes = new HashMap<>(SUBSTITUTES);
    private final Map<Character, Boolean> readsAsLetter = new HashMap<>();

    Spelling(LouisTable table, String ownLetters) {
        this.table = table;
        this.ownLetters = ownLetters;
        Cells cells = table.translate(ownLetters).cells();
        for (int i = 0; i < cells.length(); i++) {
            ownCells.set(cells.get(i));
        }
    }

    /** Replaces each character that the table lacks with those that mean the same. */
    Rewrite substitute(String text) {
        var rewrite = new Rewrite(text);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > '~' && !isCyrillic(c)) {
                String same = substitutes.computeIfAbsent(c, this::substituteOf);
                if (same.length() != 1 || same.charAt(0) != c) {
                    rewrite.replace(i, i + 1, same);
                }
            }
        }
        return rewrite;
    }

    /** The eight-dot table already knows which characters are alike: it shows them with the same cells. */
    private String substituteOf(char c) {
        String itself = String.valueOf(c);
        if (Character.isSurrogate(c)
                || Character.isISOControl(c)
                || Marks.is(c)
                || isPattern(c)
                || Index.of(c).isPresent()
                || IN_SUMS.indexOf(c) >= 0
                || table.isDefined(c)) {
            return itself;
        }
        BrailleTable eightDots = BrailleTable.standard();
        var shown = eightDots.translate(itself);
        String same = eightDots.translateBack(shown.cells());
        boolean usable = shown.unknownOffsets().isEmpty()
                && same.chars().allMatch(each -> !isPattern((char) each) && table.isDefined((char) each));
        if (usable) {
            return same;
        }
        String plain = Normalizer.normalize(itself, Normalizer.Form.NFKC);
        return plain.matches("[A-Za-z]") ? plain : itself;
    }

    /** Corrects a text whose sums are Braille patterns already. */
    Rewrite correct(String text) {
        var rewrite = new Rewrite(text);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c >= 'а' && c <= 'я') || c == ',') {
                continue;
            }
            if (c == ' ' || c == '\u00A0') {
                if (Initials.areJoinedAt(text, i)) {
                    rewrite.replace(i, i + 1, "");
                }
            } else if (isCyrillic(c)) {
                capital(text, i, rewrite);
            } else if (c == '(' || c == ')') {
                roundBracket(text, i, rewrite);
            } else if (c == '_') {
                if (i == 0 || text.charAt(i - 1) != '_') {
                    Underscores.rewrite(text, i, rewrite);
                }
            } else {
                sign(text, i, rewrite);
            }
        }
        return rewrite;
    }

    private void capital(String text, int at, Rewrite rewrite) {
        char small = Character.toLowerCase(text.charAt(at));
        boolean label = Initials.isLabel(text, at);
        // The Bashkir table would give its own capitals dot 7.
        if (label || (small != text.charAt(at) && ownLetters.indexOf(small) >= 0)) {
            rewrite.replace(at, at + 1, (label || followsDigitOrLatin(text, at) ? CAPITAL : "") + small);
        }
    }

    private static boolean followsDigitOrLatin(String text, int at) {
        return at > 0 && Character.isLetterOrDigit(text.charAt(at - 1)) && !isCyrillic(text.charAt(at - 1));
    }

    /** After a digit 2356 would be a lowered 7, and no letter stands there without its sign. */
    private void roundBracket(String text, int at, Rewrite rewrite) {
        if (ownCells.isEmpty() || (!readsAsLetter('(') && !readsAsLetter(')'))) {
            return;
        }
        int closing = at;
        while (closing < text.length()
                && text.charAt(closing) != ')'
                && (closing == at || text.charAt(closing) != '(')) {
            closing++;
        }
        if (closing == 0 || !text.startsWith(")", closing) || !isOfNumber(text.charAt(closing - 1))) {
            rewrite.replace(at, at + 1, ROUND_BRACKET);
        }
    }

    private static boolean isOfNumber(char c) {
        return Character.isDigit(c) || isPattern(c);
    }

    private void sign(String text, int at, Rewrite rewrite) {
        char c = text.charAt(at);
        String written =
                switch (c) {
                    case Marks.ITALIC -> ITALIC;
                    case Marks.BOLD -> ownCells.get(BOLD.charAt(0) & 0xFF) ? ITALIC : BOLD;
                    case '[', ']' -> NOT_A_LETTER + c;
                    case '{', '}', '⟨', '⟩' -> BEFORE_BRACE + OUTSIDE_SUMS.getOrDefault(c, String.valueOf(c));
                    case '-', '–', '—' -> at == 0 && isBeforeSum(text) ? DASH : null;
                    case '"' -> quote(text, at);
                    case '#' -> isNumberSign(text, at) || !readsAsLetter(c) ? null : NOT_A_LETTER + c;
                    default -> readsAsLetter(c) ? NOT_A_LETTER + c : OUTSIDE_SUMS.get(c);
                };
        if (written != null) {
            rewrite.replace(at, at + 1, written);
        }
    }

    /** liblouis would drop the blank after a leading dash, and so make a negative number. */
    private static boolean isBeforeSum(String text) {
        return text.length() > 2
                && Character.isSpaceChar(text.charAt(1))
                && isOfNumber(text.charAt(2))
                && !isEmphasis(text.charAt(2));
    }

    private static boolean isEmphasis(char c) {
        return Marks.isEmphasis(c) || c == ITALIC.charAt(0) || c == BOLD.charAt(0);
    }

    private static boolean isNumberSign(String text, int at) {
        int digit = at + (text.startsWith(" ", at + 1) ? 2 : 1);
        return digit < text.length() && Character.isDigit(text.charAt(digit));
    }

    /** liblouis tells the two ends of a straight quote by the letters and spaces beside it, which patterns hide. */
    private @Nullable String quote(String text, int at) {
        if (!isNearCells(text, at, -1) && !isNearCells(text, at, 1)) {
            return null;
        }
        int before = at - 1;
        while (before >= 0 && isEmphasis(text.charAt(before))) {
            before--;
        }
        return before < 0 || " \u00A0([{«„".indexOf(text.charAt(before)) >= 0 ? "«" : "»";
    }

    private boolean isNearCells(String text, int quote, int step) {
        for (int at = quote + step; at >= 0 && at < text.length() && Math.abs(at - quote) <= 4; at += step) {
            char c = text.charAt(at);
            if (isPattern(c) || Marks.isEmphasis(c) || "[]{}".indexOf(c) >= 0 || readsAsLetter(c)) {
                return true;
            }
            if (c == ' ' || Character.isLetterOrDigit(c)) {
                return step > 0 && isCyrillic(c) && Initials.isLabel(text, at);
            }
        }
        return false;
    }

    /** Tells whether a sign has the cell of one of the language's own letters. */
    private boolean readsAsLetter(char sign) {
        return !ownCells.isEmpty()
                && !Character.isLetterOrDigit(sign)
                && !isPattern(sign)
                && readsAsLetter.computeIfAbsent(sign, c -> {
                    Cells cells = table.translate(String.valueOf(c)).cells();
                    return cells.length() == 1 && ownCells.get(cells.get(0));
                });
    }

    static boolean isCyrillic(char c) {
        return c >= 'Ѐ' && c <= 'ӿ';
    }

    static boolean isPattern(char c) {
        return c >> 8 == 0x28;
    }
}
