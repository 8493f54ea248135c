package org.dot8.adapters.display;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dot8.adapters.display.family.HidFamily.Fit;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.platform.Devices;
import org.dot8.adapters.transport.hid.HidNode;
import org.dot8.adapters.transport.hid.ReportDescriptor;
import org.dot8.adapters.transport.serial.SerialNode;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.usb.UsbNode;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.device.UsbId;
import org.dot8.core.display.DisplayPort;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds displays without disturbing any device. Of the interfaces that one display offers, it picks the best. */
final class Detection {
    private static final Logger LOG = LoggerFactory.getLogger(Detection.class);
    private static final Comparator<Candidate> BETTER =
            Comparator.comparing(Candidate::fit).thenComparing(Candidate::interfaceNumber, Comparator.reverseOrder());

    private record Candidate(DisplayPort port, UsbId id, String serial, int interfaceNumber, Fit fit) {
        /** Twins without serial numbers both stay, since neither has a better interface than the other's best. */
        boolean givesWayTo(Candidate other) {
            return id.equals(other.id) && serial.equals(other.serial) && BETTER.compare(other, this) > 0;
        }
    }

    private final Devices devices;

    Detection(Devices devices) {
        this.devices = devices;
    }

    /** Returns the devices that can only be displays. */
    List<DisplayPort> everything() {
        var candidates = new ArrayList<Candidate>();
        for (HidNode node : devices.hidNodes()) {
            describe(node)
                    .ifPresent(hid -> Families.makersDriver(hid)
                            .flatMap(driver -> rate(driver, node, hid))
                            .or(() -> rate(Families.STANDARD, node, hid))
                            .ifPresent(candidates::add));
        }
        for (SerialNode node : devices.serialPorts().onUsb()) {
            Catalogue.recognise(node).ifPresent(entry -> candidates.add(rate(entry.driver(), node)));
        }
        for (UsbNode node : devices.usbNodes()) {
            Catalogue.recognise("usb", node.id()).ifPresent(entry -> candidates.add(rate(entry.driver(), node)));
        }
        return best(candidates);
    }

    /** Returns the HID devices that a spec names: those at its location, or without one, all that its driver knows. */
    List<DisplayPort> overHid(DeviceSpec spec) {
        var candidates = new ArrayList<Candidate>();
        for (HidNode node : devices.hidNodes()) {
            describe(node)
                    .filter(hid -> isNamed(spec, node.id(), node.path())
                            || (spec.location().isEmpty() && isOfFamily(spec.driver(), hid)))
                    .flatMap(hid -> rate(spec.driver(), node, hid))
                    .ifPresent(candidates::add);
        }
        return best(candidates);
    }

    boolean hasNamedHidNode(DeviceSpec spec) {
        return devices.hidNodes().stream().anyMatch(node -> isNamed(spec, node.id(), node.path()));
    }

    List<DisplayPort> overUsb(DeviceSpec spec) {
        return devices.usbNodes().stream()
                .filter(node -> isNamed(spec, node.id(), node.path().toString()))
                .<DisplayPort>map(node -> new Ports.Usb(devices, spec.driver(), node))
                .toList();
    }

    private static boolean isOfFamily(String driver, HidInterface hid) {
        return driver.equals(Families.STANDARD) || Families.makersDriver(hid).equals(Optional.of(driver));
    }

    /** Naming a driver and a transport is asking for their stock chips, too. */
    private static boolean isNamed(DeviceSpec spec, UsbId id, String node) {
        if (!spec.location().isEmpty()) {
            return spec.location().equals(node) || spec.location().equalsIgnoreCase(id.toString());
        }
        return Catalogue.entries().stream()
                .anyMatch(entry -> entry.driver().equals(spec.driver())
                        && entry.transport().equals(spec.transport())
                        && entry.ids().contains(id));
    }

    private static List<DisplayPort> best(List<Candidate> candidates) {
        return candidates.stream()
                .filter(candidate -> candidates.stream().noneMatch(candidate::givesWayTo))
                .map(Candidate::port)
                .toList();
    }

    private static Optional<HidInterface> describe(HidNode node) {
        try {
            return Optional.of(new HidInterface(node.name(), node.id(), ReportDescriptor.parse(node.descriptor())));
        } catch (IOException goneOrMalformed) {
            LOG.debug("Passing over {}", node.path(), goneOrMalformed);
            return Optional.empty();
        }
    }

    private Optional<Candidate> rate(String driver, HidNode node, HidInterface hid) {
        var port = new Ports.Hid(devices, driver, node, hid);
        return Optional.of(new Candidate(
                        port,
                        node.id(),
                        node.serial(),
                        node.interfaceNumber(),
                        port.family().fit(hid)))
                .filter(candidate -> candidate.fit() != Fit.NONE);
    }

    private Candidate rate(String driver, SerialNode node) {
        SerialSettings line = Families.overStream(driver).orElseThrow().line();
        return new Candidate(
                Ports.Serial.at(devices, node.path(), driver, line, Optional.empty()),
                node.id(),
                node.serial(),
                node.interfaceNumber(),
                Fit.NATIVE);
    }

    /** A display that has been switched to standard HID may keep its ID, and lose its own endpoints. */
    private Candidate rate(String driver, UsbNode node) {
        return new Candidate(new Ports.Usb(devices, driver, node), node.id(), node.serial(), 0, Fit.LAST_RESORT);
    }
}
