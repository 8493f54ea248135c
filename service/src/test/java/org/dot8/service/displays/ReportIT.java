package org.dot8.service.displays;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.stream.Collectors;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.Pty;
import org.dot8.service.rig.StandardDisplay;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An owner makes a report, and a maintainer replays it. */
class ReportIT {
    private static final String SECRET = "пароль";

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @Test
    void borrowsTheDaemonsDisplayAndHoldsNoneOfItsText() throws Exception {
        HidRig rig = HidRig.under(dot8);
        StandardDisplay display = rig.display();
        rig.device("0600ff 0901 a101 7508 9540 0901 8102 c0")
                .id("1209:beef")
                .set("product", "Tactus")
                .set("serial", "S3CR3T")
                .plug();
        Desk desk = Desk.with(dot8).write(SECRET);
        display.awaitText(SECRET);

        Program doctor = dot8.start("doctor", "--report", "report.txt");
        answer(display, "pan left", () -> display.tap("PanLeft"));
        answer(display, "pan right", () -> display.tap("PanRight"));
        answer(display, "route first cell", () -> display.route(0));
        answer(display, "route last cell", () -> display.route(39));
        answer(display, "press dot 1", () -> display.tap("Dot1"));
        doctor.awaitOutput("Press the space bar").sendLine("");
        answer(display, "other keys, one by one", () -> display.tap("JoystickUp"));
        assertThat(doctor.awaitOutput("JoystickUp").sendLine("").finish().succeeded())
                .contains("The report is in report.txt");

        display.awaitText(SECRET);
        display.route(5);
        assertThat(desk.nextKey()).as("the first key since before the report").isEqualTo(Desk.ROUTE + 5);
        String report = Files.readString(dot8.file("report.txt"));
        assertThat(report)
                .startsWith("dot8-report 1\n")
                .contains("id 1209:beef\nname Tactus\ndescriptor 06 00 ff 09 01 a1 01 75 08 95 40 09 01 81 02 c0\n")
                .contains(
                        "display hid-braille@hid:/dev/hidraw0\n", " ready 40x1 Example Braille 40\n", " key Route39\n")
                .contains(onTheWire("pan left"))
                .doesNotContain(SECRET, onTheWire(SECRET), "S3CR3T");
        assertThat(dot8.run("doctor", "--replay", "report.txt").succeeded()).contains("replays as reported");
    }

    @Test
    void recordsAGreetingWithNoDaemonAndAKeyThatTheDriverGetsWrong() throws Exception {
        ModelDisplay vario = Models.baum();
        Pty port = Wiring.onPty(dot8, dot8.file("port"), vario);

        Program doctor = dot8.start("doctor", "--report", "report.txt", "--display", "baum@serial:" + port.path());
        vario.awaitText("pan left");
        vario.send("1b 24 01, 1b 24 00");
        doctor.awaitOutput("pans right")
                .send("\n".repeat(6).getBytes(UTF_8))
                .finish()
                .succeeded();

        assertThat(Files.readString(dot8.file("report.txt")))
                .contains(" host 1b 15 01\n", " device 1b", " ready 40x1 VarioConnect 40\n", " key D1\n");
        Program.Result replay = dot8.run("doctor", "--replay", "report.txt");
        assertThat(replay.status()).isOne();
        assertThat(replay.out()).contains("The key that should give pan-left gives line-up.", "Problems: 1.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"focus", "hims", "papenmeier"})
    void aWorkingDisplaysReportReplays(String driver) throws Exception {
        ModelDisplay model = Models.streamOf(driver);
        Pty port = Wiring.onPty(dot8, dot8.file("port"), model);

        Program doctor = dot8.start("doctor", "--report", "report.txt", "--display", driver + "@serial:" + port.path());
        doctor.awaitOutput("pans left").sendLine("").awaitOutput("pans right");
        model.panRight();
        doctor.awaitOutput("first cell")
                .send("\n".repeat(5).getBytes(UTF_8))
                .finish()
                .succeeded();

        assertThat(Files.readString(dot8.file("report.txt"))).contains(" key ");
        assertThat(dot8.run("doctor", "--replay", "report.txt").out()).contains("replays as reported");
    }

    @Test
    void keepsTheNonsenseThatADeviceAnswersAndSaysWhyAnotherWasNotOpened() throws Exception {
        Pty port = Wiring.onPty(dot8, dot8.file("port"), new ModelDisplay(40, "", "").answers("1b 00 00", "45 52 52"));

        dot8.runWithInput(
                        "\n".repeat(7).getBytes(UTF_8),
                        "doctor",
                        "--report",
                        "report.txt",
                        "--display",
                        "humanware@serial:" + port.path(),
                        "--display",
                        "baum@serial:gone")
                .succeeded();

        assertThat(Files.readString(dot8.file("report.txt")))
                .contains(
                        " host 1b 00 00\n",
                        " device 45",
                        " problem The greeting was not answered",
                        "gone is not connected");
        assertThat(dot8.run("doctor", "--report", "no/such/folder").failed(1)).contains("no/such/folder");
        assertThat(dot8.run("doctor", "--display", "auto").failed(2)).contains("--display needs --report");
    }

    private static void answer(StandardDisplay display, String question, Runnable key) {
        display.awaitText(question);
        key.run();
    }

    private static String onTheWire(String text) {
        return Standard.cells(text, text.length())
                .chars()
                .mapToObj(cell -> "%02x".formatted(cell & 0xFF))
                .collect(Collectors.joining(" "));
    }
}
