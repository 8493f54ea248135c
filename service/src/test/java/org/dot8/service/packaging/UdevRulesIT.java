package org.dot8.service.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.dot8.service.rig.Container;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.StandardDisplay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The real udev applies the package's rules to made-up devices, in a container with a sysfs of our own. */
class UdevRulesIT {
    private static final String KEYBOARD = "0501 0906 a101 0507 19e0 29e7 7501 9508 8102 c0 050c 0901 a101 c0";
    private static final String VENDOR = "0600ff 0901 a101 7508 9540 0901 8102 c0";
    private static final String HUMANWARE = "0593 0901 a101 7508 9540 0901 8102 c0";

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    private final StringBuilder script = new StringBuilder();
    private final List<String> expected = new ArrayList<>();
    private int devices;

    @Test
    void grantsDisplaysAndNothingElse() throws Exception {
        granted(hid("1209:0001", StandardDisplay.DESCRIPTOR));
        granted(hid("1209:0002", KEYBOARD + StandardDisplay.DESCRIPTOR));
        granted(hid("1209:0003", "0501 0b01004100 a101 c0"));
        granted(hid("1209:0004", "0541 a4 0501 b4 0901 a101 c0"));
        granted(hid("1c71:c111", HUMANWARE));
        granted(hid("1d6b:0246", KEYBOARD + HUMANWARE));
        granted(hid("1fe4:008a", VENDOR));
        granted(serial("0403:fe72"));
        granted(usb("0f4e:0114"));
        granted(serial("16c0:05e1", "bristolbraille.co.uk", "Canute 360"));

        hid("046d:c31c", KEYBOARD);
        hid("046d:c52b", KEYBOARD + VENDOR);
        hid("1c71:c111", KEYBOARD);
        hid("1d6b:0246", KEYBOARD);
        hid("1209:0005", HUMANWARE);
        // The bytes 05 41 09 01 a1 01, but as data of other items.
        hid("1209:0006", "0501 0906 a101 2705410901 a101 c0 c0");
        hid("1209:0007", "");
        hid("10c4:ea80", VENDOR);
        serial("16c0:05e1", "www.obdev.at", "USB-232");
        for (String chip : List.of("0403:6001", "10c4:ea60", "1a86:7523", "1a86:55d3", "067b:2303")) {
            serial(chip);
            usb(chip);
        }

        Container machine = Container.boot(dot8);
        machine.sh("dpkg --unpack dot8.deb; useradd --system dot8");
        Files.writeString(dot8.file("plug"), "mount -t tmpfs tmpfs /sys\n" + script);
        machine.sh("SYSTEMD_DEVICE_VERIFY_SYSFS=0 unshare --mount bash -e plug");
        assertThat(machine.sh("find /dev -user dot8").lines()).containsExactlyInAnyOrderElementsOf(expected);
    }

    private void granted(String node) {
        expected.add(node);
    }

    private String hid(String id, String descriptor) throws IOException {
        String parent = usbDevice(id) + "/1.0/0003:" + id.toUpperCase(Locale.ROOT) + ".0001";
        Files.write(dot8.file("descriptor" + devices), HexFormat.of().parseHex(descriptor.replace(" ", "")));
        describe(parent, "bus/hid", "");
        script.append("cp descriptor%d %s/report_descriptor\n".formatted(devices, parent));
        String folder = parent + "/hidraw/hidraw" + devices;
        script.append("mkdir -p %1$s; ln -s ../.. %1$s/device\n".formatted(folder));
        return plug(folder, "class/hidraw", "hidraw" + devices, "");
    }

    private String serial(String id) {
        return serial(id, "Maker", "Product");
    }

    private String serial(String id, String manufacturer, String product) {
        String device = usbDevice(id);
        script.append(
                "echo %2$s >%1$s/manufacturer; echo %3$s >%1$s/product\n".formatted(device, manufacturer, product));
        return plug(device + "/1.0/tty/ttyUSB" + devices, "class/tty", "ttyUSB" + devices, "");
    }

    private String usb(String id) {
        return plug(usbDevice(id), "bus/usb", "bus/usb/001/0" + devices, "DEVTYPE=usb_device");
    }

    private String usbDevice(String id) {
        String folder = "/sys/devices/usb1/1-" + ++devices;
        describe(folder, "bus/usb", "DEVTYPE=usb_device");
        script.append("echo %2$s >%1$s/idVendor; echo %3$s >%1$s/idProduct\n"
                .formatted(folder, id.substring(0, 4), id.substring(5)));
        return folder;
    }

    private String plug(String folder, String subsystem, String name, String type) {
        // Major 240 is kept for experiments.
        describe(folder, subsystem, "MAJOR=240 MINOR=%d DEVNAME=%s %s".formatted(devices, name, type));
        script.append("mkdir -p $(dirname /dev/%1$s); mknod -m 600 /dev/%1$s c 240 %2$d; udevadm test %3$s\n"
                .formatted(name, devices, folder));
        return "/dev/" + name;
    }

    private void describe(String folder, String subsystem, String properties) {
        script.append("mkdir -p %1$s /sys/%2$s; ln -sfn /sys/%2$s %1$s/subsystem; printf '%%s\\n' %3$s >%1$s/uevent\n"
                .formatted(folder, subsystem, properties));
    }
}
