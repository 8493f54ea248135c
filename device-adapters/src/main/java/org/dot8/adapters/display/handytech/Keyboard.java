package org.dot8.adapters.display.handytech;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.dot8.adapters.display.family.Events;
import org.dot8.adapters.display.family.KeyLayout;

/**
 * Handy Tech's keys, one byte for each press or release. The eight B keys and the two space keys give commands until a
 * chord turns them into a Braille keyboard; the same chord turns them back.
 */
final class Keyboard {
    private static final int RELEASE = 0x80;
    private static final int FIRST_ROUTING_KEY = 0x20;
    private static final int FIRST_HIGH_KEY = 0x70;
    private static final int B1 = 0x03;
    private static final int B8 = 0x1F;
    private static final int LEFT = 0x04;
    private static final int RIGHT = 0x08;
    private static final int RIGHT_SPACE = 0x18;

    private static final KeyLayout COMMANDS = KeyLayout.of(
            "- B12 B10 B1 RightRockerTop Keypad0 Keypad4 B2",
            "RightRockerBottom B13 Keypad5 B3 LeftRockerTop B14 Keypad6 B4",
            "LeftSpace B11 B9 B5 LeftRockerBottom Keypad1 Keypad7 B6",
            "RightSpace Keypad2 Keypad8 B7 - Keypad3 Keypad9 B8");
    private static final KeyLayout TYPING = KeyLayout.of(
            "- - - Dot7 - - - Dot3 - - - Dot2 - - - Dot1", "Space - - Dot4 - - - Dot5 Space - - Dot6 - - - Dot8");
    private static final KeyLayout HIGH_KEYS =
            KeyLayout.of("Status1 Status2 Status3 Status4 Left Right Up Down Press - LeftCenter RightCenter");

    private final Events events;
    private final Set<Integer> held = new HashSet<>();
    private int spaceKeys;
    private boolean typing;

    Keyboard(Events events) {
        this.events = events;
    }

    void take(int event) {
        int code = event & ~RELEASE;
        boolean down = code == event;
        // On wide displays the routing keys overlap the high codes, and win.
        if (code >= FIRST_ROUTING_KEY && code < FIRST_ROUTING_KEY + events.cells()) {
            events.routingKey(code - FIRST_ROUTING_KEY, down);
        } else {
            name(code).ifPresent(name -> key(code, name, down));
        }
    }

    /** The display has started, so no key is down. */
    void startAs(Model model) {
        spaceKeys = model.spaceKeys();
        held.clear();
    }

    private void key(int code, String name, boolean down) {
        boolean changed = down ? held.add(code) : held.remove(code);
        if (down && changed && held.equals(Set.of(B1, B8, spaceKeys < 2 ? RIGHT : RIGHT_SPACE))) {
            typing = !typing;
            events.dropKeys();
        } else {
            events.key(name, down);
        }
    }

    private Optional<String> name(int code) {
        if (code >= FIRST_HIGH_KEY) {
            return HIGH_KEYS.name(code - FIRST_HIGH_KEY);
        }
        if (typing && spaceKeys == 0 && (code == LEFT || code == RIGHT)) {
            return Optional.of("Space");
        }
        return typing ? TYPING.name(code).or(() -> COMMANDS.name(code)) : COMMANDS.name(code);
    }
}
