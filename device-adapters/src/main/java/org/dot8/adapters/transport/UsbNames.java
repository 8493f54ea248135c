package org.dot8.adapters.transport;

import java.nio.file.Path;

/** What a USB device calls its maker and itself. Either may be empty. */
public record UsbNames(String manufacturer, String product) {
    /** Reads them from the device's folder in sysfs. */
    public static UsbNames of(Path device) {
        return new UsbNames(Sysfs.attribute(device, "manufacturer"), Sysfs.attribute(device, "product"));
    }
}
