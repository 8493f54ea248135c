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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The order of calls around a closing, which the real library meets too rarely for a test, and crashes on. */
class UsbHandleTest {
    private static final int NO_DEVICE = -4;

    private final Memory anything = new Memory(256);
    private final List<String> calls = new ArrayList<>();
    private UsbHandle handle;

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
        assertThatThrownBy(() -> handle.transfer(0x82, anything, Duration.ZERO))
                .hasMessageContaining("LIBUSB_ERROR_NO_DEVICE");

        assertThat(calls).containsSubsequence("freeTransfer", "releaseInterface", "close", "exit");
    }

    @Test
    void aClosedHandleLeavesTheLibraryAlone() throws IOException {
        handle.close();

        assertThat(handle.transfer(0x82, anything, Duration.ZERO)).isEqualTo(-1);
        assertThat(calls).containsExactly("releaseInterface", "close", "exit");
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
            case "submitTransfer" -> NO_DEVICE;
            case "errorName" -> {
                handle.close(); // As the display's other thread does when it sees the unplug first.
                yield "LIBUSB_ERROR_NO_DEVICE";
            }
            default -> 0;
        };
    }
}
