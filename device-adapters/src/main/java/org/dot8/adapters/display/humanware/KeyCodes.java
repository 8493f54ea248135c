package org.dot8.adapters.display.humanware;

import org.dot8.adapters.display.family.KeyLayout;

/** HumanWare's key codes, which both transports use. */
final class KeyCodes {
    static final int FIRST_ROUTING_KEY = 0x50;
    static final KeyLayout LAYOUT = KeyLayout.of(
            "- Power",
            KeyLayout.DOTS,
            "Space C1 C2 C3 C4 C5 C6 ThumbPrevious ThumbLeft ThumbRight ThumbNext Up Down Left Right Press");

    private KeyCodes() {}

    /** The BrailleNote Touch sends these while it finds the user's fingers, and no releases after them. */
    static boolean isCalibration(int code) {
        return code == 0x1E || code == 0x1F || code == 0x20 || code == 0x22;
    }
}
