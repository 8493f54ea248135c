package org.dot8.service.displays;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.Pty;
import org.dot8.service.rig.ScreenReader;
import org.dot8.service.rig.ScriptedHid;
import org.dot8.service.rig.StandardDisplay;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Whatever happens to a display, its line comes back, no key sticks, and the screen reader stays connected. */
class RecoveryIT {
    private static final int REPLUGS = Integer.getInteger("dot8.replugs", 500);

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @Test
    void aDisplayReturnsUnderAnotherNameWithNoKeyStuck() throws IOException {
        StandardDisplay display = HidRig.under(dot8).display();
        Desk desk = Desk.with(dot8).write("Привет");
        display.awaitText("Привет");

        display.hold("Space", "Dot1");
        display.device().unplug();
        display.device().plug(7);
        display.awaitText("Привет");
        display.tap("PanRight");
        display.route(0);
        display.route(39);

        assertThat(List.of(desk.nextKey(), desk.nextKey(), desk.nextKey()))
                .containsExactly(Desk.PAN_RIGHT, Desk.ROUTE, Desk.ROUTE + 39);
    }

    @Test
    void aDisplayWhoseWritesFailIsOpenedAgainWithoutFillingTheLog() throws IOException {
        StandardDisplay display = HidRig.under(dot8).display();
        ScriptedHid device = display.device();
        Desk desk = Desk.with(dot8).write("До сна");
        display.awaitText("До сна");

        device.failWrites("EIO");
        desk.write("После сна");
        Eventually.holds(() -> assertThat(device.opens()).isGreaterThan(8));
        device.acceptWrites();

        display.awaitText("После сна");
        assertThat(desk.daemon().err()).containsOnlyOnce("stopped taking data");
        Eventually.holds(() -> assertThat(device.handles()).isEqualTo(2));
    }

    @Test
    void permissionMayComeLate() throws IOException {
        HidRig rig = HidRig.under(dot8);
        Desk desk = Desk.with(dot8).write("Привет");
        var display = new StandardDisplay(rig.device(StandardDisplay.DESCRIPTOR)
                .set("openerror", "EACCES")
                .plug());
        desk.daemon().awaitError("Permission to open /dev/hidraw0 is denied");

        display.device().set("openerror", "off");
        display.awaitText("Привет");
    }

    @Test
    void aSerialDisplayMayBeSwitchedOnLate() throws IOException {
        Pty port = dot8.adopt(new Pty(dot8.file("port")));
        Desk desk = Desk.with(dot8, "humanware@serial:" + port.path()).write("Привет");
        desk.daemon().awaitError("answers as a humanware display");

        ModelDisplay brailliant = Models.streamOf("humanware");
        Wiring.attach(port, brailliant);
        brailliant.awaitText("Привет");
    }

    @Test
    void eachPortBehindALinkIsOpenedAndEachOldOneClosed() throws IOException {
        Path link = dot8.file("serial/by-id/display");
        Desk desk = Desk.with(dot8, "baum@serial:" + link);
        Files.createDirectories(link.getParent());
        for (int round = 0; round < 20; round++) {
            ModelDisplay vario = Models.baum();
            desk.write("Раз " + round);
            Pty port = Wiring.onPty(dot8, link, vario);
            vario.awaitText("Раз " + round);
            port.close();
        }

        Eventually.holds(() -> assertThat(desk.openFiles()).noneMatch(file -> file.startsWith("/dev/pts")));
    }

    @Test
    void allDisplaysShowTheLineAndGiveKeysWhileOneHangs() throws IOException {
        HidRig rig = HidRig.under(dot8);
        StandardDisplay hung = rig.display();
        StandardDisplay twin = rig.display();
        ModelDisplay focus = Models.streamOf("focus");
        Pty port = Wiring.onPty(dot8, dot8.file("port"), focus);
        Desk desk = Desk.with(dot8, "auto", "focus@serial:" + port.path()).write("Привет");
        hung.awaitText("Привет");

        // Each write to the hung one takes five seconds, so waiting for it would run into the tests' limit.
        hung.device().hang();
        for (int line = 0; line < 70; line++) {
            desk.write("Строка " + line);
            twin.awaitText("Строка " + line);
            focus.awaitText("Строка " + line);
        }
        twin.tap("PanLeft");
        assertThat(desk.nextKey()).isEqualTo(Desk.PAN_LEFT);
        focus.panRight();
        assertThat(desk.nextKey()).isEqualTo(Desk.PAN_RIGHT);

        hung.device().acceptWrites();
        hung.awaitText("Строка 69");
    }

    @Test
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void unplugsDuringWritesLeaveNoThreadsOrDescriptors() throws IOException {
        StandardDisplay display = HidRig.under(dot8).display();
        Desk desk = Desk.with(dot8).write("Начало");
        display.awaitText("Начало");
        int threads = desk.threads();
        int descriptors = desk.openFiles().size();

        for (int round = 0; round < REPLUGS; round++) {
            // The write is still waiting for the device when the cable is pulled.
            display.device().hang();
            desk.write("Раз " + round);
            display.awaitText("Раз " + round);
            display.device().unplug();
            display.device().acceptWrites();
            display.device().plug(round % 3);
            display.awaitText("Раз " + round);
        }

        Eventually.holds(() -> {
            assertThat(desk.threads()).isLessThanOrEqualTo(threads);
            assertThat(desk.openFiles()).hasSizeLessThanOrEqualTo(descriptors);
        });
    }

    @Test
    void aScreenReaderThatStartsWithTheDaemonLearnsTheWidthOfASlowDisplay() throws Exception {
        Pty port = dot8.adopt(new Pty(dot8.file("port")));
        var socket = ScreenReader.Socket.unused(dot8);
        Program daemon =
                dot8.start("serve", "--display", "eurobraille@serial:" + port.path(), "--brlapi", socket.address());
        ModelDisplay esys = Models.streamOf("eurobraille");
        byte[] greeting = Stream.generate(() -> port.read(4096))
                .limit(3000)
                .filter(bytes -> bytes.length > 0)
                .findFirst()
                .orElseThrow();

        var reader = new ScreenReader(dot8, List.of(), socket.host(), "none");
        reader.send("c.displaySize");
        Thread.sleep(500);
        esys.connect(port::write);
        esys.receive(greeting);

        assertThat(reader.nextAnswer()).as(daemon.err()).isEqualTo("connected");
        assertThat(reader.nextAnswer()).isEqualTo("(80, 1)");
    }
}
