package org.dot8.adapters.display.humanware;

import org.dot8.adapters.display.family.HidFamily;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.serial.SerialSettings.Parity;
import org.dot8.core.display.DisplayProtocol;

/** The Brailliant BI, B and BI X and their relatives. Older Brailliants speak Baum. */
public final class HumanWare implements StreamFamily, HidFamily {
    private static final int VENDOR_PAGE = 0x93;

    /** Over Bluetooth the ID is a generic one, so the name and the usage page have to do. */
    public static boolean isOneByName(HidInterface hid) {
        return hid.descriptor().hasApplicationOnPage(VENDOR_PAGE)
                && hid.name().matches("(?i).*(humanware|brailliant|braillenote|brailleone|mantis|chameleon|ereader).*");
    }

    @Override
    public SerialSettings line() {
        return SerialSettings.of(115200, Parity.EVEN);
    }

    @Override
    public DisplayProtocol streamProtocol() {
        return new HumanWareSerial();
    }

    /** Newer models also offer the standard page, on which some firmware sends no keys. Older ones' page is unknown. */
    @Override
    public Fit fit(HidInterface hid) {
        if (hid.descriptor().hasApplicationOnPage(VENDOR_PAGE)) {
            return Fit.NATIVE;
        }
        return hid.isProprietary() ? Fit.LAST_RESORT : Fit.NONE;
    }

    @Override
    public DisplayProtocol hidProtocol(HidInterface hid) {
        return new HumanWareHid(hid);
    }
}
