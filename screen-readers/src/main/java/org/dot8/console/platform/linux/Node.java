package org.dot8.console.platform.linux;

import com.sun.jna.Native;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.dot8.messages.Dot8Exception;

/** An open file of the kernel's. */
@SuppressWarnings("ByteBufferBackingArray") // They all come from structure().
record Node(String path, int descriptor) implements Closeable {
    private static final int O_RDONLY = 0;
    private static final int O_WRONLY = 1;
    private static final int O_NOCTTY = 0x100;
    private static final int O_CLOEXEC = 0x80000;

    static Node toRead(String path) throws IOException {
        return open(path, O_RDONLY);
    }

    static Node toWrite(String path) throws IOException {
        return open(path, O_WRONLY);
    }

    /** Makes an {@code eventfd}. */
    static Node counter() throws IOException {
        return new Node("eventfd", checked("eventfd", Libc.eventfd(0, O_CLOEXEC)));
    }

    /** Returns zeroed room for a C structure. */
    static ByteBuffer structure(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
    }

    /** Reads from the start, and returns how much there was. */
    int read(byte[] buffer) throws IOException {
        return checked(Libc.pread(descriptor, buffer, buffer.length, 0));
    }

    void write(ByteBuffer data) throws IOException {
        checked(Libc.write(descriptor, data.array(), data.position()));
    }

    void control(int request, int value) throws IOException {
        checked(Libc.ioctl(descriptor, request, value));
    }

    /** Returns the structure, which the kernel may have filled in. */
    ByteBuffer control(int request, ByteBuffer structure) throws IOException {
        checked(Libc.ioctl(descriptor, request, structure.array()));
        return structure;
    }

    int checked(int result) throws IOException {
        return checked(path, result);
    }

    @Override
    public void close() {
        Libc.close(descriptor);
    }

    private static Node open(String path, int access) throws IOException {
        return new Node(path, checked(path, Libc.open(path, access | O_NOCTTY | O_CLOEXEC)));
    }

    private static int checked(String path, int result) throws IOException {
        if (result < 0) {
            throw new Dot8Exception(path + ": " + Libc.strerror(Native.getLastError()));
        }
        return result;
    }
}
