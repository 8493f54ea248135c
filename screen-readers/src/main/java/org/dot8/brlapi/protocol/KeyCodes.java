package org.dot8.brlapi.protocol;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dot8.core.keys.Command;

/** The protocol's codes for commands and typed keys. */
final class KeyCodes {
    private static final long COMMAND = 0x2000_0000L;
    private static final long ARGUMENT = 0xFFFF;
    private static final long UNICODE_KEYSYM = 0x0100_0000L;

    /** The commands that dot8 can send, under the protocol's names. */
    enum Code {
        NOOP(0x00, "the display is back"),
        LNUP(0x01, "line up"),
        LNDN(0x02, "line down"),
        TOP(0x09, "top line"),
        BOT(0x0A, "bottom line"),
        TOP_LEFT(0x0B, "start of the top line"),
        BOT_LEFT(0x0C, "start of the bottom line"),
        FWINLT(0x17, "pan left"),
        FWINRT(0x18, "pan right"),
        HOME(0x1D, "back to the cursor"),
        OFFLINE(0x4C, "the display is gone"),
        ROUTE(0x01_0000, "route the cursor"),
        PASSDOTS(0x22_0000, "typed dots");

        final long key;
        final String summary;

        Code(int command, String summary) {
            this.key = COMMAND + command;
            this.summary = summary;
        }

        static Optional<Code> of(long key) {
            long withoutFlags = key & 0xFFFF_FFFFL;
            long base = withoutFlags - COMMAND > ARGUMENT ? withoutFlags & ~ARGUMENT : withoutFlags;
            return Stream.of(values()).filter(code -> code.key == base).findFirst();
        }
    }

    private KeyCodes() {}

    static boolean isAcceptedByDefault(long key) {
        return key != Code.NOOP.key && key != Code.OFFLINE.key && (key & ~ARGUMENT) != Code.PASSDOTS.key;
    }

    /** Returns the codes that mean a move, the usual one first. Orca knows top and bottom only by the second. */
    static List<Long> of(Command.Move move) {
        return switch (move) {
            case PAN_LEFT -> List.of(Code.FWINLT.key);
            case PAN_RIGHT -> List.of(Code.FWINRT.key);
            case LINE_UP -> List.of(Code.LNUP.key);
            case LINE_DOWN -> List.of(Code.LNDN.key);
            case TOP -> List.of(Code.TOP.key, Code.TOP_LEFT.key);
            case BOTTOM -> List.of(Code.BOT.key, Code.BOT_LEFT.key);
            case HOME -> List.of(Code.HOME.key);
            case PREVIOUS_HEADING, NEXT_HEADING -> List.of();
        };
    }

    static long keysym(Command.Press press) {
        return switch (press) {
            case BACKSPACE -> 0xFF08;
            case TAB -> 0xFF09;
            case ENTER -> 0xFF0D;
            case ESCAPE -> 0xFF1B;
            case LEFT -> 0xFF51;
            case UP -> 0xFF52;
            case RIGHT -> 0xFF53;
            case DOWN -> 0xFF54;
            case DELETE -> 0xFFFF;
            case INSERT -> 0xFF63;
            case HOME_KEY -> 0xFF50;
            case END_KEY -> 0xFF57;
            case PAGE_UP -> 0xFF55;
            case PAGE_DOWN -> 0xFF56;
            case F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12 ->
                0xFFBD + Integer.parseInt(press.name().substring(1));
        };
    }

    /** Returns the X keysym that types a character; none for a control character that has no key of its own. */
    static List<Long> keysym(int character) {
        return switch (character) {
            case '\b' -> List.of(keysym(Command.Press.BACKSPACE));
            case '\t' -> List.of(keysym(Command.Press.TAB));
            case '\n', '\r' -> List.of(keysym(Command.Press.ENTER));
            case 0x1B -> List.of(keysym(Command.Press.ESCAPE));
            default ->
                Character.isISOControl(character)
                        ? List.of()
                        : List.of(character <= 0xFF ? character : UNICODE_KEYSYM + character);
        };
    }
}
