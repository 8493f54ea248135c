package org.dot8.adapters.display.hims;

import org.dot8.adapters.display.family.Events;
import org.dot8.adapters.display.family.HidFamily;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.serial.SerialSettings.Parity;
import org.dot8.core.display.DisplayProtocol;

/** HIMS and Selvas. The eMotion's HID protocol is unlike the others, and less certain than its standard one. */
public final class Hims implements StreamFamily, HidFamily {
    @Override
    public SerialSettings line() {
        return SerialSettings.of(115200, Parity.NONE);
    }

    @Override
    public DisplayProtocol streamProtocol() {
        return new HimsProtocol();
    }

    @Override
    public Fit fit(HidInterface hid) {
        return hid.isProprietary() && Events.isCellCount(hid.outputLength(0)) ? Fit.LAST_RESORT : Fit.NONE;
    }

    @Override
    public DisplayProtocol hidProtocol(HidInterface hid) {
        return new EmotionHid(hid);
    }
}
