package org.dot8.adapters.transport.hid;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Files;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.messages.Messages;
import org.hid4java.HidDevice;
import org.hid4java.HidServices;
import org.hid4java.HidServicesSpecification;
import org.hid4java.ScanMode;
import org.hid4java.jna.HidrawHidApiLibrary;

/**
 * Opens hidapi handles. hidapi has no locks: closing a handle that is in use, using one from two threads,
 * or enumerating from two corrupts the heap and kills the JVM. So does {@code getLastErrorMessage()}; never call it.
 */
final class Hidapi {
    private static final Messages MESSAGES = Messages.of(Hidapi.class);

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

    static GuardedHandle<HidDevice> open(HidNode node) throws IOException {
        synchronized (Hidapi.class) {
            // A second open() on one object would leak the first handle, so each handle enumerates afresh.
            for (HidDevice device : Library.SERVICES.getAttachedHidDevices()) {
                if (device.getPath().equals(node.path().toString())) {
                    if (!device.open()) {
                        throw refusal(node);
                    }
                    return new GuardedHandle<>(device, HidDevice::close);
                }
            }
            throw failure(node, "not listed by hidapi");
        }
    }

    private static IOException refusal(HidNode node) {
        Pointer error = HidrawHidApiLibrary.INSTANCE.hid_error(null);
        String reason = error == null ? "" : error.getWideString(0);
        return reason.endsWith("Permission denied") || reason.endsWith("Operation not permitted")
                ? DeviceUnavailableException.denied(node.path(), MESSAGES.get("denied.remedy"))
                : failure(node, reason);
    }

    private static IOException failure(HidNode node, String reason) {
        return Files.exists(node.path())
                ? MESSAGES.failure("open.failed", node.path(), reason)
                : DeviceUnavailableException.absent(node.path());
    }
}
