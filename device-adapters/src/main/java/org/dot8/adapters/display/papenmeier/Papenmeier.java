package org.dot8.adapters.display.papenmeier;

import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.serial.SerialSettings.Parity;
import org.dot8.core.display.DisplayProtocol;

/** Papenmeier's BRAILLEX Live, Trio, EL c and EL s. */
public final class Papenmeier implements StreamFamily {
    @Override
    public SerialSettings line() {
        return SerialSettings.of(57600, Parity.NONE).orAt(115200);
    }

    @Override
    public DisplayProtocol streamProtocol() {
        return new PapenmeierProtocol();
    }
}
