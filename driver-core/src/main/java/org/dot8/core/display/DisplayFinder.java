package org.dot8.core.display;

import java.nio.file.Path;
import java.util.List;

/** Tells which ports a device spec stands for. Looking opens no device. */
public interface DisplayFinder {
    /** Returns the ports of this moment. A named device that is absent has a port too, which fails to open. */
    List<DisplayPort> ports();

    /** Returns the folders whose entries come and go with the devices. They need not exist. */
    List<Path> folders();

    /** Tells whether it takes whatever is plugged in, and so gives way to finders that name a device. */
    default boolean isAutomatic() {
        return false;
    }
}
