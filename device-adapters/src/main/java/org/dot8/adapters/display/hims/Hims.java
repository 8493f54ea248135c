package org.dot8.adapters.display.hims;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dot8.adapters.display.family.Events;
import org.dot8.adapters.display.family.HidFamily;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.serial.SerialSettings.Parity;
import org.dot8.core.device.UsbId;
import org.dot8.core.display.DisplayProtocol;

/** HIMS and Selvas. The eMotion's HID protocol is unlike the others, and less certain than its standard one. */
public final class Hims implements StreamFamily, HidFamily {
    private static final Map<String, Model> MODELS =
            Map.of("sense", Model.SENSE, "sense6", Model.SENSE_6, "edge", Model.EDGE, "emotion", Model.EMOTION);

    @Override
    public SerialSettings line() {
        return SerialSettings.of(115200, Parity.NONE);
    }

    @Override
    public DisplayProtocol streamProtocol() {
        return new HimsProtocol(null);
    }

    @Override
    public DisplayProtocol streamProtocol(String model) {
        return new HimsProtocol(MODELS.get(model));
    }

    @Override
    public List<String> models() {
        return MODELS.keySet().stream().sorted().toList();
    }

    /** The BrailleSense 6 has the ID and the echo of the older ones. */
    @Override
    public Optional<String> modelOf(UsbId id, int usbVersion) {
        return switch (id.toString()) {
            case "045e:930a" -> Optional.of(usbVersion >= 0x0210 ? "sense6" : "sense");
            case "045e:930b" -> Optional.of("edge");
            case "1a86:55d3" -> Optional.of("emotion");
            default -> Optional.empty();
        };
    }

    @Override
    public boolean needsReset(String model) {
        return MODELS.get(model) == Model.SENSE_6;
    }

    @Override
    public Fit fit(HidInterface hid) {
        return hid.isProprietary() && Events.isCellCount(hid.outputLength(0)) ? Fit.LAST_RESORT : Fit.NONE;
    }

    @Override
    public DisplayProtocol hidProtocol(HidInterface hid) {
        return new EmotionHid(hid);
    }
}
