package org.dot8.adapters.display.alva;

import java.util.Map;
import org.dot8.adapters.display.family.Events;
import org.dot8.adapters.display.family.KeyLayout;

/** A key is a group and a number on both transports. The BC680's second set has the same names as the first. */
final class AlvaKeys {
    private static final int RELEASE = 0x80;
    private static final int SETTINGS = 0x01;
    private static final int ROUTING = 0x74;
    private static final int LONG_PRESS = 0x80;
    private static final String THUMB = "T1 T2 T3 T4 T5";
    private static final String SMARTPAD = "F1 F2 Left Enter Up Down Right F3 F4";
    private static final Map<Integer, KeyLayout> GROUPS = Map.of(
            0x71, KeyLayout.of(THUMB, THUMB),
            0x72, KeyLayout.of("ETouchLeftRear ETouchLeftFront ETouchRightRear ETouchRightFront"),
            0x73, KeyLayout.of(SMARTPAD, SMARTPAD),
            0x78, KeyLayout.of("-", KeyLayout.DOTS, "Control Windows Space Alt Return"));

    private AlvaKeys() {}

    /** The width may be another after this. */
    static boolean announcesNewSettings(int group, int number) {
        return group == SETTINGS && number == 1;
    }

    static void report(int group, int number, Events events) {
        KeyLayout layout = GROUPS.get(group & ~RELEASE);
        if ((group & ~RELEASE) == ROUTING) {
            events.routingKey(number & ~LONG_PRESS, (group & RELEASE) == 0);
        } else if (layout != null) {
            layout.name(number).ifPresent(name -> events.key(name, (group & RELEASE) == 0));
        }
    }
}
