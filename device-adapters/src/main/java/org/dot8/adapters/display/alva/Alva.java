package org.dot8.adapters.display.alva;

import org.dot8.adapters.display.family.HidFamily;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.serial.SerialSettings.Parity;
import org.dot8.core.display.DisplayProtocol;

/** Optelec's ALVA BC series. The serial protocol is spoken over Bluetooth only, where the speed does not matter. */
public final class Alva implements StreamFamily, HidFamily {
    @Override
    public SerialSettings line() {
        return SerialSettings.of(115200, Parity.NONE);
    }

    @Override
    public DisplayProtocol streamProtocol() {
        return new AlvaSerial();
    }

    @Override
    public DisplayProtocol hidProtocol(HidInterface hid) {
        return new AlvaHid(hid.nameOr("ALVA"));
    }
}
