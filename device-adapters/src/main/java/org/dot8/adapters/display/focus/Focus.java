package org.dot8.adapters.display.focus;

import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.serial.SerialSettings.Parity;
import org.dot8.core.display.DisplayProtocol;

/** Freedom Scientific's Focus and PAC Mate, on a serial line, over Bluetooth, or through USB endpoints. */
public final class Focus implements StreamFamily {
    @Override
    public SerialSettings line() {
        return SerialSettings.of(57600, Parity.NONE);
    }

    @Override
    public DisplayProtocol streamProtocol() {
        return new FocusProtocol();
    }
}
