package org.dot8.adapters.display.hims;

import java.util.List;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.display.family.KeyLayout;
import org.dot8.adapters.display.family.LineProtocol;

/** The eMotion's own HID protocol: the output report is just the cells, and the input is the state of all keys. */
final class EmotionHid extends LineProtocol {
    private static final int KEYS_OFFSET = 7;
    private static final KeyLayout LAYOUT = KeyLayout.of(
            KeyLayout.DOTS, "F1 - F2 RightUp F3 - F4 RightDown", "Control Alt - - - - - -", "- - - - - - - -", "Space");

    private final HidInterface hid;

    EmotionHid(HidInterface hid) {
        this.hid = hid;
    }

    @Override
    protected void sendGreeting(int attempt) {
        events.identify(hid.nameOr("eMotion"), hid.outputLength(0));
    }

    @Override
    protected void interpret(Bytes report) {
        events.keysHeld(
                0,
                LAYOUT.namesIn(report.slice(0, 1).plus(report.from(KEYS_OFFSET)).bits()));
        events.routingKeysHeld(report.slice(1, 6).bits());
    }

    @Override
    protected List<Bytes> write(Bytes cells) {
        return List.of(Bytes.of(0).plus(cells));
    }
}
