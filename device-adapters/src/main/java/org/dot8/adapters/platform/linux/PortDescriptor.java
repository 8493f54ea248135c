package org.dot8.adapters.platform.linux;

import com.sun.jna.Library;
import com.sun.jna.Native;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Gets round jSerialComm's only way to close a port, which discards the bytes that the device has not read yet.
 * Waiting first is no cure: on a pseudo-terminal, and on some adapters, nothing tells when it has caught up.
 */
final class PortDescriptor {
    private static final int O_RDWR = 2;

    /** Without LastErrorException, which JNA throws for any errno, even one that a successful call left. */
    private interface Libc extends Library {
        int open(String path, int flags);

        int dup2(int from, int to);

        int close(int descriptor);
    }

    private PortDescriptor() {}

    /**
     * Puts {@code /dev/null} behind the library's descriptor of a port. That is an ordinary close, after which the
     * kernel delivers what is left, and the library's flush then hits nothing.
     */
    static void closeWithoutDiscarding(Path node) throws IOException {
        Libc libc = Native.load("c", Libc.class);
        try (DirectoryStream<Path> descriptors = Files.newDirectoryStream(Path.of("/proc/self/fd"))) {
            for (Path descriptor : descriptors) {
                if (pointsAt(descriptor, node)) {
                    replaceWithNothing(
                            libc, Integer.parseInt(descriptor.getFileName().toString()));
                }
            }
        }
    }

    private static void replaceWithNothing(Libc libc, int descriptor) throws IOException {
        int nothing = libc.open("/dev/null", O_RDWR);
        try {
            if (nothing < 0 || libc.dup2(nothing, descriptor) < 0) {
                throw new IOException("/dev/null: errno " + Native.getLastError());
            }
        } finally {
            libc.close(nothing);
        }
    }

    private static boolean pointsAt(Path descriptor, Path node) throws IOException {
        try {
            return Files.readSymbolicLink(descriptor).equals(node);
        } catch (NoSuchFileException closedMeanwhile) {
            return false;
        }
    }
}
