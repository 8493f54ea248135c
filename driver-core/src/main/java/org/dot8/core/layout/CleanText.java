package org.dot8.core.layout;

import java.text.Normalizer;
import java.util.BitSet;

/**
 * A block's text without the characters that only steer layout, and the places where they stood. As GOST R 34.303
 * defines them, a no-break space looks like any space, and a soft hyphen shows only where it ends a line.
 */
final class CleanText {
    private static final int TAB_STOP = 8;

    private final BitSet softHyphens = new BitSet(0);
    private final BitSet noBreakSpaces = new BitSet(0);
    private final boolean keepSpaces;
    private final String text;
    private final char[] kept;
    private int length;

    CleanText(String raw, boolean keepSpaces) {
        this.keepSpaces = keepSpaces;
        char[] characters = composed(raw);
        kept = new char[characters.length + (keepSpaces ? tabs(characters) * TAB_STOP : 0)];
        boolean wordGoesOn = false;
        for (char c : characters) {
            if (isOrdinary(c)) {
                kept[length++] = c;
                wordGoesOn = false;
            } else if (c == '\n' && endsInHyphen()) {
                wordGoesOn = true;
            } else if (!wordGoesOn || !Character.isWhitespace(c)) {
                addSpecial(c);
            }
        }
        while (length > 0 && kept[length - 1] == ' ') {
            length--;
        }
        text = new String(kept, 0, length);
    }

    String text() {
        return text;
    }

    boolean hasSoftHyphenBefore(int offset) {
        return softHyphens.get(offset);
    }

    boolean hasSoftHyphenWithin(int from, int to) {
        return !softHyphens.isEmpty() && !softHyphens.get(from + 1, to).isEmpty();
    }

    boolean isNoBreakSpace(int offset) {
        return noBreakSpaces.get(offset);
    }

    /** Printable ASCII and Cyrillic letters, which are nearly all of a text and need no second look. */
    private static boolean isOrdinary(char c) {
        return (c > ' ' && c < 0x7F) || (c >= 'Ѐ' && c <= 'џ');
    }

    private static char[] composed(String raw) {
        char[] characters = raw.toCharArray();
        for (char c : characters) {
            if (c >= '\u0300' && c <= '\u036F') {
                return Normalizer.normalize(raw, Normalizer.Form.NFC).toCharArray();
            }
        }
        return characters;
    }

    private static int tabs(char[] characters) {
        int tabs = 0;
        for (char c : characters) {
            tabs += c == '\t' ? 1 : 0;
        }
        return tabs;
    }

    private boolean endsInHyphen() {
        return length > 1 && kept[length - 1] == '-' && Character.isLetterOrDigit(kept[length - 2]);
    }

    private void addSpecial(char c) {
        switch (c) {
            case ' ', '\u0085', '\u2800' -> addSpace();
            case '\u00AD' -> softHyphens.set(length);
            case '\u00A0', '\u2007', '\u202F' -> {
                addSpace();
                noBreakSpaces.set(Math.max(0, length - 1), length);
            }
            case '\t' -> {
                do {
                    addSpace();
                } while (keepSpaces && length % TAB_STOP != 0);
            }
            default -> {
                if (Character.isWhitespace(c)) {
                    addSpace();
                } else if (Character.getType(c) != Character.FORMAT) {
                    kept[length++] = c;
                }
            }
        }
    }

    private void addSpace() {
        if (keepSpaces || (length > 0 && kept[length - 1] != ' ')) {
            kept[length++] = ' ';
        }
    }
}
