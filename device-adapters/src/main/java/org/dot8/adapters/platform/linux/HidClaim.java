package org.dot8.adapters.platform.linux;

import com.sun.jna.Library;
import com.sun.jna.Native;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.dot8.core.device.DeviceUnavailableException;

/**
 * Keeps a second dot8 off a device, since hidraw lets any number of programs in. The lock is on one of the device's
 * sysfs files: every user sees the same one, it goes with the device, and it needs no writable folder.
 */
final class HidClaim {
    private static final int O_RDONLY_CLOEXEC = 0x80000;
    private static final int LOCK_EX_NB = 2 | 4;

    /** The JDK's own locks need a file that is open for writing. */
    private interface Libc extends Library {
        Libc INSTANCE = Native.load(Libc.class);

        int open(String path, int flags);

        int flock(int descriptor, int operation);

        int close(int descriptor);
    }

    private final int descriptor;
    private final AtomicBoolean released = new AtomicBoolean();

    private HidClaim(int descriptor) {
        this.descriptor = descriptor;
    }

    static HidClaim on(HidrawNode node) throws IOException {
        int descriptor = Libc.INSTANCE.open(node.attribute("dev").toString(), O_RDONLY_CLOEXEC);
        if (descriptor < 0) {
            throw DeviceUnavailableException.absent(node.path());
        }
        var claim = new HidClaim(descriptor);
        if (Libc.INSTANCE.flock(descriptor, LOCK_EX_NB) != 0) {
            claim.release();
            throw DeviceUnavailableException.taken(node.path());
        }
        return claim;
    }

    void release() {
        if (!released.getAndSet(true)) {
            Libc.INSTANCE.close(descriptor);
        }
    }
}
