package org.dot8.adapters.display.dotpad;

import java.util.List;
import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.serial.SerialSettings.Parity;
import org.dot8.core.display.DisplayProtocol;

/** Dot's Dot Pad and its modules: a text line, a graphic area, or both. */
public final class DotPad implements StreamFamily {
    private static final String TEXT = "text";
    private static final String GRAPHIC = "graphic";

    @Override
    public SerialSettings line() {
        return SerialSettings.of(115200, Parity.NONE);
    }

    @Override
    public DisplayProtocol streamProtocol() {
        return streamProtocol(TEXT);
    }

    @Override
    public DisplayProtocol streamProtocol(String model) {
        return new DotPadProtocol(model.equals(GRAPHIC));
    }

    /** A pad with both areas is either of two displays. */
    @Override
    public List<String> models() {
        return List.of(TEXT, GRAPHIC);
    }
}
