package org.dot8.console.platform.linux;

import java.util.Optional;
import java.util.stream.IntStream;
import org.dot8.core.keys.Command.Modifier;
import org.dot8.core.keys.Command.Press;

/** The kernel's numbers for the keys of a PC's keyboard. */
final class KeyCodes {
    static final int LEFT_CONTROL = 29;
    static final int LEFT_SHIFT = 42;
    static final int LEFT_ALT = 56;
    static final int RIGHT_ALT = 100;

    private static final int SYSTEM_REQUEST = 99;
    private static final int LEFT_META = 125;
    private static final int[] KEYPAD = {82, 79, 80, 81, 75, 76, 77, 71, 72, 73};

    /** A key, and whether it needs Shift. */
    record Position(int key, boolean shifted) {}

    /** What is printed on the keys: a character for each number from 0 on, and a dot for a key that has none. */
    enum Layout {
        US(
                "··1234567890-=··qwertyuiop[]··asdfghjkl;'`·\\zxcvbnm,./··· ",
                "··!@#$%^&*()_+··QWERTYUIOP{}··ASDFGHJKL:\"~·|ZXCVBNM<>?"),
        RUSSIAN(
                "··1234567890-=··йцукенгшщзхъ··фывапролджэё·\\ячсмитьбю.··· ",
                "··!\"№;%:?*()_+··ЙЦУКЕНГШЩЗХЪ··ФЫВАПРОЛДЖЭЁ·/ЯЧСМИТЬБЮ,");

        private final String plain;
        private final String shifted;

        Layout(String plain, String shifted) {
            this.plain = plain;
            this.shifted = shifted;
        }

        Optional<Position> find(int character) {
            int key = Math.max(plain.indexOf(character), shifted.indexOf(character));
            return key > 0 ? Optional.of(new Position(key, plain.indexOf(character) < 0)) : Optional.empty();
        }

        Layout other() {
            return this == US ? RUSSIAN : US;
        }
    }

    private KeyCodes() {}

    /** Returns the keys that the keyboard has. SysRq, which commands the kernel, is not among them. */
    static int[] all() {
        int delete = of(Press.DELETE);
        return IntStream.concat(IntStream.rangeClosed(1, delete), IntStream.of(LEFT_META))
                .filter(key -> key != SYSTEM_REQUEST)
                .toArray();
    }

    static int ofKeypad(int digit) {
        return KEYPAD[digit];
    }

    static int of(Modifier modifier) {
        return switch (modifier) {
            case CONTROL -> LEFT_CONTROL;
            case ALT -> LEFT_ALT;
            case ALT_GR -> RIGHT_ALT;
            case SUPER -> LEFT_META;
            case SHIFT, UPPER_CASE -> LEFT_SHIFT;
        };
    }

    static int of(Press key) {
        return switch (key) {
            case ESCAPE -> 1;
            case BACKSPACE -> 14;
            case TAB -> 15;
            case ENTER -> 28;
            case F1, F2, F3, F4, F5, F6, F7, F8, F9, F10 ->
                58 + Integer.parseInt(key.name().substring(1));
            case F11 -> 87;
            case F12 -> 88;
            case HOME_KEY -> 102;
            case UP -> 103;
            case PAGE_UP -> 104;
            case LEFT -> 105;
            case RIGHT -> 106;
            case END_KEY -> 107;
            case DOWN -> 108;
            case PAGE_DOWN -> 109;
            case INSERT -> 110;
            case DELETE -> 111;
        };
    }
}
