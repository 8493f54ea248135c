package org.dot8.brlapi.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.dot8.core.keys.Command;
import org.dot8.core.keys.Command.Keystroke;
import org.dot8.core.keys.Command.Modifier;

/** The protocol's codes for commands and typed keys. */
final class KeyCodes {
    private static final long COMMAND = 0x2000_0000L;
    private static final long ARGUMENT = 0xFFFF;
    private static final long UNICODE_KEYSYM = 0x0100_0000L;
    private static final long TOGGLE_ON = 0x100L << 32;
    private static final long TOGGLE_OFF = 0x200L << 32;
    private static final long F1 = 0xFFBE;
    private static final long F12 = 0xFFC9;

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
        FREEZE(0x20, "freeze, or flat review"),
        SIXDOTS(0x22, "contracted Braille"),
        SKPBLNKWINS(0x25, "skip blank windows"),
        CSRTRK(0x28, "track the cursor"),
        SWITCHVT_PREV(0x46, "previous terminal"),
        SWITCHVT_NEXT(0x47, "next terminal"),
        PASTE(0x49, "paste"),
        OFFLINE(0x4C, "the display is gone"),
        SHIFT(0x4D, "Shift for the next key"),
        CONTROL(0x4F, "Control for the next key"),
        META(0x50, "Alt for the next key"),
        ALTGR(0x70, "AltGr for the next key"),
        GUI(0x71, "Super for the next key"),
        ROUTE(0x01_0000, "route the cursor"),
        CLIP_NEW(0x02_0000, "start a selection"),
        COPY_LINE(0x05_0000, "end a selection"),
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

    /** A modifier's command, its flag on a keysym, and its bit in X's own mask. */
    private record Modifying(Code command, long flag, long maskOfX) {
        static Modifying of(Modifier modifier) {
            return switch (modifier) {
                case SHIFT, UPPER_CASE -> new Modifying(Code.SHIFT, 0x01, 0x01);
                case CONTROL -> new Modifying(Code.CONTROL, 0x04, 0x04);
                case ALT -> new Modifying(Code.META, 0x08, 0x08);
                case ALT_GR -> new Modifying(Code.ALTGR, 0x10, 0x80);
                case SUPER -> new Modifying(Code.GUI, 0x20, 0x40);
            };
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

    static long of(Command.Review review) {
        return switch (review) {
            case FREEZE -> Code.FREEZE.key;
            case SKIP_BLANK -> Code.SKPBLNKWINS.key;
            case TRACK -> Code.CSRTRK.key;
            case PASTE -> Code.PASTE.key;
            case PREVIOUS_TERMINAL -> Code.SWITCHVT_PREV.key;
            case NEXT_TERMINAL -> Code.SWITCHVT_NEXT.key;
            case CONTRACTION_ON -> TOGGLE_ON | Code.SIXDOTS.key;
            case CONTRACTION_OFF -> TOGGLE_OFF | Code.SIXDOTS.key;
        };
    }

    /**
     * Returns the codes that type a keystroke for a client, or none if it would not accept them. xbrlapi refuses the
     * flags of Control and Alt together, but takes their commands. It knows no command for Super and AltGr, and reads
     * the flags as X's mask.
     */
    static List<Long> of(Keystroke keystroke, LongPredicate accepted) {
        long keysym = keysym(keystroke);
        long flags = 0;
        var stepByStep = new ArrayList<Long>();
        for (Modifier modifier : keystroke.modifiers().stream().sorted().toList()) {
            Modifying way = Modifying.of(modifier);
            flags |= accepted.test(way.command.key) ? way.flag : way.maskOfX;
            stepByStep.add(way.command.key);
        }
        if (accepted.test(flags << 32 | keysym)) {
            return List.of(flags << 32 | keysym);
        }
        stepByStep.add(keysym);
        // No client can change the terminal, so that key is left to the system.
        boolean switchesTerminal =
                keysym >= F1 && keysym <= F12 && keystroke.modifiers().equals(Set.of(Modifier.CONTROL, Modifier.ALT));
        return !switchesTerminal && stepByStep.stream().allMatch(accepted::test) ? stepByStep : List.of();
    }

    /** As from BRLTTY, Shift comes with a small Latin letter. Others stay capitals: xbrlapi may drop their flags. */
    private static long keysym(Keystroke keystroke) {
        if (!(keystroke.key() instanceof Command.Symbol symbol)) {
            return keysym((Command.Press) keystroke.key());
        }
        int character = symbol.codePoint();
        if (character < 0x80 && keystroke.modifiers().contains(Modifier.SHIFT)) {
            return Character.toLowerCase(character);
        }
        return character <= 0xFF ? character : UNICODE_KEYSYM + character;
    }

    private static long keysym(Command.Press press) {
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
                F1 - 1 + Integer.parseInt(press.name().substring(1));
        };
    }
}
