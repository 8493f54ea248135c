package org.dot8.core.page;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** Lengths as users write them: the numbers NR1, NR2 and NR3 of ECMA-63, with a comma or a full stop. */
public final class Millimetres {
    private static final Messages MESSAGES = Messages.of(Millimetres.class);
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([Ee][+-]?\\d+)?");
    private static final int LONGEST = 1000;

    private Millimetres() {}

    /** Reads a length of up to a metre, such as {@code 12}, {@code 12,5} or {@code +1.25E+01}. */
    public static double parse(String text) throws Dot8Exception {
        String number = text.strip();
        if (!NUMBER.matcher(number).matches()) {
            throw MESSAGES.failure("length.malformed", text);
        }
        double length = Double.parseDouble(number.replace(',', '.'));
        if (length < 0 || length > LONGEST) {
            throw MESSAGES.failure("length.range", text, LONGEST);
        }
        return length;
    }

    static String format(double length) {
        return BigDecimal.valueOf(length).stripTrailingZeros().toPlainString();
    }
}
