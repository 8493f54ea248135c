package org.dot8.core.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dot8.core.layout.Proofs.BARE;
import static org.dot8.core.layout.Proofs.blocks;
import static org.dot8.core.layout.Proofs.plain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.dot8.core.page.PageFormat;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Block.Kind;
import org.dot8.manuscript.Manuscript;
import org.dot8.manuscript.Span;
import org.junit.jupiter.api.Test;

class BookTest {
    private static final PageFormat PAGE = new PageFormat(16, 8, true, false);

    @Test
    void eachRankOfHeadingHasItsOwnLook() throws Exception {
        Manuscript book = blocks(List.of(heading(1, "Путь"), heading(2, "Утро"), heading(4, "Чай"), text("да")));
        assertThat(Proofs.read(book, new PageFormat(8, 20, true, false), BARE))
                .containsExactly("  Путь|--------||  Утро|  ----||   Чай|да");
    }

    @Test
    void aVolumeEndsBetweenParagraphsAndTheNextSaysWhatGoesOn() throws Exception {
        Manuscript book =
                blocks(List.of(heading(1, "Путь"), lines(5), lines(5), lines(5), heading(1, "Дом"), lines(1)));
        assertThat(volumes(book, PAGE, BARE, new Binding(1, false, false)))
                .map(pages -> pages.get(0).replace("|ааааааааааааааа", "+"))
                .containsExactly(
                        "      Путь+++++",
                        "      Путь|  (продолжение)+++++",
                        "      Путь|   (окончание)+++++",
                        "       Дом+");
    }

    @Test
    void aParagraphLongerThanAVolumeIsCutBetweenWords() throws Exception {
        assertThat(volumes(plain("наблюдательный ёж ".repeat(40)), PAGE, BARE, new Binding(1, false, false)))
                .hasSizeGreaterThan(3)
                .noneMatch(pages -> pages.get(0).endsWith("-"));
    }

    @Test
    void eachVolumeHasATitlePageAndTheFirstHasTheContents() throws Exception {
        Manuscript book = blocks(List.of(
                new Block.Title("Три пути", List.of("Анна Лесная")),
                heading(1, "Лес"),
                heading(2, "Утро"),
                lines(2),
                heading(1, "Дом"),
                lines(5)));
        List<List<String>> volumes = volumes(book, PAGE, PageStyle.DEFAULT, new Binding(3, true, true));

        assertThat(volumes.get(1).get(0)).isEqualTo("   Анна Лесная||    Три пути||  в двух книгах|  книга вторая");
        assertThat(String.join("|", volumes.get(0)))
                .containsSubsequence(
                        "книга первая",
                        "I|   Содержание",
                        "Лес............1|  Утро.........1",
                        "книга вторая|Дом............2");
    }

    @Test
    void theContentsOfPlainTextListItsChapters() throws Exception {
        Manuscript book = plain("Глава 1\nГлава семьи спал.\n\fГлава вторая\nда");
        assertThat(volumes(book, PAGE, PageStyle.DEFAULT, new Binding(Integer.MAX_VALUE, false, true))
                        .get(0)
                        .get(0))
                .endsWith("Содержание||Глава 1........1|Глава вторая...2");
    }

    @Test
    void anyBookKeepsItsWordsItsLimitAndTruePageNumbers() throws Exception {
        var random = new Random(1);
        for (int round = 0; round < 200; round++) {
            var book = new ArrayList<Block>();
            int words = 0;
            for (int i = random.nextInt(30); i >= 0; i--) {
                int count = 1 + random.nextInt(60);
                boolean isHeading = i > 0 && random.nextInt(4) == 0;
                book.add(isHeading ? heading(1 + random.nextInt(3), "Г" + i + "Г") : text("ёж ".repeat(count)));
                words += isHeading ? 0 : count;
            }
            var format = new PageFormat(20, 25, true, random.nextBoolean());
            int sheets = 4 + random.nextInt(3);
            List<Volume> volumes =
                    Proofs.bind(blocks(book), format, PageStyle.DEFAULT, new Binding(sheets, true, true));

            int found = 0;
            for (Volume volume : volumes) {
                assertThat(format.sheets(volume.pages().size())).isLessThanOrEqualTo(sheets);
                assertThat(!format.duplex() || volume.firstNumber() % 2 == 1).isTrue();
                found += String.join(" ", read(volume.text())).split("ёж", -1).length - 1;
            }
            assertThat(found).isEqualTo(words);
            for (String entry : String.join("|", read(volumes.get(0).front())).split("\\|", -1)) {
                if (entry.contains("...")) {
                    String[] parts = entry.strip().split("\\.+", -1);
                    assertThat(page(volumes, Integer.parseInt(parts[1]))).contains(parts[0]);
                }
            }
        }
    }

    private static String page(List<Volume> volumes, int number) {
        Volume last = volumes.stream()
                .filter(volume -> volume.firstNumber() <= number)
                .reduce((a, b) -> b)
                .orElseThrow();
        return read(last.text()).get(number - last.firstNumber());
    }

    private static List<List<String>> volumes(Manuscript book, PageFormat format, PageStyle style, Binding binding)
            throws IOException {
        return Proofs.bind(book, format, style, binding).stream()
                .map(volume -> read(volume.pages()))
                .toList();
    }

    private static List<String> read(List<ProofPage> pages) {
        return pages.stream().map(page -> String.join("|", Proofs.lines(page))).toList();
    }

    private static Block heading(int rank, String text) {
        return new Block.Text(Kind.HEADING, rank, "", List.of(new Span.Text(text)));
    }

    private static Block text(String text) {
        return new Block.Text(Kind.PARAGRAPH, text);
    }

    private static Block lines(int count) {
        return text("ааааааааааааааа ".repeat(count));
    }
}
