package org.dot8.adapters.transport.usb;

import com.sun.jna.Memory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.time.Duration;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.device.Transport;
import org.dot8.messages.Messages;
import org.jspecify.annotations.Nullable;

/** A byte stream over a device's bulk endpoints, through the system's libusb, which is loaded at the first opening. */
public final class UsbTransport implements Transport {
    private static final Messages MESSAGES = Messages.of(UsbTransport.class);
    private static final Duration WRITE_LIMIT = Duration.ofSeconds(2);

    private static @Nullable Libusb library;

    private final UsbNode node;
    private final BulkInterface endpoints;
    private final UsbHandle handle;
    private ByteBuffer unread = ByteBuffer.allocate(0);

    private UsbTransport(UsbNode node, BulkInterface endpoints, UsbHandle handle) {
        this.node = node;
        this.endpoints = endpoints;
        this.handle = handle;
    }

    public static UsbTransport open(UsbNode node) throws IOException {
        if (!Files.exists(node.path())) {
            throw DeviceUnavailableException.absent(node.path());
        }
        // Asked again and again until udev lets us in, and libusb would list every device each time.
        if (!Files.isWritable(node.path())) {
            throw DeviceUnavailableException.denied(node.path(), MESSAGES.get("denied.remedy"));
        }
        BulkInterface endpoints = BulkInterface.firstIn(node.descriptors())
                .orElseThrow(() -> MESSAGES.failure("endpoints.missing", node.path()));
        return new UsbTransport(node, endpoints, new UsbHandle(library(), node, endpoints.number()));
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
            try (var packet = new Memory(endpoints.packetSize())) {
                int count = handle.transfer(endpoints.input(), packet, Duration.ZERO);
                if (count < 0) {
                    return -1;
                }
                unread = ByteBuffer.wrap(packet.getByteArray(0, count));
            }
        }
        int count = Math.min(buffer.length, unread.remaining());
        unread.get(buffer, 0, count);
        return count;
    }

    @Override
    public void write(byte[] data) throws IOException {
        if (data.length == 0) {
            return;
        }
        try (var buffer = new Memory(data.length)) {
            buffer.write(0, data, 0, data.length);
            if (handle.transfer(endpoints.output(), buffer, WRITE_LIMIT) != data.length) {
                throw MESSAGES.failure("write.cut", node.path());
            }
        }
    }

    @Override
    public void close() {
        handle.close();
    }
}
