package org.dot8.adapters.platform;

import java.io.Closeable;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import org.dot8.adapters.transport.hid.HidNode;
import org.dot8.adapters.transport.serial.SerialPorts;
import org.dot8.adapters.transport.usb.UsbNode;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.device.DeviceWatcher;
import org.dot8.core.embosser.Port;
import org.dot8.messages.Dot8Exception;

/**
 * The devices of one operating system: which there are, what they are called, and when they come and go. Listing them
 * disturbs none. An implementation is a value, since ports that hold one are compared.
 */
public interface Devices {
    List<HidNode> hidNodes();

    /** Returns the devices that can be driven as raw USB. */
    List<UsbNode> usbNodes();

    SerialPorts serialPorts();

    /** Refuses a {@code hid} or {@code usb} spec that can name no device here. */
    void checkLocation(DeviceSpec spec) throws Dot8Exception;

    /** Returns the way to an embosser that is a file, or is written like one. */
    Port file(String location) throws Dot8Exception;

    /** Returns the way to an embosser that the system knows as a printer. */
    Port printer(String name) throws Dot8Exception;

    /**
     * Returns how many of the bytes written to a connection its far end has yet to acknowledge, or 0 if the system
     * does not tell. Fails if the connection has broken.
     */
    default int unacknowledged(Socket connection) throws IOException {
        return 0;
    }

    /** Returns the folders for a {@link #watcher} in which the devices of a transport appear. */
    List<Path> folders(String transport);

    DeviceWatcher watcher(Runnable onChange);

    /** Tells whether the system is still setting up a new device, which may refuse to open meanwhile. */
    boolean isSettling();

    /** Calls back each time the computer has slept, until the result is closed. */
    Closeable onWaking(Runnable action);
}
