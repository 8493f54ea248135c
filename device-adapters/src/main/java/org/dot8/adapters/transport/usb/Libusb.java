package org.dot8.adapters.transport.usb;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import com.sun.jna.ptr.PointerByReference;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of libusb-1.0 that bulk and interrupt transfers need. {@code claimInterface} is {@code libusb_claim_interface}. */
interface Libusb extends Library {
    int ERROR_ACCESS = -3;
    int ERROR_NOT_FOUND = -5;
    int ERROR_BUSY = -6;
    int ERROR_INTERRUPTED = -10;

    int TRANSFER_COMPLETED = 0;
    int TRANSFER_STALL = 4;

    /** Loads by the versioned name, since the plain one comes only with the development package. */
    static Libusb load() {
        FunctionMapper names = (library, method) ->
                "libusb_" + method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
        return Native.load("libusb-1.0.so.0", Libusb.class, Map.of(OPTION_FUNCTION_MAPPER, names));
    }

    int init(PointerByReference context);

    void exit(Pointer context);

    /** Names an error code or the status of a transfer. */
    String errorName(int code);

    int getDeviceList(Pointer context, PointerByReference list);

    void freeDeviceList(Pointer list, int unreference);

    byte getBusNumber(Pointer device);

    byte getDeviceAddress(Pointer device);

    int open(Pointer device, PointerByReference handle);

    void close(Pointer handle);

    int setAutoDetachKernelDriver(Pointer handle, int enable);

    int claimInterface(Pointer handle, int number);

    int releaseInterface(Pointer handle, int number);

    int resetDevice(Pointer handle);

    int clearHalt(Pointer handle, byte endpoint);

    @Nullable
    Pointer allocTransfer(int isochronousPackets);

    void freeTransfer(Pointer transfer);

    int submitTransfer(Pointer transfer);

    int cancelTransfer(Pointer transfer);

    int handleEventsCompleted(Pointer context, Pointer completed);

    interface Completion extends Callback {
        void completed(Pointer transfer);
    }

    /** {@code struct libusb_transfer}. */
    @Structure.FieldOrder({
        "handle",
        "flags",
        "endpoint",
        "type",
        "timeout",
        "status",
        "length",
        "actualLength",
        "callback",
        "userData",
        "buffer"
    })
    final class Transfer extends Structure {
        public @Nullable Pointer handle;
        public byte flags;
        public byte endpoint;
        public byte type;
        public int timeout;
        public int status;
        public int length;
        public int actualLength;
        public @Nullable Completion callback;
        public @Nullable Pointer userData;
        public @Nullable Pointer buffer;

        Transfer(Pointer allocated) {
            super(allocated);
        }
    }
}
