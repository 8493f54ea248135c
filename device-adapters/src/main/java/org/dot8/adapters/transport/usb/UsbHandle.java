package org.dot8.adapters.transport.usb;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dot8.adapters.transport.usb.DataInterface.Endpoint;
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

    private static final int MOST_ERRORS_IN_A_ROW = 10;

    /** A transfer, with the memory that libusb may write to until its callback has run. */
    private record Flight(Libusb.Transfer transfer, Memory buffer, Memory done) {}

    private final Libusb usb;
    private final UsbNode node;
    private final Deque<Runnable> undo = new ArrayDeque<>();
    private final Set<Pointer> inFlight = new HashSet<>();
    private final List<Flight> abandoned = new ArrayList<>();
    private final Pointer context;
    private final Pointer handle;
    private boolean closed;

    UsbHandle(Libusb usb, UsbNode node, int interfaceNumber) throws IOException {
        this.usb = usb;
        this.node = node;
        try {
            context = newContext();
            undo.push(() -> abandoned.forEach(this::free));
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
    int transfer(Endpoint endpoint, byte[] bytes, Duration limit) throws IOException {
        Flight flight = submit(endpoint, bytes, limit);
        if (flight == null) {
            return -1;
        }
        await(flight);
        try {
            int count = outcome(flight.transfer());
            flight.buffer().read(0, bytes, 0, Math.max(0, count));
            return count;
        } finally {
            retire(flight);
        }
    }

    /** Returns false if the device has left the bus for it. Any other failure leaves the device as it was. */
    boolean reset() {
        return usb.resetDevice(handle) != Libusb.ERROR_NOT_FOUND;
    }

    synchronized void close() {
        closed = true;
        inFlight.forEach(usb::cancelTransfer);
        freeIfUnused();
    }

    /** Returns null if the handle has been closed. */
    private synchronized @Nullable Flight submit(Endpoint endpoint, byte[] bytes, Duration limit) throws IOException {
        if (closed) {
            return null;
        }
        Pointer allocated = usb.allocTransfer(0);
        if (allocated == null) {
            throw new OutOfMemoryError("libusb_alloc_transfer");
        }
        var transfer = new Libusb.Transfer(allocated);
        var flight = new Flight(transfer, new Memory(bytes.length), new Memory(Integer.BYTES));
        flight.buffer().write(0, bytes, 0, bytes.length);
        flight.done().clear();
        transfer.handle = handle;
        transfer.endpoint = (byte) endpoint.address();
        transfer.type = (byte) endpoint.type();
        transfer.timeout = (int) limit.toMillis();
        transfer.buffer = flight.buffer();
        transfer.length = bytes.length;
        transfer.callback = MARK_DONE;
        transfer.userData = flight.done();
        transfer.write();
        int result = usb.submitTransfer(allocated);
        if (result < 0) {
            // Even a refused transfer points to the context, so it must be freed before anyone can close.
            free(flight);
            throw failure("transfer.failed", result);
        }
        inFlight.add(allocated);
        return flight;
    }

    private void await(Flight flight) throws IOException {
        for (int errors = 0; flight.done().getInt(0) == 0; ) {
            int result = usb.handleEventsCompleted(context, flight.done());
            errors = result >= 0 || result == Libusb.ERROR_INTERRUPTED ? 0 : errors + 1;
            if (errors == MOST_ERRORS_IN_A_ROW) {
                abandon(flight);
                throw failure("transfer.failed", result);
            }
        }
    }

    private int outcome(Libusb.Transfer transfer) throws IOException {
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

    private synchronized void retire(Flight flight) {
        inFlight.remove(flight.transfer().getPointer());
        free(flight);
        freeIfUnused();
    }

    /** Gives up a transfer whose callback may never run. Once the device is closed, libusb has forgotten it. */
    private synchronized void abandon(Flight flight) {
        inFlight.remove(flight.transfer().getPointer());
        abandoned.add(flight);
        close();
    }

    private void free(Flight flight) {
        usb.freeTransfer(flight.transfer().getPointer());
        flight.buffer().close();
        flight.done().close();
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
        usb.setAutoDetachKernelDriver(opened, 1); // Where this is refused, the claim may succeed without it.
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
