package org.dot8.notation;

import java.text.Normalizer;

/** Unicode's ready fractions in the eight-dot code. */
public final class Fractions {
    public static final String CHARACTERS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";

    private Fractions() {}

    /** Writes one of {@link #CHARACTERS} with a slash. A blank keeps 3½ from reading as thirty-one halves. */
    public static String linear(char fraction, boolean digitPrecedes, boolean digitFollows) {
        String text = Normalizer.normalize(String.valueOf(fraction), Normalizer.Form.NFKC)
                .replace('⁄', '/');
        return (digitPrecedes ? " " : "") + text + (digitFollows ? " " : "");
    }
}
