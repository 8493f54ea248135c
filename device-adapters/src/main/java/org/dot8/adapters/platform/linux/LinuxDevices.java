package org.dot8.adapters.platform.linux;

import java.io.Closeable;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dot8.adapters.platform.Devices;
import org.dot8.adapters.transport.Sysfs;
import org.dot8.adapters.transport.file.FilePort;
import org.dot8.adapters.transport.hid.HidNode;
import org.dot8.adapters.transport.serial.SerialPorts;
import org.dot8.adapters.transport.usb.UsbNode;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.device.DeviceWatcher;
import org.dot8.core.device.FolderWatcher;
import org.dot8.core.device.UsbId;
import org.dot8.core.embosser.Port;
import org.dot8.core.platform.linux.TcpTable;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** Devices as sysfs describes them, with their nodes in {@code /dev}. */
public record LinuxDevices() implements Devices {
    static final Path DEV = Path.of("/dev");

    private static final Messages MESSAGES = Messages.of(LinuxDevices.class);

    @Override
    public List<HidNode> hidNodes() {
        return List.copyOf(HidrawNode.all());
    }

    @Override
    public List<UsbNode> usbNodes() {
        return UsbNode.all();
    }

    @Override
    public SerialPorts serialPorts() {
        return new Ttys();
    }

    @Override
    public void checkLocation(DeviceSpec spec) throws Dot8Exception {
        boolean hid = spec.transport().equals("hid");
        String nodes = hid ? "/dev/hidraw\\d+" : "/dev/bus/usb/\\d{3}/\\d{3}";
        if (!spec.location().matches("(" + UsbId.FORM + "|" + nodes + ")?")) {
            throw MESSAGES.failure(
                    "spec.location", spec, spec.transport(), hid ? "/dev/hidraw0" : "/dev/bus/usb/001/002");
        }
    }

    @Override
    public Port file(String location) throws Dot8Exception {
        Path path = Path.of(location);
        // The terminal driver would rewrite each cell that has the code of a line feed.
        if (path.toString().matches("/dev/(tty|rfcomm|serial/).*")) {
            throw FilePort.isSerial(path);
        }
        return new FilePort(path, LinuxDevices::isInDev, Terminals::includes, MESSAGES.get("file.denied.remedy"));
    }

    private static boolean isInDev(Path path) {
        return path.startsWith(DEV);
    }

    @Override
    public int unacknowledged(Socket connection) throws IOException {
        if (!TcpTable.isReadable()) {
            return 0;
        }
        return TcpTable.find(connection.getLocalSocketAddress(), connection.getRemoteSocketAddress())
                .orElseThrow(() -> new SocketException("Connection reset"))
                .unacknowledged();
    }

    @Override
    public Port printer(String name) throws Dot8Exception {
        throw MESSAGES.failure("printer.foreign", name);
    }

    /** Each bus has a folder of nodes, and a dock may add a bus. */
    @Override
    public List<Path> folders(String transport) {
        Path buses = DEV.resolve("bus/usb");
        return transport.equals("usb")
                ? Stream.concat(Stream.of(buses), Sysfs.entries(buses).stream()).toList()
                : List.of(DEV);
    }

    @Override
    public DeviceWatcher watcher(Runnable onChange) {
        return new FolderWatcher(onChange);
    }

    /** udev gives a new node its owner some time after the kernel has made it. */
    @Override
    public boolean isSettling() {
        return Files.exists(Path.of("/run/udev/queue"));
    }

    @Override
    public Closeable onWaking(Runnable action) {
        return SleepWatcher.start(action);
    }
}
