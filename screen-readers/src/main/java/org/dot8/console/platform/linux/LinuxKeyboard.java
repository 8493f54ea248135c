package org.dot8.console.platform.linux;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dot8.console.KeyInjector;
import org.dot8.console.platform.linux.ActiveTerminal.Keyboard;
import org.dot8.console.platform.linux.KeyCodes.Layout;
import org.dot8.core.keys.Command.Keystroke;
import org.dot8.core.keys.Command.Modifier;
import org.dot8.core.keys.Command.Press;
import org.dot8.core.keys.Command.Symbol;
import org.dot8.messages.Messages;

/**
 * Types through uinput. The console takes a character by its number, with Alt held on the keypad, whatever its keymap.
 * X and Wayland take only keys, and read them through a layout that we cannot see.
 */
public final class LinuxKeyboard implements KeyInjector {
    private static final Messages MESSAGES = Messages.of(LinuxKeyboard.class);
    private static final int ESCAPE = 0x1B;
    private static final int DELETE = 0x7F;

    // A keymap's tables are numbered by the bits of their modifiers.
    private static final int ALT_GR_TABLE = 2;
    private static final int ALT_TABLE = 8;
    private static final int MEANS_ALT_GR = 0x0701;
    private static final int MEANS_DIGIT_1 = 0x0901;

    private final Uinput uinput = new Uinput();

    /** The user must have switched the session's layout to suit the last letter, so punctuation follows that. */
    private Layout layout = Layout.US;

    public LinuxKeyboard() throws IOException {}

    @Override
    public void press(Keystroke keystroke) throws IOException {
        if (keystroke.key() instanceof Press named) {
            uinput.tap(keysOf(keystroke.modifiers()), List.of(KeyCodes.of(named)));
        } else if (keystroke.key() instanceof Symbol symbol) {
            try (var terminal = new ActiveTerminal()) {
                type(symbol.codePoint(), keystroke.modifiers(), terminal);
            }
        }
    }

    @Override
    public void close() {
        uinput.close();
    }

    private void type(int character, Set<Modifier> modifiers, ActiveTerminal terminal) throws IOException {
        Keyboard keyboard = terminal.keyboard();
        if (keyboard == Keyboard.BYPASSED) {
            pressKeyOf(character, modifiers);
            return;
        }
        if (keyboard == Keyboard.EIGHT_BIT && character > DELETE) {
            throw MESSAGES.failure("type.unicode");
        }
        List<Integer> held = keysForNumbers(terminal);
        if (modifiers.contains(Modifier.ALT)) {
            enterNumber(held, ESCAPE);
        }
        enterNumber(held, modifiers.contains(Modifier.CONTROL) ? withControl(character) : character);
    }

    /** Old keymaps lock AltGr for their second alphabet, and have no numbers there. Holding AltGr undoes the lock. */
    private List<Integer> keysForNumbers(ActiveTerminal terminal) throws IOException {
        if (hasNumbers(terminal, ALT_TABLE | ALT_GR_TABLE) || !uinput.isAltGrLocked()) {
            if (hasNumbers(terminal, ALT_TABLE)) {
                return List.of(KeyCodes.LEFT_ALT);
            }
        } else if (terminal.meaning(ALT_GR_TABLE, KeyCodes.RIGHT_ALT) == MEANS_ALT_GR) {
            return List.of(KeyCodes.RIGHT_ALT, KeyCodes.LEFT_ALT);
        }
        throw MESSAGES.failure("type.keymap");
    }

    private void enterNumber(List<Integer> held, int number) throws IOException {
        var digits = new ArrayList<Integer>();
        for (char digit : Integer.toString(number).toCharArray()) {
            digits.add(KeyCodes.ofKeypad(digit - '0'));
        }
        uinput.tap(held, digits);
    }

    private void pressKeyOf(int character, Set<Modifier> modifiers) throws IOException {
        Layout having = layout.find(character).isPresent() ? layout : layout.other();
        KeyCodes.Position position = having.find(character).orElseThrow(() -> MESSAGES.failure("type.layout"));
        List<Integer> held = keysOf(modifiers);
        // A shortcut's letter is Latin in any layout, and so tells nothing.
        if (held.stream().allMatch(key -> key == KeyCodes.LEFT_SHIFT)) {
            layout = having;
        }
        if (position.shifted() && !held.contains(KeyCodes.LEFT_SHIFT)) {
            held.add(KeyCodes.LEFT_SHIFT);
        }
        uinput.tap(held, List.of(position.key()));
    }

    private static boolean hasNumbers(ActiveTerminal terminal, int table) throws IOException {
        return terminal.meaning(table, KeyCodes.ofKeypad(1)) == MEANS_DIGIT_1;
    }

    private static List<Integer> keysOf(Set<Modifier> modifiers) {
        return new ArrayList<>(
                modifiers.stream().sorted().map(KeyCodes::of).distinct().toList());
    }

    /** As on a terminal's own keyboard, Control leaves a character alone if it has no control code. */
    private static int withControl(int character) {
        return switch (character) {
            case '?' -> DELETE;
            case '/' -> '_' & 0x1F;
            default -> character == ' ' || (character >= '@' && character < DELETE) ? character & 0x1F : character;
        };
    }
}
