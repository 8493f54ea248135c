package org.dot8.core.device;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.Collection;

/** Calls back, on a thread of its own, when a device may have come or gone. */
public interface DeviceWatcher extends Closeable {
    /**
     * Begins or goes on watching; call it again after each change.
     *
     * @param folders where the devices of interest appear, on a system that shows them as files
     */
    void watch(Collection<Path> folders);
}
