package org.dot8.service.displays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dot8.service.displays.ModelDisplay.bytes;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.Pty;
import org.dot8.service.rig.RawSocket;
import org.dot8.service.rig.ScriptedHid;
import org.dot8.service.rig.StandardDisplay;
import org.dot8.service.rig.UsbRig;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Devices that are late, refuse things, or are not what their protocol says. */
class AwkwardDevicesIT {
    private static final String BRAILLE_SENSE_6 = "plug 045e 930a 0 81 01 2 210";

    /** The third scroll key, which is "right down" in the Edge's order and "right up" on an older Sense. */
    private static final String SCROLL_KEY_18 = "fa 01 01 00 00 00 04 00 fb fb";

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @Test
    void anAlvaThatRefusesItsKeyboardSettingShowsItsLine() throws Exception {
        ModelDisplay alva = Models.alvaHid();
        ScriptedHid device = Wiring.onHid(
                        HidRig.under(dot8), "0798:0699", "00ff", "8502 952a 9102 8505 9506 b102 8506 9501 b102", alva)
                .feature(bytes("05 00*5 28"))
                .feature(bytes("06 08"))
                .refuseSettings()
                .plug();

        Desk desk = Desk.with(dot8).write("Привет");
        alva.awaitText("Привет");
        desk.daemon().awaitError("refused an optional setting");
        alva.panRight();

        assertThat(desk.nextKey()).isEqualTo(Desk.PAN_RIGHT);
        assertThat(device.opens()).isEqualTo(2);
        assertThat(desk.daemon().terminate().err()).doesNotContain("WARN");
    }

    @Test
    void aSilentAndAGarbledDeviceAreEachNamedOnceAfterTheStartAndByTheDoctor() throws Exception {
        ModelDisplay silent = new ModelDisplay(40, "", "");
        Wiring.onPty(dot8, dot8.file("silent"), silent);
        Wiring.onPty(dot8, dot8.file("modem"), new ModelDisplay(40, "", "").answers("1b 00 00", "45 52 52"));

        // A HIMS is given six seconds, so that even on a busy machine a start that waited would come second.
        Program daemon = dot8.serve("--display", "hims@serial:silent", "--display", "humanware@serial:modem");
        assertThat(daemon.err()).doesNotContain("hims");
        daemon.awaitError("answers as a hims display");

        assertThat(dot8.run("doctor").out())
                .contains(
                        "silent answers as a hims display; switch it on",
                        "modem answers as a humanware display, though something there talks");
        assertThat(daemon.terminate().err().lines().filter(line -> line.contains("WARN")))
                .hasSize(2);
    }

    @Test
    void showWithoutADaemonIsJoinedByADisplayThatAnswersLater() throws Exception {
        ModelDisplay vario = Models.baum();
        ModelDisplay late = Models.streamOf("hims");
        Wiring.onPty(dot8, dot8.file("vario"), vario);
        Pty silent = dot8.adopt(new Pty(dot8.file("silent")));
        Files.writeString(
                dot8.file("dot8.toml"), "version = 1\ndisplays = [\"hims@serial:silent\", \"baum@serial:vario\"]\n");
        dot8.with(Map.of("DOT8_CONFIG", "dot8.toml"));

        // The text is longer than the displays, so the command stays.
        dot8.start("show", "Привет\n" + "мир ".repeat(20));
        vario.awaitText("Привет");
        Wiring.attach(silent, late);

        late.awaitText("Привет");
    }

