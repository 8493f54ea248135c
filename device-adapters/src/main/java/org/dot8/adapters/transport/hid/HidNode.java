package org.dot8.adapters.transport.hid;

import java.io.IOException;
import java.util.Set;
import org.dot8.core.device.ReportTransport;
import org.dot8.core.device.UsbId;

/** A HID device as the system lists it. It is a value, and equal ones are the same device. */
public interface HidNode {
    /** Returns hidapi's name for the device. */
    String path();

    /** Returns the name by which the user knows it, and a spec may give it. */
    String location();

    UsbId id();

    String name();

    /** Returns the serial number, or over Bluetooth the address; it may be empty. */
    String serial();

    int interfaceNumber();

    byte[] descriptor() throws IOException;

    /** Tells whether it is no more than a keyboard, a mouse, media keys or a touch screen. */
    default boolean isEveryday() {
        try {
            return ReportDescriptor.parse(descriptor()).applications().stream()
                    .allMatch(usage -> Set.of(0x01, 0x0C, 0x0D).contains(usage >>> 16));
        } catch (IOException malformed) {
            return false;
        }
    }

    /** Opens the device, and keeps a second dot8 off it. */
    ReportTransport open(ReportDescriptor descriptor) throws IOException;

    /**
     * Explains why hidapi gave no handle. It is called under hidapi's lock.
     *
     * @param listed whether hidapi knew of the device at all
     */
    IOException refusal(boolean listed);
}
