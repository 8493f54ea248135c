package org.dot8.adapters.display;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.display.virtual.VirtualDisplay;
import org.dot8.adapters.platform.Devices;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.display.DisplayFinder;
import org.dot8.core.display.DisplayPort;
import org.dot8.core.display.DisplaySize;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.messages.Spelling;

/** Turns a display's spec into the means of finding it. */
public final class DisplayFinders {
    public static final String AUTO = "auto";

    private static final Messages MESSAGES = Messages.of(DisplayFinders.class);

    private DisplayFinders() {}

    public static DisplayFinder parse(String text, Devices devices) throws Dot8Exception {
        DeviceSpec spec = DeviceSpec.parse(text);
        if (spec.transport().isEmpty() && spec.driver().equals(AUTO)) {
            spec.allowOnly(Set.of());
            return new Automatic(devices);
        }
        if (spec.transport().isEmpty() && spec.driver().equals(VirtualDisplay.DRIVER)) {
            return virtual(spec);
        }
        requireKnown(spec);
        return spec.transport().equals("serial") ? serial(spec, devices) : plugged(spec, devices);
    }

    static void requireKnown(DeviceSpec spec) throws Dot8Exception {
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
                ? new Dot8Exception(Spelling.withHint(
                        MESSAGES.get("spec.driver", spec, String.join(", ", drivers)), spec.driver(), drivers))
                : MESSAGES.failure("spec.transport", spec, String.join(", ", forms));
    }

    private static DisplayFinder virtual(DeviceSpec spec) throws Dot8Exception {
        spec.allowOnly(Set.of("cells", "rows"));
        var size = new DisplaySize(spec.number("cells", 1, 255, 40), spec.number("rows", 1, 16, 1));
        return new Fixed(List.of(new VirtualDisplay(size, System.out)), List.of());
    }

    private static DisplayFinder serial(DeviceSpec spec, Devices devices) throws Dot8Exception {
        if (spec.location().isEmpty()) {
            throw MESSAGES.failure(
                    "spec.serial", spec, spec.driver(), devices.serialPorts().example());
        }
        StreamFamily family = Families.overStream(spec.driver()).orElseThrow();
        // Flow control is not on offer: XON and XOFF are cells, and key codes too.
        spec.allowOnly(family.models().isEmpty() ? Set.of("baud", "parity") : Set.of("baud", "parity", "model"));
        return new NamedPort(
                devices,
                spec.driver(),
                devices.serialPorts().named(spec.location()),
                family.line().overriddenBy(spec),
                spec.oneOf("model", family.models()));
    }

    private static DisplayFinder plugged(DeviceSpec spec, Devices devices) throws Dot8Exception {
        spec.allowOnly(Set.of());
        devices.checkLocation(spec);
        return new Plugged(spec, devices);
    }

    private record Fixed(List<DisplayPort> ports, List<Path> folders) implements DisplayFinder {}

    private record Automatic(Devices devices) implements DisplayFinder {
        @Override
        public List<DisplayPort> ports() {
            return new Detection(devices).everything();
        }

        @Override
        public List<Path> folders() {
            return Stream.of("hid", "serial", "usb")
                    .flatMap(transport -> devices.folders(transport).stream())
                    .distinct()
                    .toList();
        }

        @Override
        public boolean isAutomatic() {
            return true;
        }
    }

    private record Plugged(DeviceSpec spec, Devices devices) implements DisplayFinder {
        @Override
        public List<DisplayPort> ports() {
            var detection = new Detection(devices);
            List<DisplayPort> found = isHid() ? detection.overHid(spec) : detection.overUsb(spec);
            return found.isEmpty()
                    ? List.of(new Ports.Missing(spec, isHid() && detection.hasNamedHidNode(spec)))
                    : found;
        }

        @Override
        public List<Path> folders() {
            return devices.folders(spec.transport());
        }

        private boolean isHid() {
            return spec.transport().equals("hid");
        }
    }

    private record NamedPort(Devices devices, String driver, Path path, SerialSettings settings, Optional<String> model)
            implements DisplayFinder {
        @Override
        public List<DisplayPort> ports() {
            return List.of(Ports.Serial.at(devices, path, driver, settings, model));
        }

        @Override
        public List<Path> folders() {
            return devices.serialPorts().folders(path);
        }
    }
}
