package org.dot8.adapters.display.hidbraille;

import java.util.List;
import java.util.Optional;

/** The Braille Display page of the HID Usage Tables. */
final class Usages {
    static final int ROW = 0x41_0002;
    static final int EIGHT_DOT_CELL = 0x41_0003;
    static final int SIX_DOT_CELL = 0x41_0004;
    static final int NUMBER_OF_CELLS = 0x41_0005;
    static final int ROUTER_SET_1 = 0x41_00FA;
    static final int ROUTER_SET_3 = 0x41_00FC;
    static final int ROUTER_KEY = 0x41_0100;
    static final int ROW_ROUTER_KEY = 0x41_0101;

    private static final int BUTTON_PAGE = 0x09;
    private static final int FIRST_KEY = 0x41_0201;
    private static final int FIRST_CONTROLS = 0x41_020C;
    private static final int LAST_CONTROLS = 0x41_020F;
    private static final List<String> NAMES = List.of("""
            Dot1 Dot2 Dot3 Dot4 Dot5 Dot6 Dot7 Dot8 Space LeftSpace RightSpace Face Left Right Top \
            JoystickCenter JoystickUp JoystickDown JoystickLeft JoystickRight \
            DPadCenter DPadUp DPadDown DPadLeft DPadRight PanLeft PanRight RockerUp RockerDown RockerPress\
            """.split(" "));

    private Usages() {}

    /** Names a key. Plain buttons count from 1 again on each side of a display, so the side is part of the name. */
    static Optional<String> keyName(int usage, List<Integer> collections) {
        if (usage >>> 16 == BUTTON_PAGE && (usage & 0xFFFF) != 0) {
            String side = collections.stream()
                    .filter(collection -> collection >= FIRST_CONTROLS && collection <= LAST_CONTROLS)
                    .map(collection -> NAMES.get(collection - FIRST_KEY))
                    .findFirst()
                    .orElse("");
            return Optional.of(side + "Button" + (usage & 0xFFFF));
        }
        return usage >= FIRST_KEY && usage < FIRST_KEY + NAMES.size()
                ? Optional.of(NAMES.get(usage - FIRST_KEY))
                : Optional.empty();
    }
}
