package org.dot8.service.usb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.UsbRig;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The system's libusb against a scripted device. */
class UsbTransportIT {
    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    private UsbRig device;
    private Program host;

    @BeforeEach
    void plugIn() throws IOException {
        device = UsbRig.around(dot8);
        device.plug(0x0f4e, 0x0114, 0, 0x82, 0x01);
        host = dot8.startTool(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                UsbConsole.class.getName());
    }

    @Test
    void loadsLibusbOnlyToOpenAndCarriesEveryByteBothWays() throws Exception {
        host.sendLine("list").awaitOutput("number=2, vendor=3918, product=276]] libusb loaded: false");
        host.sendLine("open").sendLine("list").awaitOutput("libusb loaded: true");
        byte[] all = new byte[256];
        for (int i = 0; i < all.length; i++) {
            all[i] = (byte) i;
        }

        host.sendLine("write " + HexFormat.of().formatHex(all));
        assertThat(device.nextOutput()).isEqualTo(all);
        device.input(new byte[0]);
        device.input(all);
        host.awaitOutput(HexFormat.of().formatHex(all));

        host.sendLine("close").awaitOutput("end of input");
        device.awaitClaimed(false);
        host.sendLine("write 01").awaitOutput("stopped taking data");
    }

    @Test
    void leavesANotetakersDiskAlone() throws Exception {
        device.unplug();
        device.plug(0x045e, 0x930a, 1, 0x81, 0x02);

        host.sendLine("open").sendLine("write fa");

        assertThat(device.nextOutput()).containsExactly(0xfa);
    }

    @Test
    void namesEachFaultAndRecoversFromIt() throws Exception {
        device.command("taken on");
        host.sendLine("open").awaitOutput("/dev/bus/usb/001/002 is taken by another program");
        device.command("taken off");

        device.command("hung on");
        host.sendLine("open").sendLine("write 01").awaitOutput("stopped answering (LIBUSB_TRANSFER_TIMED_OUT)");
        device.command("hung off");

        device.command("stall");
        host.awaitOutput("LIBUSB_TRANSFER_STALL").sendLine("close").sendLine("open");
        device.input(HexFormat.of().parseHex("c0ffee"));
        host.awaitOutput("c0ffee");

        device.unplug();
        // A read that is under way ends with TRANSFER_NO_DEVICE, and the next is refused with ERROR_NO_DEVICE.
        host.awaitOutput("_NO_DEVICE)").sendLine("list").awaitOutput("[] libusb");
    }

    @Test
    void unplugsDuringWritesLeaveNoDescriptorBehind() throws Exception {
        for (int round = 0; round <= 30; round++) {
            host.sendLine("open");
            device.awaitClaimed(true);
            for (int write = 0; write < 20; write++) {
                host.sendLine("write 0102");
            }
            device.unplug();
            host.sendLine("close").sendLine("round" + round).awaitOutput("round" + round + " ");
            device.plug(0x0f4e, 0x0114, 0, 0x82, 0x01);
        }

        assertThat(host.finish().succeeded().lines().filter(line -> line.startsWith("round")))
                .hasSize(31)
                .extracting(line -> line.substring(line.indexOf(' ')))
                .satisfies(counts -> assertThat(counts.get(30)).isEqualTo(counts.get(0)));
    }
}
