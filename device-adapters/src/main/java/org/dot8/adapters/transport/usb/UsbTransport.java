package org.dot8.adapters.transport.usb;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.time.Duration;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.device.Transport;
import org.dot8.messages.Messages;
import org.jspecify.annotations.Nullable;

/** A byte stream over a pair of USB endpoints, through the system's libusb, which is loaded at the first opening. */
public final class UsbTransport implements Transport {
    private static final Messages MESSAGES = Messages.of(UsbTransport.class);
    private static final Duration WRITE_LIMIT = Duration.ofSeconds(2);

    private static final Resets RESETS = new Resets();
    private static @Nullable Libusb library;

    private final UsbNode node;
    private final DataInterface endpoints;
    private final UsbHandle handle;
    private ByteBuffer unread = ByteBuffer.allocate(0);

    private UsbTransport(UsbNode node, DataInterface endpoints, UsbHandle handle) {
        this.node = node;
        this.endpoints = endpoints;
        this.handle = handle;
    }

    public static UsbTransport open(UsbNode node) throws IOException {
        return open(node, false);
    }

    /** Opens a device that may need a reset of its port, once after it has been plugged in. */
    public static UsbTransport open(UsbNode node, boolean needsReset) throws IOException {
        if (!Files.exists(node.path())) {
            throw DeviceUnavailableException.absent(node.path());
        }
        // Asked again and again until udev lets us in, and libusb would list every device each time.
        if (!Files.isWritable(node.path())) {
            throw DeviceUnavailableException.denied(node.path(), MESSAGES.get("denied.remedy"));
        }
        DataInterface endpoints = DataInterface.firstIn(node.descriptors())
                .orElseThrow(() -> MESSAGES.failure("endpoints.missing", node.path()));
        // The claim comes first, so that a device which another program has is never reset.
        var handle = new UsbHandle(library(), node, endpoints.number());
        if (needsReset && RESETS.takeTurn(node) && !handle.reset()) {
            RESETS.expectReturn(node);
            handle.close();
            throw DeviceUnavailableException.absent(node.path());
        }
        return new UsbTransport(node, endpoints, handle);
    }

    private static synchronized Libusb library() throws IOException {
        if (library == null) {
            try {
                library = Libusb.load();
            } catch (UnsatisfiedLinkError e) {
                throw MESSAGES.failure(e, "library.missing");
            }
        }
        return library;
    }

    /** Asks for one packet. A longer transfer would hold back a message that happens to fill its last packet. */
    @Override
    public int read(byte[] buffer) throws IOException {
        while (!unread.hasRemaining()) {
            byte[] packet = new byte[endpoints.input().packetSize()];
            int count = handle.transfer(endpoints.input(), packet, Duration.ZERO);
            if (count < 0) {
                return -1;
            }
            unread = ByteBuffer.wrap(packet, 0, count);
        }
        int count = Math.min(buffer.length, unread.remaining());
        unread.get(buffer, 0, count);
        return count;
    }

    @Override
    public void write(byte[] data) throws IOException {
        if (data.length > 0 && handle.transfer(endpoints.output(), data.clone(), WRITE_LIMIT) != data.length) {
            throw MESSAGES.failure("write.cut", node.path());
        }
    }

    @Override
    public void close() {
        handle.close();
    }
}
