package org.dot8.platform.windows.devices;

import java.io.Closeable;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.dot8.adapters.platform.Devices;
import org.dot8.adapters.transport.file.FilePort;
import org.dot8.adapters.transport.hid.HidNode;
import org.dot8.adapters.transport.usb.UsbNode;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.device.DeviceWatcher;
import org.dot8.core.device.UsbId;
import org.dot8.core.embosser.Port;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.platform.windows.WindowsStorage;
import org.dot8.platform.windows.api.HiddenWindow;

/** COM ports, HID devices and printers. A display that is raw USB has its maker's driver here, and is out of reach. */
public record WindowsDevices() implements Devices {
    private static final Messages MESSAGES = Messages.of(WindowsDevices.class);
    private static final int WM_POWERBROADCAST = 0x218;
    private static final int PBT_APMRESUMEAUTOMATIC = 0x12;

    @Override
    public List<HidNode> hidNodes() {
        return HidCollection.all();
    }

    @Override
    public List<UsbNode> usbNodes() {
        return List.of();
    }

    @Override
    public ComPorts serialPorts() {
        return new ComPorts();
    }

    /** Returns the names of the printers. */
    public List<String> printers() {
        return PrinterPort.names();
    }

    @Override
    public void checkLocation(DeviceSpec spec) throws Dot8Exception {
        if (spec.transport().equals("usb")) {
            throw MESSAGES.failure("usb.foreign", spec);
        }
        if (!spec.location().matches("(" + UsbId.FORM + ")?")) {
            throw MESSAGES.failure("hid.malformed", spec);
        }
    }

    @Override
    public Port file(String location) throws Dot8Exception {
        if (ComPorts.NAME.matcher(location).matches()) {
            throw FilePort.isSerial(location);
        }
        try {
            Path path = Path.of(location);
            if (new WindowsStorage().isStream(path)) {
                throw MESSAGES.failure("file.device", location);
            }
            return new FilePort(path, false, MESSAGES.get("file.denied.remedy"));
        } catch (InvalidPathException e) {
            throw MESSAGES.failure(e, "file.malformed", location);
        }
    }

    @Override
    public Port printer(String name) {
        return new PrinterPort(name);
    }

    @Override
    public List<Path> folders(String transport) {
        return List.of();
    }

    @Override
    public DeviceWatcher watcher(Runnable onChange) {
        return new PlugWatcher(onChange);
    }

    /** Windows announces a device only once it can be opened. */
    @Override
    public boolean isSettling() {
        return false;
    }

    @Override
    public Closeable onWaking(Runnable action) {
        return HiddenWindow.open("dot8 power", (message, detail) -> {
            if (message == WM_POWERBROADCAST && detail == PBT_APMRESUMEAUTOMATIC) {
                action.run();
            }
        });
    }
}
