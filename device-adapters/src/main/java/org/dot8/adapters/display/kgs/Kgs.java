package org.dot8.adapters.display.kgs;

import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.serial.SerialSettings.Parity;
import org.dot8.core.display.DisplayProtocol;

/** KGS's Braille Memo and Next Touch. */
public final class Kgs implements StreamFamily {
    @Override
    public SerialSettings line() {
        return SerialSettings.of(9600, Parity.NONE);
    }

    @Override
    public DisplayProtocol streamProtocol() {
        return new KgsProtocol();
    }
}
