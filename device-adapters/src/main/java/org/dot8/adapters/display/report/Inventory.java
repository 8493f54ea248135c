package org.dot8.adapters.display.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dot8.adapters.display.report.Report.Kind;
import org.dot8.adapters.display.report.Report.Line;
import org.dot8.adapters.platform.Devices;
import org.dot8.adapters.transport.hid.HidNode;
import org.dot8.adapters.transport.serial.SerialNode;
import org.dot8.adapters.transport.usb.UsbNode;
import org.dot8.messages.Dot8Exception;

/** Describes whatever is plugged in and may be a display. It opens nothing, and leaves serial numbers out. */
public final class Inventory {
    private interface Descriptor {
        byte[] read() throws IOException;
    }

    private Inventory() {}

    public static List<Line> lines(Devices devices) {
        var lines = new ArrayList<Line>();
        for (UsbNode node : devices.usbNodes()) {
            if (!node.isHub()) {
                lines.add(Line.of(Kind.FOUND, "usb:" + node.path()));
                lines.add(Line.of(Kind.ID, node.id()));
                lines.add(Line.of(Kind.NAME, node.name()));
                lines.add(Line.of(Kind.KERNEL_DRIVER, String.join(" ", node.kernelDrivers())));
                lines.add(read(node::descriptors));
            }
        }
        for (HidNode node : devices.hidNodes()) {
            if (!node.isEveryday()) {
                lines.add(Line.of(Kind.FOUND, "hid:" + node.location()));
                lines.add(Line.of(Kind.ID, node.id()));
                lines.add(Line.of(Kind.NAME, node.name()));
                lines.add(read(node::descriptor));
            }
        }
        for (SerialNode node : devices.serialPorts().onUsb()) {
            lines.add(Line.of(Kind.FOUND, "serial:" + node.path()));
            lines.add(Line.of(Kind.ID, node.id()));
        }
        lines.removeIf(line -> line.text().isEmpty());
        return lines;
    }

    private static Line read(Descriptor descriptor) {
        try {
            return Line.of(Kind.DESCRIPTOR, descriptor.read());
        } catch (IOException e) {
            return Line.of(Kind.PROBLEM, Dot8Exception.describe(e));
        }
    }
}
