package org.dot8.documents.rtf;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/** Splits RTF into braces, control words and bytes of text. */
final class RtfTokens {
    enum Token {
        OPEN,
        CLOSE,
        /** A control word, or a control symbol such as {@code \~}. */
        WORD,
        BYTE,
        END
    }

    private static final int LONGEST_WORD = 32;

    private final PushbackInputStream in;
    private String word = "";
    private int value;
    private boolean hasValue;

    RtfTokens(InputStream in) {
        this.in = new PushbackInputStream(in);
    }

    String word() {
        return word;
    }

    /** Returns the byte, or the word's parameter. A word without one has 1, which turns a property on. */
    int value() {
        return value;
    }

    boolean hasValue() {
        return hasValue;
    }

    Token next() throws IOException {
        int c = in.read();
        while (c == '\r' || c == '\n' || c == 0) {
            c = in.read();
        }
        value = c;
        return switch (c) {
            case -1 -> Token.END;
            case '{' -> Token.OPEN;
            case '}' -> Token.CLOSE;
            case '\\' -> control();
            default -> Token.BYTE;
        };
    }

    private Token control() throws IOException {
        int c = in.read();
        if (c == '\'') {
            int high = Character.digit(in.read(), 16);
            int low = Character.digit(in.read(), 16);
            value = high < 0 || low < 0 ? '?' : high << 4 | low;
            return Token.BYTE;
        }
        if (c == '\\' || c == '{' || c == '}') {
            value = c;
            return Token.BYTE;
        }
        if (isLetter(c)) {
            readWord(c);
        } else {
            word = c == '\r' || c == '\n' ? "par" : String.valueOf((char) c);
        }
        if (word.equals("bin")) {
            in.skipNBytes(Math.max(0, value));
        }
        return Token.WORD;
    }

    private void readWord(int first) throws IOException {
        var letters = new StringBuilder();
        int c = first;
        for (; isLetter(c) && letters.length() < LONGEST_WORD; c = in.read()) {
            letters.append((char) c);
        }
        word = letters.toString();
        boolean negative = c == '-';
        c = negative ? in.read() : c;
        hasValue = isDigit(c);
        long number = hasValue ? 0 : 1;
        for (; isDigit(c); c = in.read()) {
            number = Math.min(Integer.MAX_VALUE, number * 10 + c - '0');
        }
        value = (int) (negative ? -number : number);
        if (c != ' ' && c >= 0) {
            in.unread(c);
        }
    }

    private static boolean isLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
