package org.dot8.adapters.display.braillenote;

import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.serial.SerialSettings.Parity;
import org.dot8.core.display.DisplayProtocol;

/** HumanWare's BrailleNote Apex and earlier, in terminal mode. The Touch is of HumanWare's other family. */
public final class BrailleNote implements StreamFamily {
    @Override
    public SerialSettings line() {
        return SerialSettings.of(38400, Parity.NONE);
    }

    @Override
    public DisplayProtocol streamProtocol() {
        return new BrailleNoteProtocol();
    }
}
