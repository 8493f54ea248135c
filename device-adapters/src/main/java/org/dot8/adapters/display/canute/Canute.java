package org.dot8.adapters.display.canute;

import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.serial.SerialSettings.Parity;
import org.dot8.core.display.DisplayProtocol;

/** Bristol Braille's Canute: a page of six-dot cells. */
public final class Canute implements StreamFamily {
    @Override
    public SerialSettings line() {
        return SerialSettings.of(9600, Parity.NONE);
    }

    @Override
    public DisplayProtocol streamProtocol() {
        return new CanuteProtocol();
    }
}
