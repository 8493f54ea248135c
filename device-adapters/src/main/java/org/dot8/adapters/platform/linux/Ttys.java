package org.dot8.adapters.platform.linux;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dot8.adapters.transport.Sysfs;
import org.dot8.adapters.transport.UsbNames;
import org.dot8.adapters.transport.serial.SerialNode;
import org.dot8.adapters.transport.serial.SerialPorts;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.device.UsbId;
import org.dot8.messages.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serial ports as sysfs describes them. Unlike jSerialComm's own listing, that opens no port. */
public record Ttys() implements SerialPorts {
    private static final Logger LOG = LoggerFactory.getLogger(Ttys.class);
    private static final Messages MESSAGES = Messages.of(Ttys.class);
    private static final int ENOENT = 2;
    private static final int EAGAIN = 11;
    private static final int EACCES = 13;
    private static final int EBUSY = 16;
    private static final int ENOTTY = 25;

    @Override
    public List<SerialNode> onUsb() {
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

    @Override
    public String example() {
        return "/dev/ttyUSB0";
    }

    @Override
    public Path named(String location) {
        return Path.of(location).toAbsolutePath();
    }

    /** Given a path that does not exist, the library would open its namesake in {@code /dev}. */
    @Override
    public Path device(Path path) throws IOException {
        return path.toRealPath();
    }

    /** The path may be a link that stays while its target comes and goes. */
    @Override
    public List<Path> folders(Path path) {
        return List.of(Objects.requireNonNullElse(path.getParent(), path), LinuxDevices.DEV);
    }

    @Override
    public boolean mayFillReads() {
        return false;
    }

    /** A pseudo-terminal, such as that of a network bridge, has none, and accepts the setting only once. */
    @Override
    public boolean hasParity(Path device) {
        return !device.startsWith("/dev/pts");
    }

    @Override
    public IOException refusal(Path path, int errno) {
        return switch (errno) {
            // The library also reports ENOENT for a port that this process has open.
            case ENOENT ->
                Files.exists(path) ? DeviceUnavailableException.taken(path) : DeviceUnavailableException.absent(path);
            case EAGAIN, EBUSY -> DeviceUnavailableException.taken(path);
            case EACCES -> DeviceUnavailableException.denied(path, MESSAGES.get("serial.denied.remedy"));
            case ENOTTY -> MESSAGES.failure("not.a.port", path);
            default -> MESSAGES.failure("serial.open.failed", path, errno);
        };
    }

    @Override
    public void keepUnsent(Path device, SerialSettings settings) throws IOException {
        PortDescriptor.closeWithoutDiscarding(device);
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
