package org.dot8.adapters.transport.serial;

import java.nio.file.Path;
import org.dot8.adapters.transport.UsbNames;
import org.dot8.core.device.UsbId;

/**
 * A serial port on USB.
 *
 * @param serial the device's serial number, which may be empty
 */
public record SerialNode(Path path, UsbId id, UsbNames names, String serial, int interfaceNumber) {}
