package org.dot8.service.daemon.brlapi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.ScreenReader;
import org.dot8.service.rig.StandardDisplay;
import org.dot8.testing.Eventually;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The stock Orca and xbrlapi, on a GTK window. */
class OrcaIT {
    private static final String FIRST_40 = "Привет, мир. Съешь же ещё этих мягких фр";
    private static final String TEXT = FIRST_40 + "анцузских булок, да выпей чаю.";

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @Test
    void readsPansRoutesAndTypes() throws Exception {
        ScreenReader.Socket socket = ScreenReader.Socket.unused(dot8);
        StandardDisplay display = HidRig.under(dot8).display();
        dot8.serve("--brlapi", socket.address());
        dot8.with(Map.of("BRLAPI_HOST", socket.host(), "LD_PRELOAD", ""));
        Program session =
                dot8.startTool(Dot8.CHECKOUT.resolve("rigs/orca/session").toString(), "-t", "200", TEXT);
        String screen = session.awaitOutput("READY").out().replaceAll("(?s).*READY (:\\d+).*", "$1");

        // The cursor adds dot 8 to the capital П.
        String start = "⣏" + Standard.cells(FIRST_40.substring(1));
        Eventually.holds(() -> assertThat(display.cells()).isEqualTo(start));
        // Orca announces the window after the text, and then goes back to it.
        Eventually.holds(() -> {
            display.route(8);
            Thread.sleep(300);
            assertThat(session.out()).contains("CARET 8\n");
        });
        Eventually.holds(() -> assertThat(display.cells()).startsWith(Standard.cells("Привет, ") + "⣍"));
        display.tap("PanRight");
        Eventually.holds(() -> assertThat(display.cells()).contains(Standard.cells("булок, да выпей чаю.")));

        dot8.with(Map.of("DISPLAY", screen)).startTool("xbrlapi", "--quiet", "--no-daemon");
        Eventually.holds(() -> assertThat(dot8.run("status").out()).contains("connected: 2"));
        // Nothing tells when xbrlapi has asked for keys, except that one arrives.
        Eventually.holds(() -> {
            display.tap("Space");
            Thread.sleep(500);
            assertThat(session.out()).contains("TEXT Привет,  ");
        });
        type(display, session, " Ёмир", "Dot1", "Dot6", "Dot7");
        type(display, session, " Ёжмир", "Dot2", "Dot4", "Dot5");
        type(display, session, " Ёжbмир", "Dot1", "Dot2", "Dot8");
        display.tap("Dot7");
        type(display, session, " Ёж1мир", "Dot2");

        // Orca selects from one routing key to the other, and typing replaces that.
        Eventually.holds(() -> assertThat(display.cells()).contains(Standard.cells("Привет,")));
        display.device().send(StandardDisplay.routingReport(1, 5));
        display.hold();
        // It copies too, and xbrlapi passes that on. No key is sent meanwhile, since xbrlapi may overlook it then.
        var other = new ScreenReader(dot8, List.of(), socket.host(), "none");
        other.nextAnswer();
        Eventually.holds(() -> assertThat(other.run("c.getParameter(19, 0, 1)")).isEqualTo("'риве'"));
        display.tap("Space", "Dot2", "Dot5", "Dot6");
        session.awaitOutput("TEXT Пт, ");
        // Control with the Cyrillic а selects all.
        display.tap("Space", "Dot3", "Dot8");
        display.tap("Dot1");
        display.tap("Space", "Dot4", "Dot8");
        type(display, session, "TEXT B\n", "Dot1", "Dot2", "Dot8");
    }

    private static void type(StandardDisplay display, Program session, String result, String... keys) {
        display.tap(keys);
        session.awaitOutput(result);
    }
}
