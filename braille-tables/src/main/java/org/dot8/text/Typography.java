package org.dot8.text;

import java.util.Arrays;

/**
 * The cost of the signs outside ASCII, by whether they stand where print puts them. This is what tells related codes
 * apart: the ё of IBM866 is № in KOI-8 N1, and the capitals of MacCyrillic are quotes and dashes in windows-1251.
 */
final class Typography {
    private static final int IN_PLACE_BITS = 5;
    private static final int WRONG_CASE_BITS = 6;
    private static final int RARE_BITS = 20;
    private static final int OUT_OF_PLACE_BITS = 24;
    private static final int NO_CHARACTER_BITS = 40;

    private Typography() {}

    static int bitsAs(LegacyCode code, Sample sample) {
        char[] text = new char[sample.length() + 4];
        Arrays.fill(text, '\n');
        for (int i = 0; i < sample.length(); i++) {
            text[i + 2] = code.characterOf(sample.byteAt(i));
        }
        int bits = 0;
        for (int i = 2; i < text.length - 2; i++) {
            bits += text[i] < 0x80 ? 0 : bitsAt(text, i);
        }
        return bits;
    }

    private static int bitsAt(char[] text, int index) {
        char sign = text[index];
        char before = text[index - 1];
        char after = text[index + 1];
        char next = after == ' ' ? text[index + 2] : after;
        if ("“—–".indexOf(sign) >= 0 && before == '\n' && Character.isLowerCase(next)) {
            // A quotation or a line of dialogue begins with a capital.
            return WRONG_CASE_BITS + inPlace(sign == '“' ? after != ' ' : after == ' ');
        }
        return switch (sign) {
            case '«', '„' -> inPlace(!Character.isLetter(before) && before != '"' && !isSpace(after));
            case '»', '”', '’' -> inPlace(!isSpace(before) && before != '"' && before != '(');
            case '“', '‘' -> inPlace(!isSpace(before) || !isSpace(after)) + (sign == '‘' ? IN_PLACE_BITS : 0);
            case '—', '–', '•' -> inPlace(!Character.isLetter(after) || Character.isLetter(before));
            case '…' -> Character.isLetter(after) ? RARE_BITS : IN_PLACE_BITS;
            case '№', '§' ->
                Character.isLetter(next) && isSpace(before) ? RARE_BITS : inPlace(!Character.isLetter(before));
            case '\u00A0' -> inPlace(!isSpace(before) && before != '"' && before != '(');
            case '\u00AD' -> inPlace(Character.isLetter(before) && Character.isLetter(after));
            case '°', '©' -> inPlace(!Character.isLetter(before));
            // The one letter in which the small letters of MacCyrillic and windows-1251 differ.
            case 'Я' -> continuesSentence(text[index - 2], before) ? WRONG_CASE_BITS : 0;
            case 'я' -> beginsSentence(text[index - 2], before) ? WRONG_CASE_BITS : 0;
            default -> otherBits(sign, before);
        };
    }

    private static int otherBits(char sign, char before) {
        if (Plausibility.isCyrillic(sign)) {
            return 0;
        }
        if (sign == '\uFFFD' || Character.isISOControl(sign)) {
            return NO_CHARACTER_BITS;
        }
        if (isFrame(sign) && isFrame(before)) {
            return sign == before ? 0 : IN_PLACE_BITS;
        }
        return RARE_BITS;
    }

    private static int inPlace(boolean usual) {
        return usual ? IN_PLACE_BITS : OUT_OF_PLACE_BITS;
    }

    private static boolean continuesSentence(char first, char second) {
        return second == ' ' && (Character.isLowerCase(first) || ",;-".indexOf(first) >= 0);
    }

    private static boolean beginsSentence(char first, char second) {
        return second == '\n'
                || (second == '"' && first == '\n')
                || (isSpace(second) && (isSpace(first) || ".!?".indexOf(first) >= 0));
    }

    private static boolean isSpace(char character) {
        return character <= ' ';
    }

    private static boolean isFrame(char sign) {
        return sign >= '─' && sign <= '▓';
    }
}
