package org.dot8.adapters.transport.serial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.adapters.transport.Sysfs;
import org.dot8.adapters.transport.UsbNames;
import org.dot8.core.device.UsbId;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A serial port on USB as sysfs describes it. Unlike jSerialComm's own listing, that opens no port.
 *
 * @param serial the device's serial number, which may be empty
 */
public record SerialNode(Path path, UsbId id, UsbNames names, String serial, int interfaceNumber) {
    private static final Logger LOG = LoggerFactory.getLogger(SerialNode.class);

    public static List<SerialNode> all() {
        var nodes = new ArrayList<SerialNode>();
        for (Path entry : Sysfs.entries(Path.of("/sys/class/tty"))) {
            String name = entry.getFileName().toString();
            if (name.startsWith("ttyUSB") || name.startsWith("ttyACM")) {
                try {
                    read(
                                    Path.of("/dev", name),
                                    entry.resolveSibling(Files.readSymbolicLink(entry))
                                            .normalize())
                            .ifPresent(nodes::add);
                } catch (IOException | IllegalArgumentException e) {
                    LOG.debug("{} went away while it was read", entry, e);
                }
            }
        }
        return nodes;
    }

    /** Returns the port whose node has this real path, if it is on USB. */
    public static Optional<SerialNode> at(Path device) {
        return all().stream().filter(node -> node.leadsTo(device)).findFirst();
    }

    private boolean leadsTo(Path device) {
        try {
            return path.toRealPath().equals(device);
        } catch (IOException gone) {
            return false;
        }
    }

    /** The port's folder is somewhere below that of a USB interface, which is right below that of the device. */
    private static Optional<SerialNode> read(Path node, Path folder) {
        Path device = folder.getParent();
        if (device == null) {
            return Optional.empty();
        }
        String interfaceNumber = Sysfs.attribute(folder, "bInterfaceNumber");
        if (interfaceNumber.isEmpty()) {
            return read(node, device);
        }
        UsbId id = UsbId.parse(Sysfs.attribute(device, "idVendor") + ":" + Sysfs.attribute(device, "idProduct"));
        return Optional.of(new SerialNode(
                node,
                id,
                UsbNames.of(device),
                Sysfs.attribute(device, "serial"),
                Integer.parseInt(interfaceNumber, 16)));
    }
}
