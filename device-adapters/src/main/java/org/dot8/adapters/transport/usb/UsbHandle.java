package org.dot8.adapters.transport.usb;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.messages.Messages;
import org.jspecify.annotations.Nullable;

/**
 * A claimed interface. Transfers use libusb's asynchronous calls, since only those can be cancelled; so a read can wait
 * without any time-out. Freeing what a transfer still uses would end the JVM, so the last one to leave frees it.
 */
final class UsbHandle {
    private static final Messages MESSAGES = Messages.of(UsbHandle.class);
    private static final Libusb.Completion MARK_DONE =
            transfer -> ((Pointer) new Libusb.Transfer(transfer).readField("userData")).setInt(0, 1);

    private final Libusb usb;
    private final UsbNode node;
    private final Deque<Runnable> undo = new ArrayDeque<>();
    private final Set<Pointer> inFlight = new HashSet<>();
    private final Pointer context;
    private final Pointer handle;
    private boolean closed;

    UsbHandle(Libusb usb, UsbNode node, int interfaceNumber) throws IOException {
        this.usb = usb;
        this.node = node;
        try {
            context = newContext();
            handle = openIn(context);
            claim(handle, interfaceNumber);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /**
     * Moves bytes between an endpoint and the buffer.
     *
     * @param limit zero for none
     * @return their number, or -1 if the handle has been closed
     */
    int transfer(int endpoint, Memory buffer, Duration limit) throws IOException {
        try (var done = new Memory(Integer.BYTES)) {
            done.clear();
            Libusb.Transfer transfer = submit(endpoint, buffer, limit, done);
            if (transfer == null) {
                return -1;
            }
            try {
                return await(transfer, done);
            } finally {
                retire(transfer.getPointer());
            }
        }
    }

    synchronized void close() {
        closed = true;
        inFlight.forEach(usb::cancelTransfer);
        freeIfUnused();
    }

    /** Returns null if the handle has been closed. */
    private synchronized Libusb.@Nullable Transfer submit(int endpoint, Memory buffer, Duration limit, Memory done)
            throws IOException {
        if (closed) {
            return null;
        }
        Pointer allocated = usb.allocTransfer(0);
        if (allocated == null) {
            throw new OutOfMemoryError("libusb_alloc_transfer");
        }
        var transfer = new Libusb.Transfer(allocated);
        transfer.handle = handle;
        transfer.endpoint = (byte) endpoint;
        transfer.type = Libusb.TRANSFER_TYPE_BULK;
        transfer.timeout = (int) limit.toMillis();
        transfer.buffer = buffer;
        transfer.length = (int) buffer.size();
        transfer.callback = MARK_DONE;
        transfer.userData = done;
        transfer.write();
        int result = usb.submitTransfer(allocated);
        if (result < 0) {
            // Even a refused transfer points to the context, so it must be freed before anyone can close.
            usb.freeTransfer(allocated);
            throw failure("transfer.failed", result);
        }
        inFlight.add(allocated);
        return transfer;
    }

    private int await(Libusb.Transfer transfer, Memory done) throws IOException {
        // An error here is a signal. Whatever it is, the transfer is libusb's until its callback has run.
        while (done.getInt(0) == 0) {
            usb.handleEventsCompleted(context, done);
        }
        int status = (Integer) transfer.readField("status");
        if (status == Libusb.TRANSFER_COMPLETED) {
            return (Integer) transfer.readField("actualLength");
        }
        if (status == Libusb.TRANSFER_STALL) {
            // A halt outlasts the handle, and would fail the next connection too.
            usb.clearHalt(handle, transfer.endpoint);
        }
        if (isClosed()) {
            return -1;
        }
        throw failure("transfer.failed", status);
    }

    private synchronized boolean isClosed() {
        return closed;
    }

    private synchronized void retire(Pointer transfer) {
        inFlight.remove(transfer);
        usb.freeTransfer(transfer);
        freeIfUnused();
    }

    private void freeIfUnused() {
        while (closed && inFlight.isEmpty() && !undo.isEmpty()) {
            undo.pop().run();
        }
    }

    /** A context of its own lists the devices afresh; a lasting one would hear of this one only once udev has. */
    private Pointer newContext() throws IOException {
        var created = new PointerByReference();
        check(usb.init(created));
        undo.push(() -> usb.exit(created.getValue()));
        return created.getValue();
    }

    private Pointer openIn(Pointer newContext) throws IOException {
        var list = new PointerByReference();
        int count = check(usb.getDeviceList(newContext, list));
        try {
            for (Pointer device : list.getValue().getPointerArray(0, count)) {
                if (Byte.toUnsignedInt(usb.getBusNumber(device)) == node.bus()
                        && Byte.toUnsignedInt(usb.getDeviceAddress(device)) == node.number()) {
                    var opened = new PointerByReference();
                    check(usb.open(device, opened));
                    undo.push(() -> usb.close(opened.getValue()));
                    return opened.getValue();
                }
            }
            throw MESSAGES.failure("unlisted", node.path());
        } finally {
            usb.freeDeviceList(list.getValue(), 1);
        }
    }

    /** Takes the interface from a kernel driver, and gives it back afterwards; but never from another program. */
    private void claim(Pointer opened, int number) throws IOException {
        check(usb.setAutoDetachKernelDriver(opened, 1));
        check(usb.claimInterface(opened, number));
        undo.push(() -> usb.releaseInterface(opened, number));
    }

    private int check(int result) throws IOException {
        if (result >= 0) {
            return result;
        }
        throw switch (result) {
            case Libusb.ERROR_ACCESS -> DeviceUnavailableException.denied(node.path(), MESSAGES.get("denied.remedy"));
            case Libusb.ERROR_BUSY -> DeviceUnavailableException.taken(node.path());
            default -> failure("open.failed", result);
        };
    }

    private IOException failure(String sentence, int code) {
        return MESSAGES.failure(sentence, node.path(), usb.errorName(code));
    }
}
