package org.dot8.service.cli.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.util.Map;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.ScreenReader;
import org.dot8.service.rig.StandardDisplay;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The doctor beside a user's own daemon. */
class DoctorIT {
    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    private HidRig bus;

    @BeforeEach
    void startTheBus() throws IOException {
        bus = HidRig.under(dot8);
    }

    @Test
    void withoutADaemonItTellsHowToStartOneAndOpensNothing() throws Exception {
        StandardDisplay display = bus.display();
        assertThat(complaints())
                .contains("Problem: No daemon is running; start one.\n  dot8 serve\n", "hid-braille@hid");
        assertThat(display.device().opens()).isZero();
    }

    @Test
    void aWorkingDisplayIsGood() throws Exception {
        bus.display();
        dot8.serve("--brlapi", ScreenReader.Socket.unused(dot8).address());
        Eventually.holds(() -> assertThat(dot8.run("doctor").succeeded())
                .contains("Example Braille 40")
                .endsWith("No problem was found.\n"));
    }

    @Test
    void anUnknownDisplayComesWithItsIdAndDescriptorButAKeyboardDoesNot() throws Exception {
        bus.device("0600ff 0901 a101 7508 9540 0901 8102 c0")
                .id("1209:beef")
                .set("product", "Tactus\u001b[2J")
                .plug();
        bus.device("0501 0906 a101 0507 19e0 29e7 7501 9508 8102 c0")
                .id("046d:c31c")
                .plug();
        assertThat(complaints())
                .contains("No display was found", "Tactus", "  ID 1209:beef\n")
                .contains("  descriptor 0600ff0901a1017508954009018102c0\n")
                .doesNotContain("046d", "\u001b");
    }

    @Test
    void aGenericChipComesWithTheSettingThatNamesIt() throws Exception {
        bus.device("0600ff 0901 a101 7508 9540 0901 8102 c0").id("10c4:ea80").plug();
        assertThat(complaints()).contains("generic chip", "  displays = [\"seika@hid:10c4:ea80\"]");
    }

    @Test
    void serialAdaptersAndProprietaryUsbDevicesAreListed() throws Exception {
        usbDevice(7, "1a86:7523", "ttyUSB0");
        usbDevice(8, "1209:f00d", "");
        usbDevice(9, "1c71:c111", "");
        assertThat(complaints())
                .contains("  displays = [\"baum@serial:/dev/ttyUSB0\"] # NLS eReader Zoomax\n")
                .contains("  ID 1209:f00d\n")
                .contains("(1c71:c111) is on USB, but has no device node");
    }

    @Test
    void besideAWorkingDisplayItNamesOneWithoutAPortAndHumanWaresOtherRoutes() throws Exception {
        bus.device("0593 0901 a101 7508 8505 952b 9102 c0").id("1c71:c131").plug();
        usbDevice(7, "0904:3000", "");

        assertThat(complaints())
                .contains("(0904:3000) has no serial port", "  echo 0904 3000 | sudo tee /sys/bus/usb-serial/")
                .contains("  displays = [\"hid-braille@hid\"]\n  usbhid.quirks=0x1c71:0xc131:0x40000\n");
    }

    @Test
    void aBusyPortComesWithItsHolder() throws Exception {
        Program line = dot8.startTool("socat", "PTY,raw,link=port", "STDIO");
        Eventually.holds(() -> assertThat(dot8.file("port")).exists());
        dot8.serve("--embosser", "hall=generic@serial:" + dot8.file("port"));
        long pid = line.process().pid();
        assertThat(complaints()).contains("port is held by socat, process " + pid, "  sudo kill " + pid + "\n");
    }

    @Test
    void aMistakeInTheConfigurationComesWithItsLine() throws Exception {
        Files.writeString(dot8.file("my dot8.toml"), "version = 1\ntable = gost\n");
        dot8.with(Map.of("DOT8_CONFIG", "my dot8.toml"));
        assertThat(complaints()).contains("my dot8.toml, line 2:", "  editor 'my dot8.toml'\n");
    }

    @Test
    void aDaemonThatHangsDoesNotHangTheDoctor() throws Exception {
        dot8.adopt(ServerSocketChannel.open(StandardProtocolFamily.UNIX))
                .bind(UnixDomainSocketAddress.of(dot8.socket()));
        assertThat(complaints()).contains("The daemon does not answer");
    }

    @Test
    void itSpeaksRussian() throws Exception {
        dot8.with(Map.of("LC_ALL", "ru_RU.UTF-8"));
        assertThat(complaints()).contains("Неполадка: Служба не запущена");
    }

    private void usbDevice(int number, String id, String port) throws Exception {
        String script = """
                cd "$0"; device=sys/bus/usb/devices/1-$1
                mkdir -p $device/1.0/tty/$3 sys/class/tty dev/bus/usb/001; : >dev/bus/usb/001/00$1
                [ -z "$3" ] || ln -s ../../../$device/1.0/tty/$3 sys/class/tty
                cd $device; echo 1 >busnum; echo $1 >devnum; echo ${2%:*} >idVendor; echo ${2#*:} >idProduct
                echo ff >1.0/bInterfaceClass; echo 00 >1.0/bInterfaceNumber
                """;
        var shell = new ProcessBuilder("sh", "-ec", script, bus.root().toString(), "" + number, id, port);
        assertThat(shell.start().waitFor()).isZero();
    }

    private String complaints() throws Exception {
        Program.Result result = dot8.run("doctor");
        assertThat(result.status()).as(result.toString()).isOne();
        return result.out();
    }
}
