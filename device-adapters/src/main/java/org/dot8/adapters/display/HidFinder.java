package org.dot8.adapters.display;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dot8.adapters.display.hidbraille.HidBrailleProtocol;
import org.dot8.adapters.transport.hid.HidNode;
import org.dot8.adapters.transport.hid.HidTransport;
import org.dot8.adapters.transport.hid.ReportDescriptor;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.device.Transport;
import org.dot8.core.display.DisplayFinder;
import org.dot8.core.display.DisplayPort;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** Finds standard HID displays by their usage page, whatever their USB IDs, unless the spec names those. */
record HidFinder(DeviceSpec spec) implements DisplayFinder {
    private static final Messages MESSAGES = Messages.of(HidFinder.class);

    static HidFinder of(DeviceSpec spec) throws Dot8Exception {
        spec.allowOnly(Set.of());
        if (!spec.location().matches("(\\p{XDigit}{4}:\\p{XDigit}{4}|/dev/hidraw\\d+)?")) {
            throw MESSAGES.failure("spec.hid", spec);
        }
        return new HidFinder(spec);
    }

    @Override
    public List<DisplayPort> ports() {
        List<DisplayPort> ports = HidNode.all().stream()
                .filter(node -> isNamed(node) && isBraille(node))
                .<DisplayPort>map(Port::new)
                .toList();
        return ports.isEmpty() && !spec.driver().equals(DisplayFinders.AUTO) ? List.of(new Absent(spec)) : ports;
    }

    @Override
    public List<Path> folders() {
        return List.of(Path.of("/dev"));
    }

    private boolean isNamed(HidNode node) {
        return spec.location().isEmpty()
                || spec.location().equals(node.path().toString())
                || spec.location()
                        .equalsIgnoreCase(String.format(Locale.ROOT, "%04x:%04x", node.vendor(), node.product()));
    }

    private static boolean isBraille(HidNode node) {
        try {
            return ReportDescriptor.parse(node.descriptor()).hasApplicationOnPage(HidBrailleProtocol.USAGE_PAGE);
        } catch (IOException goneOrMalformed) {
            return false;
        }
    }

    private record Port(HidNode node) implements DisplayPort {
        @Override
        public String driver() {
            return "hid-braille";
        }

        @Override
        public String address() {
            return "hid:" + node.path();
        }

        @Override
        public Transport open() throws IOException {
            return HidTransport.open(node);
        }

        @Override
        public DisplayProtocol newProtocol() throws IOException {
            String model = node.name().isBlank() ? "HID Braille display" : node.name();
            return new HidBrailleProtocol(model, ReportDescriptor.parse(node.descriptor()));
        }
    }

    private record Absent(DeviceSpec spec) implements DisplayPort {
        @Override
        public String driver() {
            return spec.driver();
        }

        @Override
        public String address() {
            return spec.transport() + (spec.location().isEmpty() ? "" : ":" + spec.location());
        }

        @Override
        public Transport open() throws IOException {
            throw DeviceUnavailableException.absent(spec);
        }

        @Override
        public DisplayProtocol newProtocol() throws IOException {
            throw DeviceUnavailableException.absent(spec);
        }
    }
}
