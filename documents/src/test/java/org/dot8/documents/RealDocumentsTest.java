package org.dot8.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Documents that other programs wrote. */
class RealDocumentsTest {
    private static final Path CHAPTER = Samples.FAQ.resolve("ru/pkg-basics.ru.html");

    private final Readings read = new Readings();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"docx", "odt", "rtf", "html", "fb2", "epub"})
    void everyPartOfALessonArrivesInReadingOrder(String format) throws Exception {
        List<String> blocks = read.blocks(Samples.lesson(folder, format));

        assertThat(blocks.stream().map(block -> block.replaceFirst("^#+", "#")))
                .containsSubsequence(
                        "# Зимний вечер",
                        "Стихотворение написано в Михайловском[^1] в 1825 году.",
                        "| Буря мглою небо кроет,",
                        "| Вихри снежные крутя.",
                        "# Задания",
                        "1. Прочитайте вслух.",
                        "2. Найдите рифмы:",
                        "3. Выучите 10^{2} строк о м^{2}.",
                        "Конец урока.")
                .containsSequence("¦буря¦два¦женский¦", "¦вихрь¦¦мужской¦")
                .anyMatch(block -> block.matches(".*[•–] женские."))
                .anyMatch(block -> block.equals("[^1]: Усадьба под Псковом."));
        assertThat(read.remarks).singleElement().asString().endsWith("Pictures left out: 1.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"docx", "odt", "rtf", "epub"})
    void aConvertedChapterKeepsEveryRussianLetterInOrder(String format) throws Exception {
        String source = Files.readString(CHAPTER).replaceAll("(?s)<head>.*</head>|<[^>]*>", "");
        Path plain = Files.writeString(
                folder.resolve("chapter.html"),
                Files.readString(CHAPTER).replaceAll("(?s)<head>.*</head>|<img[^>]*>|</?a\\b[^>]*>", ""));

        assertThat(russian(String.join("", read.blocks(Samples.pandoc(plain, folder, format)))))
                .hasSizeGreaterThan(5000)
                .endsWith(russian(source));
    }

    /** Pandoc drops some of the chapter on the way to FB2, so the book itself says what must arrive. */
    @Test
    void aChapterInFb2KeepsEveryRussianLetterInOrder() throws Exception {
        Path book = Samples.pandoc(CHAPTER, folder, "fb2");
        String source = Files.readString(book)
                .replaceAll("<image[^>]*alt=\"([^\"]*)\"[^>]*>", "$1")
                .replaceAll("(?s)<description>.*</description>|<[^>]*>", "");

        assertThat(russian(String.join("", read.blocks(book))))
                .hasSizeGreaterThan(5000)
                .isEqualTo(russian(source));
    }

    @Test
    void theFaqInHtmlKeepsEveryRussianLetterInOrder() throws Exception {
        try (var files = Files.newDirectoryStream(Samples.FAQ.resolve("ru"), "*.html")) {
            for (Path page : files) {
                String source = Files.readString(page)
                        .replaceAll("<img[^>]*alt=\"([^\"]*)\"[^>]*>", "$1")
                        .replaceAll("(?s)<head>.*</head>|<[^>]*>", "");
                assertThat(russian(String.join("", read.blocks(page)))).isEqualTo(russian(source));
            }
        }
    }

    @Test
    void theFaqInPdfHasTheLettersThatPopplerFindsAndTheParagraphsOfItsSource() throws Exception {
        Path packed = Samples.FAQ.resolve("debian-faq.ru.pdf.gz");
        Path pdf = folder.resolve("faq.pdf");
        try (var in = new GZIPInputStream(Files.newInputStream(packed))) {
            Files.copy(in, pdf);
        }
        Process poppler = new ProcessBuilder("pdftotext", "-raw", pdf.toString(), "-").start();
        // The running heads are in capitals.
        String outside =
                russian(new String(poppler.getInputStream().readAllBytes(), UTF_8).replaceAll("(?m)^[^а-я\n]*$", ""));

        List<String> blocks = read.blocks(packed).stream()
                .map(block -> block.replace("*", "").replaceFirst("^#+", "#"))
                .toList();
        // Poppler leaves out the few letters that hang over the edge of the page.
        String ours = russian(String.join("", blocks));
        int matched = 0;
        for (int i = 0; i < ours.length() && matched < outside.length(); i++) {
            matched += ours.charAt(i) == outside.charAt(matched) ? 1 : 0;
        }
        assertThat(matched).isEqualTo(outside.length()).isGreaterThan(ours.length() * 98 / 100);
        List<String> paragraphs = read.blocks(Samples.FAQ.resolve("ru/choosing.ru.html")).stream()
                .map(block -> block.replace("*", ""))
                .filter(block -> block.matches("[А-Я][^\"'«/]{150,}"))
                .toList();
        assertThat(paragraphs.stream().filter(blocks::contains).count())
                .isGreaterThan(15)
                .isGreaterThan(paragraphs.size() * 2L / 3);
        assertThat(blocks).contains("# 2.6 Можно ли установить Debian прямо с Интернет-сайта?");
    }

    private static String russian(String text) {
        return text.replace("![рисунок]", "").replaceAll("[^А-Яа-яЁё]", "");
    }
}
