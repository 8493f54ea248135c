package org.dot8.service.displays;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dot8.service.displays.ModelDisplay.bytes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.Pty;
import org.dot8.service.rig.ScriptedHid;
import org.dot8.service.rig.StandardDisplay;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The daemon takes every display, each once, and nothing else. */
class DetectionIT {
    private static final String KEYBOARD = "0501 0906 a101 0507 19e0 29e7 7501 9508 8102 0508 1901 2908 9102 c0";

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @Test
    void opensASerialDisplayByItsIdButNoStockChipOrKeyboard() throws Exception {
        HidRig rig = HidRig.under(dot8);
        var adapters = new ArrayList<Pty>();
        for (String id : List.of("0403:6001", "10c4:ea60", "1a86:7523", "1a86:55d3", "0403:6010", "16c0:05e1")) {
            adapters.add(dot8.adopt(new Pty(Wiring.usbSerialPort(rig, "ttyUSB" + adapters.size(), id))));
        }
        List<ScriptedHid> others = List.of(
                Wiring.onHid(rig, "10c4:ea80", "00ff", "8503 9503 9102", Models.streamOf("seika"))
                        .plug(),
                rig.device(KEYBOARD).id("1c71:c131").plug(),
                rig.device("0541 0901 a101 0a").plug());
        Desk desk = Desk.with(dot8).write("Привет");

        ModelDisplay vario = Models.baum();
        Pty port = Wiring.onPty(dot8, Wiring.usbSerialPort(rig, "ttyUSB9", "0403:fe72"), vario);
        vario.awaitText("Привет");

        assertThat(desk.openFiles())
                .filteredOn(file -> file.startsWith("/dev/pts"))
                .containsExactly(port.path().toRealPath().toString());
        assertThat(adapters).allSatisfy(adapter -> assertThat(adapter.read(1)).isEmpty());
        assertThat(others).allSatisfy(device -> assertThat(device.opens()).isZero());
    }

    @Test
    void aDisplayOnAStockChipWorksOnceItsPortIsNamed() throws Exception {
        ModelDisplay reader = Models.baum();
        Wiring.onPty(dot8, Wiring.usbSerialPort(HidRig.under(dot8), "ttyUSB0", "1a86:7523"), reader);

        Desk.with(dot8, "baum@serial:/dev/ttyUSB0").write("Привет");
        reader.awaitText("Привет");
    }

    @Test
    void aDisplayThatIsBothNamedAndDetectedIsOpenedOnce() throws Exception {
        ModelDisplay vario = Models.baum();
        Pty port = Wiring.onPty(dot8, Wiring.usbSerialPort(HidRig.under(dot8), "ttyUSB0", "0403:fe72"), vario);
        Path alias = Files.createSymbolicLink(dot8.file("by-id"), port.path().toRealPath());

        Desk.with(dot8, "auto", "baum@serial:" + alias).write("Привет");
        vario.awaitText("Привет");
        assertThat(dot8.run("devices").succeeded()).containsOnlyOnce("baum@").contains(alias.toString());
    }

    @Test
    void aNamedNodeThatIsNoDisplayIsLeftClosed() throws Exception {
        ScriptedHid keyboard = HidRig.under(dot8).device(KEYBOARD).plug(4);

        dot8.serve("--display", "baum@hid:/dev/hidraw4").awaitError("does not describe itself as a baum display");
        assertThat(keyboard.opens()).isZero();
    }

    @Test
    void ofTwoInterfacesOnlyTheMakersIsOpened() throws Exception {
        HidRig rig = HidRig.under(dot8);
        ModelDisplay brailliant = Models.brailliantHid();
        ScriptedHid standard = rig.device(StandardDisplay.DESCRIPTOR)
                .id("1c71:c131")
                .set("serial", "A1")
                .plug();
        Wiring.onHid(rig, "1c71:c131", "9300", "8505 952b 9102", brailliant)
                .set("serial", "A1")
                .set("interface", "1")
                .plug();
        var secondUnit = new StandardDisplay(rig.device(StandardDisplay.DESCRIPTOR)
                .id("1c71:c131")
                .set("serial", "B2")
                .plug());

        Desk.with(dot8).write("Привет");
        brailliant.awaitText("Привет");
        secondUnit.awaitText("Привет");
        assertThat(standard.opens()).isZero();
    }

    @Test
    void aBootLogIsNoDisplayAndGivesNoKeys() throws Exception {
        ModelDisplay board = new ModelDisplay(40, "", "");
        Pty port = Wiring.onPty(dot8, dot8.file("board"), board);
        StandardDisplay real = HidRig.under(dot8).display();
        Desk desk = Desk.with(dot8, "handytech@serial:" + port.path(), "auto").write("Привет");
        real.awaitText("Привет");

        port.write("ets Jun  8 2016 00:22:57\r\nrst:0x1 (POWERON_RESET),boot:0x13\r\n".getBytes(US_ASCII));
        board.send("fe 74"); // A Braille Star's whole answer, by chance.
        port.write("\u001b[0;32mI (29) boot: ESP-IDF v5.1 2nd stage bootloader\u001b[0m\r\n".getBytes(US_ASCII));
        desk.daemon().awaitError("answers as a handytech display");
        real.tap("PanLeft");

        assertThat(desk.nextKey()).isEqualTo(Desk.PAN_LEFT);
        assertThat(desk.daemon().err()).containsOnlyOnce("is ready at");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "baum@serial:port"})
    void aSecondDaemonIsToldThatTheDisplayIsTaken(String spec) throws Exception {
        StandardDisplay standard = HidRig.under(dot8).display();
        ModelDisplay vario = Models.baum();
        Wiring.onPty(dot8, dot8.file("port"), vario);
        Desk desk = Desk.with(dot8, "auto", "baum@serial:port");

        dot8.with(Map.of("DOT8_SOCKET", dot8.file("other").toString()));
        Program.Result second = dot8.run("serve", "--brlapi", "off", "--state-dir", "other-state", "--display", spec);

        assertThat(second.status()).isEqualTo(1);
        assertThat(second.err()).contains("is taken");
        desk.write("Всё ещё мой");
        standard.awaitText("Всё ещё мой");
        vario.awaitText("Всё ещё мой");
    }

    @Test
    void clientsSeeOnlyTheCellsThatADisplayOffers() throws Exception {
        ScriptedHid wide = HidRig.under(dot8)
                .device("0541 0901 a101 0902 a102 8501 7508 0903 9550 9102 8502 0905 9501 8102 c0 c0")
                .plug();
        Desk desk = Desk.with(dot8);
        desk.daemon().awaitError("cells: 80");

        wide.send(bytes("02 3c"));
        Eventually.holds(() ->
                assertThat(desk.reader().run("list(c.getParameter(6, 0, 1))")).isEqualTo("[60, 1]"));
        assertThat(wide.outputs()).isNotEmpty().allMatch(report -> report.length == 81);
    }
}
