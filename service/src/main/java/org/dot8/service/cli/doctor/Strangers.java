package org.dot8.service.cli.doctor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dot8.adapters.display.Catalogue;
import org.dot8.adapters.platform.linux.HidrawNode;
import org.dot8.adapters.platform.linux.Ttys;
import org.dot8.adapters.transport.Sysfs;
import org.dot8.adapters.transport.hid.ReportDescriptor;
import org.dot8.adapters.transport.serial.SerialNode;
import org.dot8.adapters.transport.usb.UsbNode;
import org.dot8.core.device.UsbId;

/** Devices that dot8 leaves alone, but that may be the user's display. */
final class Strangers {
    /** The usage pages of keyboards, mice, media keys and touch screens. */
    private static final Set<Integer> EVERYDAY_PAGES = Set.of(0x01, 0x0C, 0x0D);

    private Strangers() {}

    static List<Finding> find() {
        var findings = new ArrayList<Finding>();
        var explained = new HashSet<UsbId>();
        for (SerialNode port : new Ttys().onUsb()) {
            explained.add(port.id());
            findings.add(named(port.id(), "serial", port.path())
                    .orElseGet(() -> Finding.note("stranger.serial", port.path(), port.id())
                            .with(setting("DRIVER", "serial", port.path()))));
        }
        for (HidrawNode node : HidrawNode.all()) {
            explained.add(node.id());
            if (!isEveryday(node)) {
                findings.add(named(node.id(), "hid", node.id())
                        .orElseGet(() -> Finding.note("stranger.hid", node.name(), node.path())
                                .with(facts(node))));
            }
        }
        for (UsbNode node : UsbNode.all()) {
            var id = new UsbId(node.vendor(), node.product());
            if (explained.add(id)) {
                usb(node, id).ifPresent(findings::add);
            }
        }
        return findings;
    }

    /** Returns what a report must hold about the device at an address, if it is a HID device. */
    static String[] factsOf(String address) {
        return HidrawNode.all().stream()
                .filter(node -> address.equals("hid:" + node.path()))
                .findFirst()
                .map(Strangers::facts)
                .orElse(new String[0]);
    }

    /** A generic chip is opened only when it is named, so this gives the setting for each display that has it. */
    private static Optional<Finding> named(UsbId id, String transport, Object location) {
        String[] settings = Catalogue.entries().stream()
                .filter(entry ->
                        entry.transport().equals(transport) && entry.ids().contains(id))
                .map(entry -> setting(entry.driver(), transport, location) + " # " + entry.models())
                .toArray(String[]::new);
        return settings.length == 0
                ? Optional.empty()
                : Optional.of(Finding.note("stranger.chip", location, id).with(settings));
    }

    private static String setting(String driver, String transport, Object location) {
        return "displays = [\"" + driver + "@" + transport + ":" + location + "\"]";
    }

    /** Hubs, disks and cameras say what they are; a display with a protocol of its own does not. */
    private static Optional<Finding> usb(UsbNode node, UsbId id) {
        Path device = Path.of("/sys/bus/usb/devices", node.port());
        String name = (Sysfs.attribute(device, "manufacturer") + " " + Sysfs.attribute(device, "product")).strip();
        if (Catalogue.dedicated().stream().anyMatch(entry -> entry.ids().contains(id))) {
            return Optional.of(Finding.problem("stranger.nodeless", name, id));
        }
        boolean proprietary = Sysfs.entries(device).stream()
                .anyMatch(part -> Sysfs.attribute(part, "bInterfaceClass").equals("ff"));
        return proprietary ? Optional.of(Finding.note("stranger.usb", name).with("ID " + id)) : Optional.empty();
    }

    private static boolean isEveryday(HidrawNode node) {
        try {
            return ReportDescriptor.parse(node.descriptor()).applications().stream()
                    .allMatch(usage -> EVERYDAY_PAGES.contains(usage >>> 16));
        } catch (IOException malformed) {
            return false;
        }
    }

    private static String[] facts(HidrawNode node) {
        try {
            return new String[] {
                "ID " + node.id(), "descriptor " + HexFormat.of().formatHex(node.descriptor())
            };
        } catch (IOException gone) {
            return new String[] {"ID " + node.id()};
        }
    }
}
