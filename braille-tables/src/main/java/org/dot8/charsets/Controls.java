package org.dot8.charsets;

/** The control characters of code extension. */
final class Controls {
    static final int SHIFT_OUT = 0x0E;
    static final int SHIFT_IN = 0x0F;
    static final int ESCAPE = 0x1B;
    static final int SINGLE_SHIFT_2 = 0x8E;
    static final int SINGLE_SHIFT_3 = 0x8F;

    private Controls() {}

    /** Tells whether a character, written as it stands, would change the meaning of the bytes after it. */
    static boolean extendsCode(int character) {
        return switch (character) {
            case SHIFT_OUT, SHIFT_IN, ESCAPE, SINGLE_SHIFT_2, SINGLE_SHIFT_3 -> true;
            default -> false;
        };
    }
}
