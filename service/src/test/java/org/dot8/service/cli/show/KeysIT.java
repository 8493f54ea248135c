package org.dot8.service.cli.show;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Map;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.ScreenReader;
import org.dot8.service.rig.StandardDisplay;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The user's own bindings, {@code dot8 watch} and {@code dot8 press}. */
class KeysIT {
    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @Test
    void watchNamesCellsLettersKeysAndCommands() throws Exception {
        dot8.serve("--display", "virtual?cells=4");
        dot8.run("show", "Ёж и Cat").succeeded();
        Program patterns = dot8.start("watch").awaitOutput(Standard.cells("Ёж и") + "\nЁж и\n");
        Program dots = dot8.start("watch", "--to", "dots").awaitOutput("167 245 0 24\nЁж и\n");
        Program json = dot8.start("watch", "--json").awaitOutput("\"letters\":\"Ёж и\"");

        assertThat(dot8.run("press", "Dot8", "Dot9").failed(2)).contains("no key \"Dot9\"");
        dot8.run("press", "dot5+space", "Dot1+Dot2", "Route3", "Route4", "Top+Tab")
                .succeeded();

        patterns.awaitOutput("Ёж и\nKey Space+Dot5: pan-right\n" + Standard.cells("Cat ") + "\nCat\n"
                + "Key Dot1+Dot2: dots-12\nKey Route3: route-3\n");
        patterns.awaitOutput("Key Tab+Top: none\n");
        dots.awaitOutput("1478 18 23458\nCat\n");
        json.awaitOutput("{\"keys\":\"Space+Dot5\",\"command\":\"pan-right\",\"event\":\"key\"}");
    }

    @Test
    void aScreenReaderCanBeTriedWithoutHardwareAndSharesTheDisplayWithAText() throws Exception {
        var socket = ScreenReader.Socket.unused(dot8);
        Program daemon = dot8.serve("--display", "virtual", "--brlapi", socket.address());
        ScreenReader reader = ScreenReader.enter(dot8, socket).write("стол");
        daemon.awaitOutput("стол");
        dot8.run("show", "один\nдва").succeeded();
        Program watch = dot8.start("watch").awaitOutput("один");

        dot8.run("press", "pan-right", "reader", "Route2", "reader").succeeded();

        // BRLAPI_KEY_TYPE_CMD | BRLAPI_KEY_CMD_ROUTE, and the cell.
        assertThat(reader.nextKey()).isEqualTo(0x2001_0002L);
        watch.awaitOutput("Key Reader: reader\n" + Standard.cells("стол", 40));
        watch.awaitOutput("Key Reader: reader\n" + Standard.cells("два", 40));
    }

    @Test
    void theVirtualDisplayStaysOutOfTheJournal() throws Exception {
        String asSystemdDoes =
                "JOURNAL_STREAM=$(stat -L -c %d:%i /proc/$$/fd/1) exec \"$0\" serve --brlapi off --display virtual";
        Program daemon = dot8.startTool("bash", "-c", asSystemdDoes, Dot8.LAUNCHER.toString())
                .awaitError("dot8 is ready");

        dot8.run("show", "secret").succeeded();
        dot8.start("watch").awaitOutput("secret");

        assertThat(daemon.terminate().succeeded()).isEmpty();
    }

    @Test
    void theConfigurationOverridesAFamilysMapAndIsReloaded() throws Exception {
        StandardDisplay display = HidRig.under(dot8).display();
        configure("[keys.hid-braille]\nPanRight = 'none'\n'Dot1+PanLeft' = 'bottom'\n");
        dot8.serve();
        dot8.run("show", "one\ntwo\nthree").succeeded();
        display.awaitText("one");
        Program watch = dot8.start("watch").awaitOutput("one");

        display.tap("PanRight");
        display.tap("PanLeft", "Dot1");
        watch.awaitOutput("Key PanRight: none\nKey PanLeft+Dot1: bottom\n");
        display.tap("PanLeft");
        display.awaitText("two");

        configure("[keys.hid-braille]\nPanRight = 'top'\n");
        dot8.run("reload").succeeded();
        display.tap("PanRight");
        display.awaitText("one");
        assertThat(dot8.run("press", "top").failed(1)).contains("no virtual display");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            D99 = 'top'     | There is no key "D99"
            D3 = 'jump'     | There is no command "jump"
            'd2+d1' = 'top' | bound twice
            [keys.braun]    | There is no display driver "braun"
            """)
    void aMistakeIsNamedWithItsLine(String line, String cause) throws Exception {
        configure("[keys.baum]\n'D1+D2' = 'top'\n" + line + "\n");

        assertThat(dot8.run("serve", "--brlapi", "off", "--display", "virtual").failed(1))
                .contains("dot8.toml, line 3: ", cause);
    }

    private void configure(String toml) throws Exception {
        dot8.with(Map.of(
                "DOT8_CONFIG", Files.writeString(dot8.file("dot8.toml"), toml).toString()));
    }
}
