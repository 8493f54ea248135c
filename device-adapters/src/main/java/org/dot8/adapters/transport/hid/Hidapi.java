package org.dot8.adapters.transport.hid;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.hid4java.HidDevice;
import org.hid4java.HidServices;
import org.hid4java.HidServicesSpecification;
import org.hid4java.ScanMode;

/**
 * Opens hidapi handles. hidapi has no locks: closing a handle that is in use, using one from two threads,
 * or enumerating from two corrupts the heap and kills the JVM. So does {@code getLastErrorMessage()}; never call it.
 */
public final class Hidapi {
    private static final int LONGEST_DESCRIPTOR = 4096;

    /** Loads the library at the first opening. */
    private static final class Library {
        static final HidServices SERVICES = withoutThreads();

        private static HidServices withoutThreads() {
            var specification = new HidServicesSpecification();
            specification.setAutoStart(false);
            specification.setScanMode(ScanMode.NO_SCAN);
            specification.setAutoDataRead(false);
            specification.setAutoShutdown(false);
            return new HidServices(specification);
        }
    }

    private Hidapi() {}

    /** Returns what hidapi knows of each device. None of them is open. */
    public static synchronized List<HidDevice> list() {
        return Library.SERVICES.getAttachedHidDevices();
    }

    /** Opens a device for as long as it takes to ask for its report descriptor. */
    public static byte[] descriptor(HidNode node) throws IOException {
        byte[] buffer = new byte[LONGEST_DESCRIPTOR];
        GuardedHandle<HidDevice> handle = open(node);
        try {
            return Arrays.copyOf(buffer, Math.max(0, handle.call(device -> device.getReportDescriptor(buffer))));
        } finally {
            handle.close();
        }
    }

    static GuardedHandle<HidDevice> open(HidNode node) throws IOException {
        synchronized (Hidapi.class) {
            // A second open() on one object would leak the first handle, so each handle enumerates afresh.
            for (HidDevice device : list()) {
                if (device.getPath().equals(node.path())) {
                    if (!device.open()) {
                        throw node.refusal(true);
                    }
                    return new GuardedHandle<>(device, HidDevice::close);
                }
            }
            throw node.refusal(false);
        }
    }
}
