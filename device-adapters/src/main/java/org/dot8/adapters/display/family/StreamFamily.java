package org.dot8.adapters.display.family;

import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.core.display.DisplayProtocol;

/** A family whose displays speak a byte stream: on a serial port, over Bluetooth, or through USB bulk endpoints. */
public interface StreamFamily {
    SerialSettings line();

    DisplayProtocol streamProtocol();
}
