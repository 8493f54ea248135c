package org.dot8.platform.windows;

import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinDef;
import com.sun.jna.platform.win32.WinDef.DWORD;
import com.sun.jna.platform.win32.WinDef.WORD;
import com.sun.jna.platform.win32.WinUser;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.dot8.console.KeyInjector;
import org.dot8.core.keys.Command.Keystroke;
import org.dot8.core.keys.Command.Modifier;
import org.dot8.core.keys.Command.Press;
import org.dot8.core.keys.Command.Symbol;
import org.dot8.messages.Messages;

/** Types into the window in front. Characters go as themselves, so the keyboard's layout does not matter. */
public final class WindowsKeyboard implements KeyInjector {
    private static final Messages MESSAGES = Messages.of(WindowsKeyboard.class);
    private static final int VK_F1 = 0x70;

    /**
     * A key, or with no virtual code a UTF-16 unit.
     *
     * @param extended whether it is not the key of the same meaning on the number pad, which NVDA takes for a command
     */
    private record Stroke(int virtualCode, int scanCode, boolean extended) {
        static Stroke of(int virtualCode, boolean extended) {
            return new Stroke(
                    virtualCode,
                    User32.INSTANCE.MapVirtualKeyEx(virtualCode, WinUser.MAPVK_VK_TO_VSC, layout()),
                    extended);
        }

        void writeTo(WinUser.INPUT input, boolean up) {
            input.type = new DWORD(WinUser.INPUT.INPUT_KEYBOARD);
            input.input.setType("ki");
            input.input.ki.wVk = new WORD(virtualCode);
            input.input.ki.wScan = new WORD(scanCode);
            input.input.ki.dwFlags = new DWORD((virtualCode == 0 ? WinUser.KEYBDINPUT.KEYEVENTF_UNICODE : 0)
                    | (extended ? WinUser.KEYBDINPUT.KEYEVENTF_EXTENDEDKEY : 0)
                    | (up ? WinUser.KEYBDINPUT.KEYEVENTF_KEYUP : 0));
        }
    }

    @Override
    public void press(Keystroke keystroke) throws IOException {
        var held = new TreeSet<>(keystroke.modifiers());
        if (keystroke.key() instanceof Symbol symbol) {
            boolean isText = symbol.codePoint() != ' ' && Set.of(Modifier.SHIFT).containsAll(held);
            List<Stroke> strokes = isText ? units(symbol) : List.of(keyOf(symbol, held));
            send(isText ? Set.of() : held, strokes);
        } else {
            send(held, List.of(keyOf((Press) keystroke.key())));
        }
    }

    /** In one call, so that no key of the real keyboard comes in between. */
    private static void send(Set<Modifier> held, List<Stroke> strokes) throws IOException {
        var inputs = (WinUser.INPUT[]) new WinUser.INPUT().toArray(2 * (held.size() + strokes.size()));
        int next = 0;
        for (Modifier modifier : held) {
            keyOf(modifier).writeTo(inputs[next], false);
            keyOf(modifier).writeTo(inputs[inputs.length - ++next], true);
        }
        for (Stroke stroke : strokes) {
            stroke.writeTo(inputs[next++], false);
            stroke.writeTo(inputs[next++], true);
        }
        if (User32.INSTANCE
                        .SendInput(new DWORD(inputs.length), inputs, inputs[0].size())
                        .intValue()
                < inputs.length) {
            throw MESSAGES.failure("typing.refused");
        }
    }

    private static List<Stroke> units(Symbol symbol) {
        return symbol.label()
                .chars()
                .mapToObj(unit -> new Stroke(0, unit, false))
                .toList();
    }

    /** A shortcut needs a key. Adds Shift to what is held if the layout has the character there. */
    private static Stroke keyOf(Symbol symbol, Set<Modifier> held) throws IOException {
        if (symbol.label().matches("[A-Za-z0-9 ]")) {
            return Stroke.of(Character.toUpperCase(symbol.codePoint()), false);
        }
        int found = symbol.label().length() == 1
                ? User32.INSTANCE.VkKeyScanExW(symbol.label().charAt(0), layout())
                : -1;
        if (found < 0 || found >> Byte.SIZE > 1) {
            throw MESSAGES.failure("typing.no.key");
        }
        if (found >> Byte.SIZE == 1) {
            held.add(Modifier.SHIFT);
        }
        return Stroke.of(found & 0xFF, false);
    }

    private static Stroke keyOf(Press key) {
        return switch (key) {
            case BACKSPACE -> Stroke.of(0x08, false);
            case TAB -> Stroke.of(0x09, false);
            case ENTER -> Stroke.of(0x0D, false);
            case ESCAPE -> Stroke.of(0x1B, false);
            case PAGE_UP -> Stroke.of(0x21, true);
            case PAGE_DOWN -> Stroke.of(0x22, true);
            case END_KEY -> Stroke.of(0x23, true);
            case HOME_KEY -> Stroke.of(0x24, true);
            case LEFT -> Stroke.of(0x25, true);
            case UP -> Stroke.of(0x26, true);
            case RIGHT -> Stroke.of(0x27, true);
            case DOWN -> Stroke.of(0x28, true);
            case INSERT -> Stroke.of(0x2D, true);
            case DELETE -> Stroke.of(0x2E, true);
            case F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12 ->
                Stroke.of(VK_F1 + Integer.parseInt(key.name().substring(1)) - 1, false);
        };
    }

    private static Stroke keyOf(Modifier modifier) {
        return switch (modifier) {
            case CONTROL -> Stroke.of(WinUser.VK_LCONTROL, false);
            case ALT -> Stroke.of(WinUser.VK_LMENU, false);
            case ALT_GR -> Stroke.of(WinUser.VK_RMENU, true);
            case SUPER -> Stroke.of(0x5B, true);
            case SHIFT, UPPER_CASE -> Stroke.of(WinUser.VK_LSHIFT, false);
        };
    }

    /** Each window's thread has a layout of its own. */
    private static WinDef.HKL layout() {
        return User32.INSTANCE.GetKeyboardLayout(
                User32.INSTANCE.GetWindowThreadProcessId(User32.INSTANCE.GetForegroundWindow(), null));
    }
}