    @Test
    void aRefusalIsLoggedOnlyIfItLasts() throws Exception {
        HidRig rig = HidRig.under(dot8);
        Desk desk = Desk.with(dot8).write("Привет");
        long plugged = System.nanoTime();
        var display = new StandardDisplay(rig.device(StandardDisplay.DESCRIPTOR)
                .set("openerror", "EACCES")
                .plug());
        try (var control = new RawSocket(dot8.socket())) {
            Eventually.holds(() ->
                    assertThat(control.call("status", Map.of()).toString()).contains("is denied"));
        }
        display.device().set("openerror", "off");
        boolean lasted = Duration.ofNanos(System.nanoTime() - plugged).toSeconds() >= 2;

        display.awaitText("Привет");

        assertThat(desk.daemon().err().lines().filter(line -> line.contains("WARN")))
                .hasSizeLessThanOrEqualTo(lasted ? 1 : 0);
    }

    @Test
    void aSignalIsNoUnplug() throws Exception {
        StandardDisplay display = HidRig.under(dot8).display();
        Desk desk = Desk.with(dot8).write("Привет");
        display.awaitText("Привет");

        // The JVM catches and ignores SIGPIPE. Sent to a thread's own number, it interrupts that thread.
        String signal =
                "for t in $(grep -l display-reader /proc/$0/task/*/comm | cut -d/ -f5); do kill -PIPE $t; echo sent; done";
        for (int round = 0; round < 5; round++) {
            assertThat(dot8.startTool(
                                    "sh",
                                    "-c",
                                    signal,
                                    "" + desk.daemon().process().pid())
                            .finish()
                            .succeeded())
                    .contains("sent");
            display.tap("PanRight");
            assertThat(desk.nextKey()).isEqualTo(Desk.PAN_RIGHT);
        }

        assertThat(display.device().opens()).isEqualTo(2);
    }

    @Test
    void aFocusMayHaveInterruptEndpointsAndIsNotReset() throws Exception {
        ModelDisplay focus = Models.streamOf("focus");
        UsbRig rig = onUsb(focus);
        rig.command("plug 0f4e 0114 0 82 01 3");

        Desk.with(dot8).write("Привет");

        focus.awaitText("Привет");
        assertThat(rig.resets()).isZero();
    }

    @Test
    void aBrailleSense6IsResetOnceForEachPluggingAndHasTheEdgesScrollKeys() throws Exception {
        ModelDisplay sense = Models.streamOf("hims");
        UsbRig rig = onUsb(sense);
        rig.command(BRAILLE_SENSE_6);
        rig.command("fickle on");
        Desk desk = Desk.with(dot8);

        Eventually.holds(() -> assertThat(rig.resets()).isOne());
        for (int resets = 1; resets <= 2; resets++) {
            rig.unplug();
            sense.connect(rig::input);
            rig.command(BRAILLE_SENSE_6);
            desk.write("Раз " + resets);
            sense.awaitText("Раз " + resets);
            assertThat(rig.resets()).isEqualTo(resets);
        }

        sense.send(SCROLL_KEY_18);
        assertThat(desk.nextKey()).isEqualTo(Desk.PAN_RIGHT);
    }

    @Test
    void aHimsOnASerialPortGoesByItsUsbIdOrItsSpec() throws Exception {
        ModelDisplay emotion = Models.streamOf("hims");
        ModelDisplay sense = Models.streamOf("hims");
        Wiring.onPty(dot8, Wiring.usbSerialPort(HidRig.under(dot8), "ttyACM0", "1a86:55d3"), emotion);
        Pty radio = Wiring.onPty(dot8, dot8.file("rfcomm"), sense);

        Desk desk = Desk.with(dot8, "hims@serial:/dev/ttyACM0", "hims@serial:" + radio.path() + "?model=sense6");

        desk.daemon().awaitError("eMotion is ready").awaitError("BrailleSense 6 is ready");
        for (ModelDisplay display : List.of(emotion, sense)) {
            display.send(SCROLL_KEY_18);
            assertThat(desk.nextKey()).isEqualTo(Desk.PAN_RIGHT);
        }
    }

    private UsbRig onUsb(ModelDisplay model) throws IOException {
        UsbRig rig = UsbRig.around(dot8);
        model.connect(rig::input);
        rig.onOutput(model::receive);
        return rig;
    }
}
