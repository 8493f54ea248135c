package org.dot8.service.cli.doctor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.dot8.adapters.display.Catalogue;
import org.dot8.adapters.platform.linux.HidrawNode;
import org.dot8.adapters.platform.linux.Ttys;
import org.dot8.adapters.transport.serial.SerialNode;
import org.dot8.adapters.transport.usb.UsbNode;
import org.dot8.core.device.UsbId;

/** Devices that dot8 leaves alone, but that may be the user's display. */
final class Strangers {
    private static final String FTDI_IDS = "/sys/bus/usb-serial/drivers/ftdi_sio/new_id";

    private Strangers() {}

    static List<Finding> find() {
        var findings = new ArrayList<Finding>();
        var explained = new HashSet<UsbId>();
        for (SerialNode port : new Ttys().onUsb()) {
            explained.add(port.id());
            findings.add(of(port));
        }
        for (HidrawNode node : HidrawNode.all()) {
            explained.add(node.id());
            if (!node.isEveryday()) {
                findings.add(named(node.id(), "hid", node.id())
                        .orElseGet(() -> Finding.note("stranger.hid", node.name(), node.path())
                                .with(facts(node))));
            }
        }
        for (UsbNode node : UsbNode.all()) {
            if (explained.add(node.id()) && node.isProprietary() && known(node).isEmpty()) {
                findings.add(Finding.note("stranger.usb", node.name()).with("ID " + node.id()));
            }
        }
        return findings;
    }

    static Finding of(SerialNode port) {
        return named(port.id(), "serial", port.path())
                .orElseGet(() -> Finding.note("stranger.serial", port.path(), port.id())
                        .with(setting("DRIVER", "serial", port.path())));
    }

    /** Finds the known displays that are on USB but lack the node through which they are used. */
    static List<Finding> withoutNodes() {
        var withNodes = new HashSet<UsbId>();
        new Ttys().onUsb().forEach(port -> withNodes.add(port.id()));
        HidrawNode.all().forEach(node -> withNodes.add(node.id()));
        return UsbNode.all().stream()
                .filter(node -> !withNodes.contains(node.id()))
                .flatMap(
                        node -> known(node)
                                .filter(entry -> !entry.transport().equals("usb"))
                                .map(entry -> portless(node, entry))
                                .stream())
                .toList();
    }

    private static Optional<Catalogue.Entry> known(UsbNode node) {
        return Catalogue.dedicated().stream()
                .filter(entry -> entry.ids().contains(node.id()))
                .findFirst();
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

    private static Finding portless(UsbNode node, Catalogue.Entry entry) {
        String name = node.name().isEmpty() ? entry.models() : node.name();
        return entry.unlistedFtdi()
                ? Finding.problem("stranger.ftdi", name, node.id())
                        .with(
                                "sudo modprobe ftdi_sio",
                                "echo " + node.id().toString().replace(':', ' ') + " | sudo tee " + FTDI_IDS)
                : Finding.problem("stranger.nodeless", name, node.id());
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
