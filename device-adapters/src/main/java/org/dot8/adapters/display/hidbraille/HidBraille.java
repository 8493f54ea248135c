package org.dot8.adapters.display.hidbraille;

import org.dot8.adapters.display.family.HidFamily;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.messages.Dot8Exception;

/** Displays of any maker that follow the Braille Display page of the HID Usage Tables. */
public final class HidBraille implements HidFamily {
    @Override
    public Fit fit(HidInterface hid) {
        return hid.isStandard() ? Fit.STANDARD : Fit.NONE;
    }

    @Override
    public DisplayProtocol hidProtocol(HidInterface hid) throws Dot8Exception {
        return new HidBrailleProtocol(hid.nameOr("HID Braille"), hid.descriptor());
    }
}
