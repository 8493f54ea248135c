package org.dot8.adapters.transport.usb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Memory;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.dot8.adapters.transport.usb.DataInterface.Endpoint;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The order of calls around a closing, which the real library meets too rarely for a test, and crashes on. */
class UsbHandleTest {
    private static final int NO_DEVICE = -4;
    private static final int IO = -1;
    private static final Endpoint INPUT = new Endpoint(0x82, DataInterface.BULK, 64);

    private final Memory anything = new Memory(256);
    private final List<String> calls = new ArrayList<>();
    private UsbHandle handle;
    private int submission = NO_DEVICE;

    @BeforeEach
    void open() throws IOException {
        var usb = (Libusb) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Libusb.class},
                (proxy, method, arguments) -> answer(method.getName(), arguments));
        handle = new UsbHandle(usb, new UsbNode("1-1", 1, 1, 0x0f4e, 0x0114), 0);
        calls.clear();
    }

    @Test
    void aRefusedTransferIsFreedBeforeTheContextThatItPointsTo() {
        assertThatThrownBy(() -> handle.transfer(INPUT, new byte[64], Duration.ZERO))
                .hasMessageContaining("LIBUSB_ERROR_NO_DEVICE");

        assertThat(calls).containsSubsequence("freeTransfer", "releaseInterface", "close", "exit");
    }

    @Test
    void aClosedHandleLeavesTheLibraryAlone() throws IOException {
        handle.close();

        assertThat(handle.transfer(INPUT, new byte[64], Duration.ZERO)).isEqualTo(-1);
        assertThat(calls).containsExactly("releaseInterface", "close", "exit");
    }

    @Test
    void signalsAreWaitedOutAndALastingErrorEndsTheConnection() {
        submission = 0;

        assertThatThrownBy(() -> handle.transfer(INPUT, new byte[64], Duration.ZERO))
                .hasMessageContaining("stopped answering");

        assertThat(calls).hasSizeBetween(50, 70).containsOnlyOnce("freeTransfer");
        assertThat(calls).containsSubsequence("releaseInterface", "close", "freeTransfer", "exit");
    }

    private Object answer(String function, Object[] arguments) {
        calls.add(function);
        return switch (function) {
            case "getDeviceList" -> {
                anything.setPointer(0, anything);
                ((PointerByReference) arguments[1]).setValue(anything);
                yield 1;
            }
            case "getBusNumber", "getDeviceAddress" -> (byte) 1;
            case "allocTransfer" -> anything;
            case "submitTransfer" -> submission;
            case "handleEventsCompleted" -> calls.size() < 50 ? Libusb.ERROR_INTERRUPTED : IO;
            case "errorName" -> {
                handle.close(); // As the display's other thread does when it sees the unplug first.
                yield "LIBUSB_ERROR_NO_DEVICE";
            }
            default -> 0;
        };
    }
}
