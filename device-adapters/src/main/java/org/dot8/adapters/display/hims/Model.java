package org.dot8.adapters.display.hims;

import org.dot8.adapters.display.family.KeyLayout;

/** The models of the stream protocol, as far as their keys differ. */
enum Model {
    TWO_KEY_SENSE("Braille Sense", "F1 F2 F3 F4 Back Forward"),
    SENSE("Braille Sense", "F1 F2 F3 F4 - - - LeftUp LeftDown RightUp RightDown"),
    SENSE_6("BrailleSense 6", "F1 F2 F3 F4 - - - LeftUp RightUp RightDown LeftDown"),
    BEETLE("Smart Beetle", "F1 F4 F3 F2 - - - - - Back Forward"),
    EDGE(
            "Braille Edge",
            "F1 F2 F3 F4 - - - LeftUp RightUp RightDown LeftDown F5 F6 F7 F8 "
                    + "LeftPadUp LeftPadDown LeftPadLeft LeftPadRight "
                    + "RightPadUp RightPadDown RightPadLeft RightPadRight"),
    EMOTION("eMotion", "F3 F4 Control Alt - - - LeftUp RightUp RightDown LeftDown - - F1 F2"),
    /** An eMotion that was not named looks the same, so it gets those of its keys that the SyncBraille leaves free. */
    SYNC("SyncBraille", "F3 F4 Control LeftUp RightUp RightDown LeftDown LeftUp RightUp RightDown LeftDown - - F1 F2");

    private final String title;
    private final String keysAfterSpace;

    Model(String title, String keysAfterSpace) {
        this.title = title;
        this.keysAfterSpace = keysAfterSpace;
    }

    static Model accepting(String guess, int cells) {
        return switch (guess) {
            case "BS" -> TWO_KEY_SENSE;
            case "BE" -> EDGE;
            case "LX" -> cells == 14 ? BEETLE : SENSE;
            default -> SENSE;
        };
    }

    String title() {
        return title;
    }

    KeyLayout keys() {
        return KeyLayout.of(KeyLayout.DOTS, "Space", keysAfterSpace);
    }
}
