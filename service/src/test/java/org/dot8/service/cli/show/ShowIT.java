package org.dot8.service.cli.show;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.StandardDisplay;
import org.dot8.testing.Eventually;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code dot8 show}, with displays on the virtual HID bus behind the unmodified hid4java. */
class ShowIT {
    private static final String GREETING = "Привет, World 2026";

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    private HidRig bus;

    @BeforeEach
    void startTheBus() throws IOException {
        bus = HidRig.under(dot8);
    }

    @ParameterizedTest(name = "{0}, daemon: {1}")
    @CsvSource({"koi8-n1, false", "koi8-n1, true", "utf-8, false", "utf-8, true"})
    void realRussianTextArrivesAsTheStandardsCells(String encoding, boolean daemon) throws Exception {
        List<String> lines = Standard.fortunes().subList(0, 30);
        String text = String.join("\n", lines);
        Files.write(dot8.file("book"), encoding.equals("utf-8") ? text.getBytes(UTF_8) : Standard.koi8n1(text));
        StandardDisplay display = bus.display();
        if (daemon) {
            serve();
        }

        Program show = dot8.start("show", "--file", "book", "--encoding", encoding);

        for (String window : windows(lines)) {
            display.awaitText(window);
            display.tap("PanRight");
        }
        display.tap("Space", "Dot1", "Dot5");
        assertThat(show.finish().succeeded()).isEmpty();
    }

    @Test
    void aShortTextStaysOnTheDisplayAfterTheCommand() throws Exception {
        StandardDisplay display = bus.display();

        assertThat(dot8.run("show", GREETING)).isEqualTo(new Program.Result(0, "", ""));

        assertThat(display.cells()).isEqualTo(Standard.cells(GREETING, 40));
    }

    @Test
    void theDaemonPansATextWhoseSenderHasGone() throws Exception {
        StandardDisplay display = bus.display();
        serve();

        dot8.runWithInput(Standard.koi8n1("Ёлка № 1\nвторая строка"), "show", "--encoding", "koi8-n1")
                .succeeded();
        display.awaitText("Ёлка № 1");
        display.tap("PanRight");
        display.awaitText("вторая строка");

        String request = "{'jsonrpc':'2.0','id':1,'method':'show','params':{'encoding':'koi8-n1','bytes':'%s'}}"
                .formatted(Base64.getEncoder().encodeToString(Standard.koi8n1(GREETING)))
                .replace('\'', '"');
        dot8.startTool("socat", "-,ignoreeof", "UNIX-CONNECT:" + dot8.socket())
                .sendLine(request)
                .awaitOutput("\"displays\":1");
        display.awaitText(GREETING);
    }

    @Test
    void aUsersOwnTableWorksThroughTheDaemon() throws Exception {
        Files.writeString(dot8.file("own.table"), "dot8-table 1\nextends gost\nshow ♥ 12378\n");
        StandardDisplay display = bus.display();
        serve();

        dot8.run("show", "--table", "./own.table", "да ♥\nнет").succeeded();

        Eventually.holds(() -> assertThat(display.cells()).startsWith(Standard.cells("да ") + "⣇⠀"));
        display.tap("PanRight");
        display.awaitText("нет");
    }

    @Test
    void withNoDisplayTheVirtualOneIsDrawnAndNamed() throws Exception {
        var expected = new Program.Result(
                0,
                Standard.cells(GREETING, 40) + "\n" + GREETING + "\n",
                "No Braille display is connected, so this is the virtual one.\n");
        assertThat(dot8.run("show", "Привет,", "World 2026")).isEqualTo(expected);

        dot8.serve();
        assertThat(dot8.run("show", GREETING)).isEqualTo(expected);
        bus.display().awaitText(GREETING);
    }

    @Test
    void theTerminalGetsEveryWindowOfAText() throws Exception {
        assertThat(dot8.run("show", "--display", "virtual?cells=8", GREETING)
                        .succeeded()
                        .lines())
                .containsExactly(
                        Standard.cells("Привет,", 8),
                        "Привет,",
                        Standard.cells("World", 8),
                        "World",
                        Standard.cells("2026", 8),
                        "2026");
    }

    @Test
    void aBrfFileIsCellsAlready() throws Exception {
        Files.writeString(dot8.file("BOOK.BRF"), "AB3 a{[");

        assertThat(dot8.run("show", "--file", "BOOK.BRF").succeeded()).startsWith("⠁⠃⠒⠀⠁⠪⠪⠀");
    }

    @Test
    void aLargeFileIsResumedAfterASignal() throws Exception {
        try (var book = Files.newBufferedWriter(dot8.file("book"))) {
            for (int line = 1; line <= 200_000; line++) {
                book.write("Строка " + line + "\r\n");
            }
        }
        dot8.start("show", "--file", "book")
                .sendLine("bottom\nline-up\nline-down\nline-up\npan-left\nnonsense")
                .awaitOutput("Строка 199998")
                .awaitError("Ctrl+D ends.\nEnter pans on")
                .terminate();

        Program.Result again = dot8.runWithInput("\ntop\n".getBytes(UTF_8), "show", "--file", "./book");

        assertThat(again.err()).contains("where you left off");
        assertThat(again.succeeded().lines().filter(line -> line.startsWith("С")))
                .containsExactly("Строка 199998", "Строка 199999", "Строка 1");
    }

    @Test
    void eachMistakeGetsOneSentence() throws Exception {
        Files.write(dot8.file("broken"), new byte[] {'a', 'b', (byte) 0xFF});

        assertThat(dot8.run("show", "--file", "broken", "--encoding", "utf-8", "--display", "virtual")
                        .failed(1))
                .contains("broken", "offset 2");
        assertThat(dot8.run("show", "--file", "nothing").failed(1)).contains("nothing");
        assertThat(dot8.run("show", "--file", ".").failed(1)).contains("is a folder");
        assertThat(dot8.run("show", "--file", "broken", "a").failed(2)).contains("give one of them");
        assertThat(dot8.run("show", "--display", "hid-braille@hid", "a").failed(1))
                .contains("is not connected");
        bus.display().device().set("openerror", "EACCES");
        assertThat(dot8.run("show", "a").failed(1)).contains("is denied");
    }

    private void serve() throws IOException {
        dot8.serve();
        Eventually.holds(() -> assertThat(dot8.run("status").succeeded()).contains("40 cells"));
    }

    /** Fills 40 cells with as many words as fit. */
    private static List<String> windows(List<String> lines) {
        var windows = new ArrayList<String>();
        for (String line : lines) {
            String window = "";
            for (String word : line.split(" ", -1)) {
                if (window.length() + 1 + word.length() > 40) {
                    windows.add(window);
                    window = "";
                }
                window = (window + " " + word).strip();
            }
            windows.add(window);
        }
        return windows;
    }
}
