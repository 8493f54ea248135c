package org.dot8.adapters.display.family;

import java.util.BitSet;
import java.util.List;
import org.dot8.core.display.DisplayEvent;

/** Finds the presses in successive states of a row of routing keys. */
public final class RoutingKeys {
    private BitSet held = new BitSet();

    public void update(BitSet nowHeld, List<DisplayEvent> events) {
        for (int cell = nowHeld.nextSetBit(0); cell >= 0; cell = nowHeld.nextSetBit(cell + 1)) {
            if (!held.get(cell)) {
                events.add(new DisplayEvent.Routed(cell));
            }
        }
        held = nowHeld;
    }
}
