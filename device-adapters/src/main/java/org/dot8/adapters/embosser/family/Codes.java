package org.dot8.adapters.embosser.family;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.dot8.core.page.Paper;

/** Control characters, and the arithmetic that the families share. Protocols build their bytes as Latin-1 text. */
public final class Codes {
    public static final String NUL = "\0";
    public static final String FF = "\f";
    public static final String CR_LF = "\r\n";
    public static final String SUB = "\u001A";
    public static final String ESC = "\u001B";
    public static final double MM_PER_INCH = 25.4;

    /** Paper is measured to a millimetre, so 305 mm is 12 inches and not a little more. */
    private static final double TOLERANCE_MM = 0.5;

    private Codes() {}

    public static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    /** Joins commands, each after an ESC. */
    public static String escaped(String... commands) {
        return ESC + String.join(ESC, commands);
    }

    /** Returns the length of a sheet in parts of an inch, rounded up. */
    public static int lengthUp(Paper paper, int partsPerInch) {
        return (int) Math.ceil((paper.heightMm() - TOLERANCE_MM) * partsPerInch / MM_PER_INCH);
    }

    /** Returns a distance in twelfths of an inch, rounded down. */
    public static int twelfthsDown(double millimetres) {
        return (int) ((millimetres + TOLERANCE_MM) * 12 / MM_PER_INCH);
    }
}
