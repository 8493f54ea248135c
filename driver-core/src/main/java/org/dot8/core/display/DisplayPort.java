package org.dot8.core.display;

import java.io.IOException;
import org.dot8.core.device.Transport;

/** A place where a display is, or is expected. Equal ports are the same device, opened in the same way. */
public interface DisplayPort {
    String driver();

    /** Returns the address as a device spec has it, such as {@code serial:/dev/ttyUSB0}. */
    String address();

    /** Returns a device spec that opens this port in the same way. */
    default String spec() {
        return driver() + "@" + address();
    }

    /** Returns something that is equal for all the ports of one device, however they were named or found. */
    default Object device() {
        return this;
    }

    default Origin origin() {
        return Origin.DEVICE;
    }

    /** Tells whether the system is still busy with new devices, so that a refusal to open one may pass. */
    default boolean isSettling() {
        return false;
    }

    Transport open() throws IOException;

    /** Returns the protocol for a new connection. */
    DisplayProtocol newProtocol() throws IOException;
}
