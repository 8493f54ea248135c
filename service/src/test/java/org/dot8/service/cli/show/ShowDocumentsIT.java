package org.dot8.service.cli.show;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dot8.documents.Samples;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.StandardDisplay;
import org.dot8.testing.Eventually;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code dot8 show} with documents, and in six dots. */
class ShowDocumentsIT {
    /** "дом 25" by the Chtenie guide: 145 135 134 0 3456 12 15. */
    private static final String HOUSE_IN_SIX_DOTS = "⠙⠕⠍⠀⠼⠃⠑";

    private static final String BOOK = """
            <?xml version="1.0" encoding="utf-8"?>
            <FictionBook xmlns="http://www.gribuser.ru/xml/fictionbook/2.0"><body>
            <section><title><p>Утро</p></title><p>Мама   <emphasis>мыла</emphasis>
              раму.</p></section>
            <section><title><p>Вечер</p></title><p>дом 25</p></section>
            </body></FictionBook>""";

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @ParameterizedTest
    @ValueSource(strings = {"docx", "odt", "rtf", "html", "fb2", "epub"})
    void everyFormatShowsItsWords(String format) throws Exception {
        String lesson = Samples.lesson(dot8.file(""), format).toString();

        assertThat(letters("\n".repeat(30), "--file", lesson))
                .contains("Зимний вечер", "Буря мглою небо кроет,", "Задания", "Конец урока.");
    }

    @Test
    void aPrintedPdfAndPefCanBeRead() throws Exception {
        Files.writeString(dot8.file("letter"), "Мама мыла раму");
        dot8.run("print", "letter", "--no-page-numbers", "--indent", "0", "--output", "letter.pef")
                .succeeded();

        assertThat(show("", "--file", "letter.pef")).startsWith(Standard.cells("Мама мыла раму", 40));
        assertThat(letters("\n\n", "--file", "/usr/share/doc/debian/FAQ/debian-faq.ru.pdf.gz"))
                .anyMatch(line -> line.contains("Debian"));
    }

    @Test
    void headingsAreFoundAndThePlaceIsKeptInEitherCode() throws Exception {
        Files.writeString(dot8.file("book"), BOOK);

        assertThat(letters("next-heading\nprevious-heading\n\nnext-heading\n\n", "--file", "book"))
                .containsExactly("Утро", "Вечер", "Утро", "Мама мыла раму.", "Вечер", "дом 25");

        assertThat(show("", "--file", "book", "--table", "literary")).startsWith(HOUSE_IN_SIX_DOTS);
    }

    @Test
    void theSourceIsShownOnRequestAndHasItsOwnBookmark() throws Exception {
        Files.writeString(dot8.file("book"), BOOK);
        letters("bottom\n", "--file", "book");

        assertThat(letters("\n", "--file", "book", "--format", "text").get(0)).startsWith("<?xml");
        assertThat(letters("", "--file", "book")).containsExactly("дом 25");
    }

    @Test
    void aDocumentMayComeThroughAPipe() throws Exception {
        assertThat(letters(BOOK, "--file", "-")).containsExactly("Утро", "Мама мыла раму.", "Вечер", "дом 25");
    }

    @Test
    void xmlOfAnotherKindIsStillAText() throws Exception {
        Files.writeString(dot8.file("list.xml"), "<?xml version=\"1.0\"?><list/>");
        assertThat(letters("", "--file", "list.xml")).containsExactly("<?xml version=\"1.0\"?><list/>");
    }

    @ParameterizedTest(name = "daemon: {0}")
    @ValueSource(booleans = {false, true})
    void theKeysFindHeadingsAndSwitchTheCode(boolean daemon) throws Exception {
        Files.writeString(dot8.file("book"), BOOK);
        StandardDisplay display = display(daemon);
        dot8.start("show", "--file", "book");
        display.awaitText("Утро");

        display.tap("Space", "Dot1", "Dot2", "Dot5", "Dot8");
        display.awaitText("Вечер");
        display.tap("PanRight");
        display.awaitText("дом 25");
        display.tap("Space", "Dot1", "Dot2", "Dot4", "Dot5");
        Eventually.holds(() -> assertThat(display.cells()).startsWith(HOUSE_IN_SIX_DOTS));
        display.tap("Space", "Dot1", "Dot2", "Dot4", "Dot5");
        display.awaitText("дом 25");
    }

    @ParameterizedTest(name = "daemon: {0}")
    @ValueSource(booleans = {false, true})
    void whatCannotBeReadIsToldAsByPrintAndLeavesTheDisplayAlone(boolean daemon) throws Exception {
        Files.writeString(dot8.file("cut"), BOOK.substring(0, BOOK.indexOf("дом")));
        Files.write(dot8.file("picture"), "\u0089PNG\r\n\u001A\n\0\0\0\rIHDR".getBytes(ISO_8859_1));
        Files.writeString(dot8.file("book"), BOOK);
        StandardDisplay display = display(daemon);
        dot8.run("show", "--table", "literary", "дом 25").succeeded();
        Eventually.holds(() -> assertThat(display.cells()).startsWith(HOUSE_IN_SIX_DOTS));

        for (String arguments : List.of("cut", "picture", "missing", "book --table louis:none", "book --table none")) {
            assertThat(dot8.run(("show --file " + arguments).split(" ", -1)).failed(1))
                    .isEqualTo(dot8.run(("print --output out.pef " + arguments).split(" ", -1))
                            .failed(1));
            assertThat(display.cells()).startsWith(HOUSE_IN_SIX_DOTS);
        }
    }

    @Test
    void theConfigurationMayNameSixDots() throws Exception {
        Path settings = Files.writeString(dot8.file("dot8.toml"), "version = 1\ntable = \"literary\"\n");
        dot8.with(Map.of("DOT8_CONFIG", settings.toString()));
        assertThat(show("", "дом 25")).startsWith(HOUSE_IN_SIX_DOTS);
    }

    private StandardDisplay display(boolean daemon) throws IOException {
        StandardDisplay display = HidRig.under(dot8).display();
        if (daemon) {
            dot8.serve();
            Eventually.holds(() -> assertThat(dot8.run("status").succeeded()).contains("40 cells"));
        }
        return display;
    }

    private List<String> letters(String input, String... arguments) throws Exception {
        return show(input, arguments)
                .lines()
                .filter(line -> !line.matches("[⠀-⣿]{40}"))
                .map(String::strip)
                .toList();
    }

    private String show(String input, String... arguments) throws Exception {
        String[] command = Stream.concat(Stream.of("show", "--display", "virtual"), Stream.of(arguments))
                .toArray(String[]::new);
        return dot8.runWithInput(input.getBytes(UTF_8), command).succeeded();
    }
}
