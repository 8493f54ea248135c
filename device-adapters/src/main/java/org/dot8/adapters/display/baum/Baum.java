package org.dot8.adapters.display.baum;

import org.dot8.adapters.display.family.HidFamily;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.serial.SerialSettings.Parity;
import org.dot8.core.display.DisplayProtocol;

/** Baum and VisioBraille, and the Orbit Reader and Refreshabraille, which speak the same. */
public final class Baum implements StreamFamily, HidFamily {
    @Override
    public SerialSettings line() {
        return SerialSettings.of(19200, Parity.NONE);
    }

    @Override
    public DisplayProtocol streamProtocol() {
        return new BaumSerial();
    }

    @Override
    public DisplayProtocol hidProtocol(HidInterface hid) {
        return new BaumHid(hid);
    }
}
