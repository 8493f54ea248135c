package org.dot8.console.platform.linux;

import com.sun.jna.Native;
import com.sun.jna.Platform;

/**
 * The calls that Java's files lack. They are mapped directly, since a proxy is slow. Every size, offset and request
 * fits 32 bits, and all the machines that dot8 runs on are little-endian.
 */
final class Libc {
    static {
        Native.register(Platform.C_LIBRARY_NAME);
    }

    private Libc() {}

    static native int open(String path, int flags);

    static native int close(int descriptor);

    static native int eventfd(int count, int flags);

    static native int read(int descriptor, byte[] buffer, int size);

    static native int pread(int descriptor, byte[] buffer, int size, int offset);

    static native int pread(int descriptor, int[] buffer, int size, int offset);

    static native int write(int descriptor, byte[] buffer, int size);

    static native int ioctl(int descriptor, int request, int value);

    static native int ioctl(int descriptor, int request, byte[] structure);

    static native int poll(int[] descriptors, int count, int millis);

    static native String strerror(int errno);
}
