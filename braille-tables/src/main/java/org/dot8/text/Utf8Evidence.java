package org.dot8.text;

/**
 * The sequences of several bytes in a sample that is read as UTF-8. One that the end of the sample cuts off is not
 * counted.
 *
 * @param twoFaced right sequences that are also three small letters of IBM866, as "сад" is
 */
record Utf8Evidence(int right, int twoFaced, int wrong) {
    private static final int SURE = 8;

    static Utf8Evidence in(Sample sample) {
        int whole = 0;
        int twoFaced = 0;
        int wrong = 0;
        int next = 0;
        while (next < sample.length()) {
            int start = next++;
            int first = sample.byteAt(start);
            if (first < 0xC2 || first > 0xF4) {
                wrong += first >> 7;
                continue;
            }
            int end = start + Integer.numberOfLeadingZeros(~first << 24);
            while (next < Math.min(end, sample.length()) && sample.byteAt(next) >> 6 == 2) {
                next++;
            }
            if (next == end) {
                whole++;
                twoFaced += isTwoFaced(sample, start) ? 1 : 0;
            } else if (next < sample.length()) {
                wrong++;
            }
        }
        return new Utf8Evidence(whole - twoFaced, twoFaced, wrong);
    }

    private static boolean isTwoFaced(Sample sample, int start) {
        boolean braille = sample.byteAt(start) == 0xE2 && sample.byteAt(start + 1) >> 2 == 0xA0 >> 2;
        return !braille
                && sample.byteAt(start) >> 4 == 0xE
                && sample.byteAt(start + 1) >> 4 == 0xA
                && sample.byteAt(start + 2) >> 4 == 0xA;
    }

    /** Mostly right UTF-8 is UTF-8, so that its wrong byte is reported instead of the whole text being misread. */
    boolean favours() {
        return right > 0 && right >= 2 * wrong;
    }

    boolean provesFor() {
        return wrong == 0 && right >= SURE;
    }

    boolean provesAgainst() {
        return wrong >= SURE + right;
    }

    boolean fitsIbm866Too() {
        return right == 0 && wrong == 0 && twoFaced > 0;
    }
}
