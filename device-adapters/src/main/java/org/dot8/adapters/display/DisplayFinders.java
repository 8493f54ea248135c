package org.dot8.adapters.display;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.display.virtual.VirtualDisplay;
import org.dot8.adapters.transport.Sysfs;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.display.DisplayFinder;
import org.dot8.core.display.DisplayPort;
import org.dot8.core.display.DisplaySize;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** Turns a display's spec into the means of finding it. */
public final class DisplayFinders {
    public static final String AUTO = "auto";

    private static final Messages MESSAGES = Messages.of(DisplayFinders.class);
    private static final Path DEV = Path.of("/dev");
    private static final String USB_ID = "\\p{XDigit}{4}:\\p{XDigit}{4}";

    private DisplayFinders() {}

    public static DisplayFinder parse(String text) throws Dot8Exception {
        DeviceSpec spec = DeviceSpec.parse(text);
        if (spec.transport().isEmpty() && spec.driver().equals(AUTO)) {
            spec.allowOnly(Set.of());
            return new Automatic();
        }
        if (spec.transport().isEmpty() && spec.driver().equals(VirtualDisplay.DRIVER)) {
            return virtual(spec);
        }
        requireKnown(spec);
        return switch (spec.transport()) {
            case "serial" -> serial(spec);
            case "hid" -> plugged(spec, "/dev/hidraw\\d+", "/dev/hidraw0");
            default -> plugged(spec, "/dev/bus/usb/\\d{3}/\\d{3}", "/dev/bus/usb/001/002");
        };
    }

    private static void requireKnown(DeviceSpec spec) throws Dot8Exception {
        var drivers = new TreeSet<String>();
        var forms = new TreeSet<String>();
        for (Catalogue.Entry entry : Catalogue.entries()) {
            drivers.add(entry.driver());
            if (entry.driver().equals(spec.driver())) {
                if (entry.transport().equals(spec.transport())) {
                    return;
                }
                forms.add(entry.driver() + "@" + entry.transport());
            }
        }
        throw forms.isEmpty()
                ? MESSAGES.failure("spec.driver", spec, String.join(", ", drivers))
                : MESSAGES.failure("spec.transport", spec, String.join(", ", forms));
    }

    private static DisplayFinder virtual(DeviceSpec spec) throws Dot8Exception {
        spec.allowOnly(Set.of("cells", "rows"));
        var size = new DisplaySize(spec.number("cells", 1, 255, 40), spec.number("rows", 1, 16, 1));
        return new Fixed(List.of(new VirtualDisplay(size, System.out)), List.of());
    }

    private static DisplayFinder serial(DeviceSpec spec) throws Dot8Exception {
        if (spec.location().isEmpty()) {
            throw MESSAGES.failure("spec.serial", spec, spec.driver());
        }
        StreamFamily family = Families.overStream(spec.driver()).orElseThrow();
        // Flow control is not on offer: XON and XOFF are cells, and key codes too.
        spec.allowOnly(family.models().isEmpty() ? Set.of("baud", "parity") : Set.of("baud", "parity", "model"));
        return new NamedPort(
                spec.driver(),
                Path.of(spec.location()).toAbsolutePath(),
                family.line().overriddenBy(spec),
                spec.oneOf("model", family.models()));
    }

    private static DisplayFinder plugged(DeviceSpec spec, String nodes, String example) throws Dot8Exception {
        spec.allowOnly(Set.of());
        if (!spec.location().matches("(" + USB_ID + "|" + nodes + ")?")) {
            throw MESSAGES.failure("spec.location", spec, spec.transport(), example);
        }
        return new Plugged(spec);
    }

    /** Each bus has a folder of nodes, and a dock may add a bus. */
    private static List<Path> usbFolders() {
        Path buses = DEV.resolve("bus/usb");
        return Stream.concat(Stream.of(buses), Sysfs.entries(buses).stream()).toList();
    }

    private record Fixed(List<DisplayPort> ports, List<Path> folders) implements DisplayFinder {}

    private static final class Automatic implements DisplayFinder {
        @Override
        public List<DisplayPort> ports() {
            return Detection.everything();
        }

        @Override
        public List<Path> folders() {
            return Stream.concat(Stream.of(DEV), usbFolders().stream()).toList();
        }

        @Override
        public boolean isAutomatic() {
            return true;
        }
    }

    private record Plugged(DeviceSpec spec) implements DisplayFinder {
        @Override
        public List<DisplayPort> ports() {
            List<DisplayPort> found = isHid() ? Detection.overHid(spec) : Detection.overUsb(spec);
            return found.isEmpty()
                    ? List.of(new Ports.Missing(spec, isHid() && Detection.hasNamedHidNode(spec)))
                    : found;
        }

        @Override
        public List<Path> folders() {
            return isHid() ? List.of(DEV) : usbFolders();
        }

        private boolean isHid() {
            return spec.transport().equals("hid");
        }
    }

    private record NamedPort(String driver, Path path, SerialSettings settings, Optional<String> model)
            implements DisplayFinder {
        @Override
        public List<DisplayPort> ports() {
            return List.of(Ports.Serial.at(path, driver, settings, model));
        }

        /** The path may be a link that stays while its target comes and goes. */
        @Override
        public List<Path> folders() {
            return List.of(Objects.requireNonNullElse(path.getParent(), path), DEV);
        }
    }
}
