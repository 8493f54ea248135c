package org.dot8.service.displays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Pty;
import org.dot8.service.rig.ScriptedHid;

/** Connects models to the rigs. */
public final class Wiring {
    private Wiring() {}

    /** Puts a model behind a new pseudo-terminal. */
    static Pty onPty(Dot8 dot8, Path link, ModelDisplay model) throws IOException {
        Pty pty = dot8.adopt(new Pty(link));
        attach(pty, model);
        return pty;
    }

    public static void attach(Pty pty, ModelDisplay model) {
        attach(pty, model, () -> true);
    }

    /** The model misses whatever comes while it does not listen. */
    static void attach(Pty pty, ModelDisplay model, BooleanSupplier listens) {
        model.connect(pty::write);
        var device = new Thread(() -> {
            while (pty.isOpen()) {
                byte[] input = pty.read(4096);
                if (listens.getAsBoolean()) {
                    model.receive(input);
                }
            }
        });
        device.setDaemon(true);
        device.start();
    }

    /** Makes a device on a vendor's usage page, whose reports are the model's messages. */
    public static ScriptedHid onHid(HidRig rig, String id, String page, String reports, ModelDisplay model)
            throws IOException {
        ScriptedHid device = rig.device("06" + page + " 0901 a101 1500 26ff00 7508 " + reports + " c0")
                .id(id);
        model.connect(device::send);
        return device.onOutput(model::receive);
    }

    /** Announces a USB serial port in the rig's sysfs, and returns where its node belongs. */
    static Path usbSerialPort(HidRig rig, String name, String id) throws IOException {
        return usbSerialPort(rig, name, id, "", "");
    }

    static Path usbSerialPort(HidRig rig, String name, String id, String manufacturer, String product)
            throws IOException {
        Path device = rig.root().resolve("sys/devices/usb2/2-" + name);
        Path port = Files.createDirectories(device.resolve("1.0/" + name + "/tty/" + name));
        Files.writeString(device.resolve("idVendor"), id.substring(0, 4) + "\n");
        Files.writeString(device.resolve("idProduct"), id.substring(5) + "\n");
        Files.writeString(device.resolve("manufacturer"), manufacturer + "\n");
        Files.writeString(device.resolve("product"), product + "\n");
        Files.writeString(device.resolve("1.0/bInterfaceNumber"), "00\n");
        Path ttys = Files.createDirectories(rig.root().resolve("sys/class/tty"));
        Files.createSymbolicLink(ttys.resolve(name), ttys.relativize(port));
        return rig.root().resolve("dev").resolve(name);
    }
}
