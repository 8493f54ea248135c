package org.dot8.adapters.display;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dot8.adapters.display.baum.BaumProtocol;
import org.dot8.adapters.display.virtual.VirtualDisplay;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.serial.SerialTransport;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.device.Transport;
import org.dot8.core.display.DisplayFinder;
import org.dot8.core.display.DisplayPort;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.core.display.DisplaySize;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** Turns a display's spec into the means of finding it. */
public final class DisplayFinders {
    public static final String AUTO = "auto";

    private static final Messages MESSAGES = Messages.of(DisplayFinders.class);

    private DisplayFinders() {}

    public static DisplayFinder parse(String text) throws Dot8Exception {
        DeviceSpec spec = DeviceSpec.parse(text);
        return switch (spec.driver() + "@" + spec.transport()) {
            case AUTO + "@", "hid-braille@hid" -> HidFinder.of(spec);
            case VirtualDisplay.DRIVER + "@" -> virtual(spec);
            case "baum@serial" -> serial(spec);
            default -> throw MESSAGES.failure("spec.unknown", spec);
        };
    }

    private static DisplayFinder virtual(DeviceSpec spec) throws Dot8Exception {
        spec.allowOnly(Set.of("cells", "rows"));
        var size = new DisplaySize(spec.number("cells", 1, 255, 40), spec.number("rows", 1, 16, 1));
        return new Fixed(List.of(new VirtualDisplay(size, System.out)), List.of());
    }

    private static DisplayFinder serial(DeviceSpec spec) throws Dot8Exception {
        if (spec.location().isEmpty()) {
            throw MESSAGES.failure("spec.unknown", spec);
        }
        // Flow control is not on offer: XON and XOFF are cells, and key codes too.
        spec.allowOnly(Set.of("baud", "parity"));
        Path path = Path.of(spec.location()).toAbsolutePath();
        var port = new SerialPort(
                path, SerialSettings.of(19200, SerialSettings.Parity.NONE).overriddenBy(spec));
        return new Fixed(List.of(port), List.of(Objects.requireNonNullElse(path.getParent(), path), Path.of("/dev")));
    }

    private record Fixed(List<DisplayPort> ports, List<Path> folders) implements DisplayFinder {}

    private record SerialPort(Path path, SerialSettings settings) implements DisplayPort {
        @Override
        public String driver() {
            return "baum";
        }

        @Override
        public String address() {
            return "serial:" + path;
        }

        @Override
        public Transport open() throws IOException {
            return SerialTransport.open(path, settings);
        }

        @Override
        public DisplayProtocol newProtocol() {
            return new BaumProtocol();
        }
    }
}
