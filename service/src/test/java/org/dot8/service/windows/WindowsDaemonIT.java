package org.dot8.service.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.dot8.service.displays.ModelDisplay;
import org.dot8.service.displays.Models;
import org.dot8.service.displays.Wiring;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.Pty;
import org.dot8.service.rig.ScreenReader;
import org.dot8.service.rig.StandardDisplay;
import org.dot8.testing.Eventually;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The daemon of the zip, with a client that does what NVDA does. */
class WindowsDaemonIT {
    private static final long PAN_RIGHT = 0x2000_0018;
    private static final String WM_DEVICECHANGE = "0x219";

    @RegisterExtension
    @Order(1)
    final Dot8 dot8 = new Dot8();

    @RegisterExtension
    @Order(2)
    final Wine wine = new Wine(dot8);

    @Test
    void aScreenReaderReachesADisplayOnAComPortThatComesAndGoes() throws Exception {
        wine.serve("--display", "baum@serial:COM19").awaitError("COM19 is not connected");
        ScreenReader reader = wine.screenReader().write("Привет");

        for (int plugging = 0; plugging < 2; plugging++) {
            ModelDisplay display = Models.streamOf("baum");
            try (Pty port = wine.comPort("com19")) {
                Wiring.attach(port, display);
                wine.probe("tell", "", WM_DEVICECHANGE, "7");
                display.awaitText("Привет");
                display.panRight();
                assertThat(reader.nextKey() & 0xFFFF_FFFFL).isEqualTo(PAN_RIGHT);
            }
        }
    }

    @Test
    void aHidDisplayIsFoundWhenItIsPluggedInAndOpenedAgainAfterSleep() throws Exception {
        useHidapi();
        Program daemon = wine.serve();
        wine.screenReader().write("Ёж");

        StandardDisplay display = plugDisplay();
        display.awaitText("Ёж");

        int writes = display.device().outputs().size();
        wine.probe("tell", "", "0x218", "0x12");
        Eventually.holds(() -> assertThat(display.device().outputs()).hasSizeGreaterThan(writes));
        display.awaitText("Ёж");
        assertThat(daemon.err()).containsOnlyOnce("is ready at hid:1209:0001");

        dot8.with(Map.of("DOT8_SOCKET", "second"));
        assertThat(wine.run("serve", "--state-dir", "second", "--brlapi", "off").err())
                .contains("1209:0001 is taken");
    }

    @Test
    void aHumanWareDisplayGetsItsCellsAsWindowsNeeds() throws Exception {
        useHidapi();
        ModelDisplay model = Models.brailliantHid();
        dot8.adopt(Wiring.onHid(
                        wine.prefix().bus(),
                        "1c71:c131",
                        "9300",
                        "8501 0902 9526 b102 8504 0903 952d 8102 8505 0904 952b 9102",
                        model))
                .feature(HexFormat.of().parseHex("01" + "00".repeat(38)))
                .plug();
        wine.serve("--display", "humanware@hid:1c71:c131").awaitError("is ready at hid:1c71:c131");

        wine.run("show", "Привет").succeeded();

        model.awaitText("Привет");
    }

    @Test
    void whatTheScreenReaderIgnoresIsTypedIntoTheWindowInFront() throws Exception {
        useHidapi();
        StandardDisplay display = plugDisplay();
        wine.serve("--display", "hid-braille@hid", "--display", "virtual");
        ScreenReader nvda = wine.screenReader();
        nvda.run("c.ignoreKeys(brlapi.rangeType_type, [brlapi.KEY_TYPE_SYM])");
        nvda.write("Ёж");
        display.awaitText("Ёж");
        Program window = wine.startProbe("keys").awaitOutput("ready");

        wine.run("press", "Dot1").succeeded();
        display.tap("Dot1", "Dot6", "Dot7");
        display.tap("Space");
        display.tap("Space", "Dot3");
        display.tap("Space", "Dot3", "Dot8");
        display.tap("Dot1", "Dot4");

        Eventually.holds(() -> assertThat(window.out().lines())
                .containsExactly(
                        "ready",
                        "Ё",
                        "down 20",
                        "up 20",
                        "down 25e",
                        "up 25e",
                        "down 11",
                        "down 43",
                        "up 43",
                        "up 11"));
    }

    @Test
    void sixDotsComeFromAChildProcess() throws Exception {
        Program daemon = wine.serve("--display", "virtual", "--table", "literary");

        wine.screenReader().write("ёж 5");

        daemon.awaitOutput("⠡⠚⠀⠼⠑");
    }

