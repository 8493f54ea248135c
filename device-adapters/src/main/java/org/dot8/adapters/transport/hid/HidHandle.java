package org.dot8.adapters.transport.hid;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Files;
import java.util.function.ToIntFunction;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.messages.Messages;
import org.hid4java.HidDevice;
import org.hid4java.HidServices;
import org.hid4java.HidServicesSpecification;
import org.hid4java.ScanMode;
import org.hid4java.jna.HidrawHidApiLibrary;

/**
 * One hidapi handle, for one thread. hidapi has no locks: closing a handle that is in use, using one from two threads,
 * or enumerating from two corrupts the heap and kills the JVM. So does {@code getLastErrorMessage()}; never call it.
 */
final class HidHandle {
    private static final Messages MESSAGES = Messages.of(HidHandle.class);

    /** Holds the library, and is the process-wide lock for enumerating and opening. */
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

    private final HidDevice device;
    private boolean inUse;
    private boolean closed;

    private HidHandle(HidDevice device) {
        this.device = device;
    }

    static HidHandle open(HidNode node) throws IOException {
        synchronized (HidHandle.class) {
            // A second open() on one object would leak the first handle, so each handle enumerates afresh.
            for (HidDevice device : Library.SERVICES.getAttachedHidDevices()) {
                if (device.getPath().equals(node.path().toString())) {
                    if (!device.open()) {
                        throw refusal(node);
                    }
                    return new HidHandle(device);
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

    /** Makes one call to the library; -1 if it fails or the handle is closed. */
    int call(ToIntFunction<HidDevice> operation) {
        synchronized (this) {
            if (closed) {
                return -1;
            }
            inUse = true;
        }
        try {
            return operation.applyAsInt(device);
        } finally {
            synchronized (this) {
                inUse = false;
                if (closed) {
                    device.close();
                }
            }
        }
    }

    /** Closes the handle; if a call is under way, its own thread does so on returning. */
    synchronized void close() {
        if (!closed && !inUse) {
            device.close();
        }
        closed = true;
    }
}
