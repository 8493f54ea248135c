package org.dot8.adapters.display.family;

import java.util.List;
import java.util.Optional;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.core.device.UsbId;
import org.dot8.core.display.DisplayProtocol;

/** A family whose displays speak a byte stream: on a serial port, over Bluetooth, or through USB endpoints. */
public interface StreamFamily {
    SerialSettings line();

    DisplayProtocol streamProtocol();

    /** Returns the protocol for one of {@link #models}. */
    default DisplayProtocol streamProtocol(String model) {
        return streamProtocol();
    }

    /** Returns the models that the protocol cannot tell from others, by their names in a device spec. */
    default List<String> models() {
        return List.of();
    }

    /** Returns the one of {@link #models} that a USB device is. The version is its {@code bcdUSB}, or 0 if unknown. */
    default Optional<String> modelOf(UsbId id, int usbVersion) {
        return Optional.empty();
    }

    /** Tells whether one of {@link #models} needs a reset of its USB port before use. */
    default boolean needsReset(String model) {
        return false;
    }
}
