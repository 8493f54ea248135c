package org.dot8.adapters.display.family;

import java.util.Optional;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.messages.Dot8Exception;

/** A family whose displays are HID devices. */
public interface HidFamily {
    /** How good a way into a display one of its interfaces is, worst first. */
    enum Fit {
        NONE,
        LAST_RESORT,
        STANDARD,
        NATIVE
    }

    /** Rates an interface of a device that is known, or said, to be of this family. */
    default Fit fit(HidInterface hid) {
        return hid.isProprietary() ? Fit.NATIVE : Fit.NONE;
    }

    DisplayProtocol hidProtocol(HidInterface hid) throws Dot8Exception;

    /** Returns how reports carry the protocol's bytes, if it is a stream protocol. */
    default Optional<HidTunnel.Envelope> envelope(HidInterface hid) {
        return Optional.empty();
    }
}
