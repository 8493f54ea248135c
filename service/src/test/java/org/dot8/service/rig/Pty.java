package org.dot8.service.rig;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The device's end of a serial line: a raw pseudo-terminal behind a symbolic link. Closing it pulls the cable. */
public final class Pty implements AutoCloseable {
    private static final int READ_WRITE_PRIVATE = 0x2 | 0x100 | 0x80000; // O_RDWR, O_NOCTTY, O_CLOEXEC
    private static final short POLLIN = 1;

    private interface Libc extends Library {
        int posix_openpt(int flags) throws LastErrorException;

        int unlockpt(int descriptor);

        int ptsname_r(int descriptor, byte[] name, long size);

        int open(String path, int flags) throws LastErrorException;

        int tcgetattr(int descriptor, byte[] termios);

        void cfmakeraw(byte[] termios);

        int tcsetattr(int descriptor, int when, byte[] termios);

        int cfgetospeed(byte[] termios);

        int poll(byte[] descriptors, long count, int millis);

        long read(int descriptor, byte[] buffer, long size);

        long write(int descriptor, byte[] data, long size) throws LastErrorException;

        int close(int descriptor);
    }

    private static final Libc LIBC = Native.load("c", Libc.class);

    private final Path link;
    private final int master = LIBC.posix_openpt(READ_WRITE_PRIVATE);
    private final int slave;
    private volatile boolean open = true;

    public Pty(Path link) throws IOException {
        this.link = link;
        LIBC.unlockpt(master);
        byte[] name = new byte[64];
        LIBC.ptsname_r(master, name, name.length);
        // Held open, or reading the master would fail whenever the program has closed the port.
        slave = LIBC.open(Native.toString(name), READ_WRITE_PRIVATE);
        byte[] termios = new byte[256];
        LIBC.tcgetattr(slave, termios);
        LIBC.cfmakeraw(termios);
        LIBC.tcsetattr(slave, 0, termios);
        Files.createSymbolicLink(link, Path.of(Native.toString(name)));
    }

    public Path path() {
        return link;
    }

    public boolean isOpen() {
        return open;
    }

    /** Tells whether the program has set the line to a speed, given as one of termios's {@code B} constants. */
    public synchronized boolean hasSpeed(int speed) {
        byte[] termios = new byte[256];
        return open && LIBC.tcgetattr(slave, termios) == 0 && LIBC.cfgetospeed(termios) == speed;
    }

    /** Returns up to {@code most} bytes, or none if nothing comes within 20 ms. */
    public byte[] read(int most) {
        byte[] request = ByteBuffer.allocate(8)
                .order(ByteOrder.nativeOrder())
                .putInt(master)
                .putShort(POLLIN)
                .array();
        if (!open || LIBC.poll(request, 1, 20) <= 0) {
            return new byte[0];
        }
        synchronized (this) {
            byte[] buffer = new byte[most];
            return Arrays.copyOf(buffer, open ? (int) Math.max(0, LIBC.read(master, buffer, most)) : 0);
        }
    }

    public synchronized void write(byte[] data) {
        for (int sent = 0; open && sent < data.length; ) {
            sent += (int) LIBC.write(master, Arrays.copyOfRange(data, sent, data.length), data.length - sent);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (open) {
            open = false;
            Files.deleteIfExists(link);
            LIBC.close(slave);
            LIBC.close(master);
        }
    }
}
