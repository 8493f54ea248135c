package org.dot8.adapters.transport.usb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dot8.adapters.transport.Sysfs;
import org.dot8.adapters.transport.UsbNames;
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
        return Sysfs.attribute(folder(), "serial");
    }

    public UsbId id() {
        return new UsbId(vendor, product);
    }

    /** Returns its maker and product as it gives them, which may be not at all. */
    public String name() {
        UsbNames names = UsbNames.of(folder());
        return (names.manufacturer() + " " + names.product()).strip();
    }

    public boolean isHub() {
        return Sysfs.attribute(folder(), "bDeviceClass").equals("09");
    }

    /** Hubs, disks and cameras say what they are; a display with a protocol of its own does not. */
    public boolean isProprietary() {
        return Sysfs.entries(folder()).stream()
                .anyMatch(part -> Sysfs.attribute(part, "bInterfaceClass").equals("ff"));
    }

    /** Returns the drivers that have its interfaces; {@code usbfs} stands for a program. */
    public List<String> kernelDrivers() {
        return Sysfs.entries(folder()).stream()
                .filter(part -> !Sysfs.attribute(part, "bInterfaceClass").isEmpty())
                .flatMap(part -> Sysfs.attribute(part, "uevent").lines())
                .filter(property -> property.startsWith("DRIVER="))
                .map(property -> property.substring("DRIVER=".length()))
                .toList();
    }

    /** Returns its {@code bcdUSB}; 0 if it has gone. */
    public int usbVersion() {
        try {
            return usbVersionIn(descriptors());
        } catch (IOException gone) {
            return 0;
        }
    }

    public static int usbVersionIn(byte[] descriptors) {
        return descriptors.length < 4 ? 0 : (descriptors[2] & 0xFF) | (descriptors[3] & 0xFF) << 8;
    }

    public Path path() {
        return BUSES.resolve(String.format(Locale.ROOT, "%03d/%03d", bus, number));
    }

    /** Returns the device's descriptor, followed by those of its configurations. */
    public byte[] descriptors() throws IOException {
        return Files.readAllBytes(folder().resolve("descriptors"));
    }

    private Path folder() {
        return DEVICES.resolve(port);
    }

    private static int number(Path device, String attribute, int radix) {
        return Integer.parseInt(Sysfs.attribute(device, attribute), radix);
    }
}
