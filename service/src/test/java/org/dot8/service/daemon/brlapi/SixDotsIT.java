package org.dot8.service.daemon.brlapi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.RawSocket;
import org.dot8.service.rig.ScreenReader;
import org.dot8.service.rig.StandardDisplay;
import org.dot8.tables.Cells;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The real libbrlapi, the daemon, liblouis in its child process, and a display on the real hid4java. */
class SixDotsIT {
    private static final long PAN_RIGHT = 0x20000018;
    private static final long ROUTE = 0x20010000;
    private static final String HOUSE_25 = "145 135 134 0 3456 12 15";

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    private StandardDisplay display;
    private Program daemon;
    private ScreenReader reader;

    @Test
    void readsRoutesPansAndTypesInTheLiteraryCode() throws Exception {
        serve("table = 'literary'");
        assertThat(dot8.run("status").succeeded()).contains("literary");
        reader.run("c.writeText('дом 25', 6)");
        awaitDots("145 135 134 0 3456 12 1578");
        display.route(6);
        assertThat(reader.nextKey()).isEqualTo(ROUTE + 5);

        reader.write("1 ".repeat(19) + "я");
        awaitDots("3456 1 0 ".repeat(13) + "3456");
        display.tap("PanRight");
        awaitDots("1 0 " + "3456 1 0 ".repeat(5) + "1246");
        display.route(17);
        display.tap("PanRight");
        assertThat(keys(2)).containsExactly(ROUTE + 38, PAN_RIGHT);

        type(HOUSE_25 + " 0");
        assertThat(keys(7)).containsExactly(0x1000434L, 0x100043EL, 0x100043CL, 0x20L, 0x32L, 0x35L, 0x20L);
    }

    @Test
    void aChildThatStopsOrDiesGivesWayToEightDotsAndComesBack() throws Exception {
        serve("table = 'literary'");
        for (String signal : List.of("-STOP", "-KILL")) {
            reader.write("дом");
            awaitDots("145 135 134");
            ProcessHandle child = children().get(0);
            dot8.startTool("sh", "-c", "kill " + signal + " " + child.pid())
                    .finish()
                    .succeeded();
            int before = display.device().outputs().size();
            reader.write("дом 25");
            display.tap("PanRight");
            assertThat(reader.nextKey()).isEqualTo(PAN_RIGHT);
            awaitDots(HOUSE_25);
            if (signal.equals("-STOP")) {
                assertThat(display.device().outputs().stream().skip(before))
                        .anyMatch(
                                report -> Cells.of(report).slice(1, 7).toDots().equals("145 135 134 0 23 26"));
            }
            assertThat(child.isAlive()).isFalse();
        }
        List<ProcessHandle> last = children();
        assertThat(daemon.terminate().err()).contains("liblouis").doesNotContain("дом");
        Eventually.holds(() -> assertThat(last).noneMatch(ProcessHandle::isAlive));
    }

    @Test
    void aKeySwitchesTheCodeAndOnlyThenIsThereAChild() throws Exception {
        serve("");
        reader.write("дом 25");
        display.awaitText("дом 25");
        assertThat(children()).isEmpty();
        display.tap("Space", "Dot1", "Dot2", "Dot4", "Dot5");
        type("3456 1");
        assertThat(reader.nextKey()).isEqualTo('1');
        awaitDots(HOUSE_25);
        display.tap("Space", "Dot1", "Dot2", "Dot4", "Dot5");
        display.awaitText("дом 25");

        Files.writeString(dot8.file("dot8.toml"), "table = 'louis:absent.ctb'");
        assertThat(dot8.run("reload").failed(1)).contains("dot8.toml", "absent.ctb");
        Files.writeString(dot8.file("dot8.toml"), "");
        dot8.run("reload").succeeded();
        Eventually.holds(() -> assertThat(children()).isEmpty());
    }

    @Test
    void aShownTextKeepsTheCodeThatWasNamedForItOrFollowsTheKey() throws Exception {
        serve("");
        try (var control = new RawSocket(dot8.socket())) {
            control.call("show", Map.of("text", "дом 25", "table", "literary"));
            awaitDots(HOUSE_25);
            display.tap("Space", "Dot1", "Dot5");
            Eventually.holds(() -> assertThat(children()).isEmpty());
            control.call("show", Map.of("text", "дом 25"));
            display.awaitText("дом 25");
        }
        display.tap("Space", "Dot1", "Dot2", "Dot4", "Dot5");
        awaitDots(HOUSE_25);
    }

    @Test
    void modifiersSelectionRepeatAndLearning() throws Exception {
        serve("");
        reader.write("текст");
        display.awaitText("текст");
        display.tap("Space", "Dot3", "Dot8");
        type("14 148");
        display.tap("Space", "Dot2", "Dot5", "Dot6");
        display.device().send(StandardDisplay.routingReport(2, 7));
        display.hold();
        assertThat(keys(5)).containsExactly(0x4_0000_0063L, 0x63L, 0xFFFFL, 0x20020002L, 0x20050007L);

        display.tap("Space", "Dot1", "Dot2", "Dot3", "Dot7", "Dot8");
        display.tap("JoystickUp");
        display.awaitText("JoystickUp: line-up, previous line");
        display.tap("Space", "Dot1", "Dot2", "Dot3", "Dot7", "Dot8");
        display.awaitText("текст");

        display.hold("PanRight");
        assertThat(keys(5)).containsOnly(PAN_RIGHT);
    }

    @Test
    void aClientThatComesBeforeTheDisplayIsToldTheLastOnesSize() throws Exception {
        ScreenReader.Socket socket = ScreenReader.Socket.unused(dot8);
        String state = dot8.file("state").toString();
        Program first = dot8.serve("--state-dir", state, "--display", "virtual?cells=80", "--brlapi", "off");
        Eventually.holds(
                () -> assertThat(dot8.file("state/display-size")).content().contains("80 1"));
        first.terminate().succeeded();
        dot8.serve(
                "--state-dir", state, "--display", "baum@serial:" + dot8.file("absent"), "--brlapi", socket.address());
        assertThat(ScreenReader.enter(dot8, socket).run("c.displaySize")).isEqualTo("(80, 1)");
    }

    private void serve(String configuration) throws IOException {
        ScreenReader.Socket socket = ScreenReader.Socket.unused(dot8);
        display = HidRig.under(dot8).display();
        Files.writeString(dot8.file("dot8.toml"), configuration);
        daemon = dot8.serve("--config", "dot8.toml", "--brlapi", socket.address());
        reader = ScreenReader.enter(dot8, socket);
    }

    private List<ProcessHandle> children() {
        return daemon.process().children().toList();
    }

    private void type(String cells) {
        for (String dots : cells.split(" ", -1)) {
            display.tap(Stream.of(dots.split(""))
                    .map(dot -> dot.equals("0") ? "Space" : "Dot" + dot)
                    .toArray(String[]::new));
        }
    }

    private List<Long> keys(int count) throws IOException {
        var keys = new ArrayList<Long>();
        while (keys.size() < count) {
            keys.add(reader.nextKey());
        }
        return keys;
    }

    private void awaitDots(String dots) {
        Eventually.holds(
                () -> assertThat(Cells.fromUnicode(display.cells()).toDots().replaceFirst("( 0)+$", ""))
                        .isEqualTo(dots));
    }
}
