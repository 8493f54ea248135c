package org.dot8.service.room;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dot8.service.daemon.embossing.PtyEmbosser;
import org.dot8.service.rig.Dot8;
import org.dot8.testing.Eventually;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The page in a real browser, used from the keyboard alone. */
class RoomPageIT {
    private static final String LESSON = """
            # Зимнее утро

            Прочитайте стихотворение и найдите в нём слова, которые описывают зиму.

            Мороз и солнце; день чудесный! Ещё ты дремлешь, друг прелестный, пора, красавица, проснись: открой сомкнуты
            негой взоры навстречу северной Авроры, звездою севера явись! ☃
            """;

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @Test
    void aWordFileIsPreviewedDownloadedAndEmbossed() throws Exception {
        PtyEmbosser hall = Room.hall(dot8);
        Room room = Room.open(dot8);
        Files.writeString(
                dot8.file("lesson.md"),
                LESSON + "\nВечор, ты помнишь, вьюга злилась, на мутном небе мгла носилась.\n".repeat(17));
        dot8.startTool("pandoc", "lesson.md", "-o", "Урок 12.docx").finish().succeeded();
        var browser = new Browser(dot8, "en-GB,ru", true);

        browser.go(room.address());
        browser.audit("start");
        browser.follow("#preview", "");
        assertThat(browser.text("[role=alert]")).contains("There is no document");
        Eventually.holds(() -> assertThat(browser.hasFocus("#problem")).isTrue());
        browser.audit("problem");

        browser.choose("#file", dot8.file("Урок 12.docx"));
        browser.type("#sides", "Both");
        browser.follow("#copies", "2");
        assertThat(browser.text("h1")).isEqualTo("Урок 12.docx");
        int pages = Integer.parseInt(browser.text(".facts div:first-child dd"));
        assertThat(browser.text(".facts dd")).isEqualTo(pages + "|2|" + 2 * ((pages + 1) / 2));
        assertThat(browser.text("#remarks")).contains("U+2603");
        assertThat(browser.text("#print")).contains("Зимнее утро");
        assertThat(browser.text("svg text").replace("|", "")).contains("Зимнееутро");
        String shown = browser.text("#braille").replaceAll("[\n\u2800]", "");
        assertThat(shown).contains(Room.cells("Зимнее утро"));
        assertThat(browser.run("return document.querySelector('.raised').getAttribute('d').split('M').length - 1")
                        .getAsInt())
                .isEqualTo(
                        shown.chars().map(cell -> Integer.bitCount(cell & 0xFF)).sum());
        browser.audit("preview");
        assertThat(hall.jobs()).isEmpty();

        browser.type("#pef", Browser.ENTER);
        assertThat(saved("Урок 12.pef")).contains(Standard.cells("Зимнее утро"));

        browser.follow("#emboss", "");
        assertThat(browser.text("#notice")).isEqualTo("Job 1 is accepted.");
        browser.awaitText("#job-1", "%1$d of %1$d pages sent".formatted(2 * pages));
        assertThat(hall.awaitJobs(1).get(0).cellsWithoutBlanks()).startsWith(shown);
        assertThat(room.storedFiles()).isEmpty();
    }

    @Test
    void aJamIsAnnouncedAndTheJobGoesOnFromAChosenPage() throws Exception {
        PtyEmbosser jammed = Room.hall(dot8).stoppingAfter(3000);
        Room room = Room.open(dot8);
        var visitor = new Visitor(dot8, room);
        Files.writeString(dot8.file("book.txt"), Room.book(300));
        visitor.emboss("<book.txt").accepted();
        visitor.emboss("Второе").accepted();
        jammed.awaitStop();
        var browser = new Browser(dot8, "en", true);

        browser.go(room.address().resolve("/jobs"));
        browser.follow("#cancel-2", "");
        assertThat(browser.text("#job-2 .state")).isEqualTo("Cancelled");
        browser.type("#cancel-1", "");
        jammed.close();
        browser.awaitText("#announcer", "Interrupted");
        assertThat(browser.hasFocus("#cancel-1")).isTrue();
        browser.audit("queue");

        Files.deleteIfExists(dot8.file("hall"));
        PtyEmbosser mended = dot8.adopt(new PtyEmbosser(dot8.file("hall")));
        String once = browser.run("return document.querySelector('[name=once]').value")
                .getAsString();
        browser.follow("#from-1", "2");
        browser.awaitText("#job-1 .state", "Done");
        visitor.post("/jobs/1/resume", "page=2", "once=" + once).accepted();
        Eventually.holds(() -> assertThat(mended.jobs()).anySatisfy(job -> {
            assertThat(job.pages()).hasSize(299);
            assertThat(job.pages().get(0)).contains(Standard.cells("Лист номер 2."));
        }));
    }

    @Test
    void withoutScriptsOrADaemonALongBookIsReadInRussian() throws Exception {
        Room room = Room.open(dot8);
        Path book = Files.writeString(dot8.file("<img src=x> & книга.txt"), "<b>жирно</b> " + Room.book(1000));
        var browser = new Browser(dot8, "ru-RU,en", false);

        browser.go(room.address());
        assertThat(browser.run("return document.documentElement.lang + typeof announce")
                        .getAsString())
                .isEqualTo("ruundefined");
        assertThat(browser.text("form")).contains("Служба dot8 не запущена");
        browser.choose("#file", book);
        browser.follow("#preview", "");
        assertThat(browser.text("h1")).isEqualTo("<img src=x> & книга.txt");
        assertThat(browser.text("#print")).contains("<b>жирно</b>");
        browser.follow("#page", "999");
        assertThat(browser.text("#print")).contains("Лист номер 999.").doesNotContain("998");
        browser.follow("#next", "");
        assertThat(browser.text("#place")).isEqualTo("Страница 1000 из 1000");

        browser.type("#table", "\uE015");
        browser.follow("#apply", "");
        assertThat(browser.text(".lead")).startsWith("Шесть точек");
        browser.photograph("russian");
        browser.type("#brf", Browser.ENTER);
        assertThat(saved(" & книга.brf").split("\f")).hasSize(1000);

        browser.follow("#discard", "");
        assertThat(room.storedFiles()).isEmpty();
        browser.type("#text", "Мир");
        browser.follow("#preview", "");
        assertThat(browser.text("#braille")).contains(Standard.cells("Мир"));
    }

    private String saved(String nameEnd) throws IOException {
        Path folder = Files.createDirectories(dot8.file("saved"));
        Eventually.holds(() ->
                assertThat(folder.toFile().list()).singleElement().asString().endsWith(nameEnd));
        return Files.readString(folder.toFile().listFiles()[0].toPath());
    }
}
