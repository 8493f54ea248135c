package org.dot8.brlapi.protocol;

/** The protocol's parameters, in the order of their numbers. */
enum Parameter {
    SERVER_VERSION,
    CLIENT_PRIORITY,
    DRIVER_NAME,
    DRIVER_CODE,
    DRIVER_VERSION,
    DEVICE_MODEL,
    DISPLAY_SIZE,
    DEVICE_IDENTIFIER,
    DEVICE_SPEED,
    DEVICE_ONLINE,
    RETAIN_DOTS,
    COMPUTER_BRAILLE_CELL_SIZE,
    LITERARY_BRAILLE,
    CURSOR_DOTS,
    CURSOR_BLINK_PERIOD,
    CURSOR_BLINK_PERCENTAGE,
    RENDERED_CELLS,
    SKIP_IDENTICAL_LINES,
    AUDIBLE_ALERTS,
    CLIPBOARD_CONTENT,
    BOUND_COMMAND_KEYCODES,
    COMMAND_KEYCODE_NAME,
    COMMAND_KEYCODE_SUMMARY,
    DEFINED_DRIVER_KEYCODES,
    DRIVER_KEYCODE_NAME,
    DRIVER_KEYCODE_SUMMARY,
    COMPUTER_BRAILLE_ROWS_MASK,
    COMPUTER_BRAILLE_ROW_CELLS,
    COMPUTER_BRAILLE_TABLE,
    LITERARY_BRAILLE_TABLE,
    MESSAGE_LOCALE,
    DEVICE_CELL_SIZE;

    static Parameter numbered(int number) throws Refusal {
        Refusal.unless(number >= 0 && number < values().length, Fault.INVALID_PARAMETER);
        return values()[number];
    }

    @SuppressWarnings("EnumOrdinal")
    int number() {
        return ordinal();
    }

    /** Tells whether all clients share it; otherwise each has its own. */
    boolean isGlobal() {
        return this != CLIENT_PRIORITY && this != RETAIN_DOTS && this != RENDERED_CELLS;
    }

    boolean isWatchable() {
        return switch (this) {
            case COMMAND_KEYCODE_NAME,
                    COMMAND_KEYCODE_SUMMARY,
                    DRIVER_KEYCODE_NAME,
                    DRIVER_KEYCODE_SUMMARY,
                    COMPUTER_BRAILLE_ROWS_MASK,
                    COMPUTER_BRAILLE_ROW_CELLS -> false;
            default -> true;
        };
    }

    /** Returns the bytes in a value that a client sets: -1 for any number, and 0 if it is read-only. */
    int writableBytes() {
        return switch (this) {
            case CLIENT_PRIORITY, CURSOR_BLINK_PERIOD -> Integer.BYTES;
            case RETAIN_DOTS,
                    COMPUTER_BRAILLE_CELL_SIZE,
                    LITERARY_BRAILLE,
                    CURSOR_DOTS,
                    CURSOR_BLINK_PERCENTAGE,
                    SKIP_IDENTICAL_LINES,
                    AUDIBLE_ALERTS -> 1;
            case CLIPBOARD_CONTENT -> -1;
            default -> 0;
        };
    }
}