    @Test
    void thePipesAndTheQueueAreClosedToOtherUsers() throws Exception {
        dot8.with(Map.of("DOT8_SOCKET", ""));
        wine.serve("--display", "virtual", "--embosser", "main=index-v5@file:out");
        String owner = "(A;;FA;;;" + Wine.SID + ")";

        assertThat(wine.probe("access", "\\\\.\\pipe\\dot8-" + Wine.SID).strip())
                .matches("D:P?\\Q" + owner + "\\E");
        assertThat(wine.probe("access", "\\\\.\\pipe\\BrlAPI0").strip()).matches("D:P?\\Q" + owner + "(A;;FA;;;SY)\\E");
        assertThat(wine.probe("access", "state\\spool")).contains(Wine.SID).doesNotContain(";WD)");
        assertThat(wine.run("serve", "--state-dir", "second").failed(1)).contains("taken by another dot8");
        dot8.with(Map.of("DOT8_SOCKET", "second"));
        assertThat(wine.run("serve", "--state-dir", "second").failed(1)).contains("pipe:BrlAPI0 is taken");
    }

    @Test
    void aKilledDaemonNeitherLosesAJobNorSendsOneTwice() throws Exception {
        String[] serve = {"--display", "virtual", "--embosser", "main=index-v5@file:cable\\out"};
        Files.writeString(dot8.file("1.txt"), "Первый");
        Files.writeString(dot8.file("2.txt"), "Второй");
        for (String text : List.of("1.txt", "2.txt")) {
            dot8.run("print", text, "--embosser", "index-v5@file:expected").succeeded();
        }

        Program daemon = wine.serve(serve);
        wine.run("print", "1.txt").succeeded();
        daemon.process().destroyForcibly().waitFor();
        Files.createDirectory(dot8.file("cable"));
        daemon = wine.serve(serve);
        Eventually.holds(
                () -> assertThat(wine.run("jobs", "--json").succeeded()).contains("\"done\""));
        daemon.process().destroyForcibly().waitFor();
        wine.serve(serve);
        wine.run("print", "2.txt", "--wait").succeeded();

        assertThat(dot8.file("cable/out")).hasSameBinaryContentAs(dot8.file("expected"));
    }

    @Test
    void loggingOffStopsTheDaemonInGoodOrder() throws Exception {
        Program daemon =
                wine.serve("--display", "virtual", "--console", "auto").awaitError("Windows has no text console");
        wine.run("show", "Ёж").succeeded();
        Program watch = wine.start("watch").awaitOutput(Standard.cells("Ёж"));

        wine.probe("tell", "dot8 daemon", "0x16", "1");

        assertThat(daemon.finish().status()).isZero();
        assertThat(daemon.err()).contains("no longer in use");
        assertThat(watch.finish().err()).contains("closed the connection");
    }

    @Test
    void theDoctorKnowsOfNvdaThePipeAndLogon() throws Exception {
        Path settings = Files.createDirectories(wine.prefix().profile().resolve("AppData/Roaming/nvda"))
                .resolve("nvda.ini");
        Files.writeString(
                settings,
                "[speech]\r\n\tdisplay = x\r\n[braille]\r\n\tdisplay = baum\r\n\t[[baum]]\r\n\t\tport = COM3\r\n");
        wine.serve("--display", "baum@serial:COM77");

        Program.Result ill = wine.run("doctor");
        assertThat(ill.status()).isOne();
        assertThat(ill.out())
                .startsWith("Problem: NVDA opens displays by itself (baum)")
                .contains("COM77 is not connected", "Брайль 8\\bin\\dot8w.exe", "Good: Screen readers connected: 0");

        Files.writeString(settings, "[braille]\r\n\tdisplay = brltty\r\n");
        dot8.with(Map.of("DOT8_SOCKET", "second"));
        assertThat(wine.run("doctor").out())
                .startsWith("Problem: Another program")
                .contains("No daemon is running", "No display was found", "Good: NVDA");
    }

    private void useHidapi() {
        dot8.with(Map.of("WINEDLLOVERRIDES", wine.prefix().environment().get("WINEDLLOVERRIDES") + ";cfgmgr32=n"));
    }

    private StandardDisplay plugDisplay() throws IOException {
        StandardDisplay display = wine.prefix().bus().display();
        dot8.adopt(display.device());
        return display;
    }
}
