package org.dot8.adapters.transport.usb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dot8.adapters.transport.Sysfs;
import org.dot8.core.device.UsbId;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A USB device as sysfs describes it. That needs no permission and no libusb, and wakes no device.
 *
 * @param port the kernel's name for the socket, such as {@code 1-2.4}
 * @param number the address on the bus, which changes at every plugging
 */
public record UsbNode(String port, int bus, int number, int vendor, int product) {
    private static final Logger LOG = LoggerFactory.getLogger(UsbNode.class);
    private static final Path DEVICES = Path.of("/sys/bus/usb/devices");
    private static final Path BUSES = Path.of("/dev/bus/usb");

    public static List<UsbNode> all() {
        var nodes = new ArrayList<UsbNode>();
        for (Path entry : Sysfs.entries(DEVICES)) {
            String name = entry.getFileName().toString();
            if (name.contains(":") || name.startsWith("usb")) {
                continue; // An interface or a root hub.
            }
            try {
                var node = new UsbNode(
                        name,
                        number(entry, "busnum", 10),
                        number(entry, "devnum", 10),
                        number(entry, "idVendor", 16),
                        number(entry, "idProduct", 16));
                // At an unplug the node goes first, and only that is announced.
                if (Files.exists(node.path())) {
                    nodes.add(node);
                }
            } catch (NumberFormatException e) {
                LOG.debug("{} went away while it was read", entry, e);
            }
        }
        return nodes;
    }

    /** Returns the serial number, which may be empty. */
    public String serial() {
        return Sysfs.attribute(DEVICES.resolve(port), "serial");
    }

    public UsbId id() {
        return new UsbId(vendor, product);
    }

    /** Returns its {@code bcdUSB}; 0 if it has gone. */
    public int usbVersion() {
        try {
            byte[] device = descriptors();
            return device.length < 4 ? 0 : (device[2] & 0xFF) | (device[3] & 0xFF) << 8;
        } catch (IOException gone) {
            return 0;
        }
    }

    public Path path() {
        return BUSES.resolve(String.format(Locale.ROOT, "%03d/%03d", bus, number));
    }

    /** Returns the device's descriptor, followed by those of its configurations. */
    public byte[] descriptors() throws IOException {
        return Files.readAllBytes(DEVICES.resolve(port).resolve("descriptors"));
    }

    private static int number(Path device, String attribute, int radix) {
        return Integer.parseInt(Sysfs.attribute(device, attribute), radix);
    }
}
