package org.dot8.louis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.Translation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiteraryTest {
    private static BrailleCode literary;
    private static LouisTable liblouis;

    @BeforeAll
    static void load() throws IOException {
        literary = new LouisCode("literary", "ru-litbrl.ctb");
        liblouis = new LouisTable("ru-litbrl.ctb");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "literary.tsv", delimiter = '\t', quoteCharacter = '`')
    void followsTheRuleBook(String text, String dots, String source) {
        Translation translation = literary.translate(text);
        assertThat(translation.cells().toDots()).as(source).isEqualTo(dots);
        assertThat(translation.unknownOffsets()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1941–1945",
                "1941 – 1945",
                "в 10:30",
                "Ту-104",
                "1-й и 2-й",
                "Москва - столица",
                "Ответ: 5",
                "Пётр I - 1672",
                "(да) - (нет)",
                "12/05/2020",
                "2019/2020",
                "file_1 snake_case",
                "+7 495 123-45-67",
                "8 800 555 35 35",
                "Пушкин А.",
                "Ж.-Ж. Руссо и Ш. де Голль",
                "Win95/98",
                "5 + 3 = 8 — 1 балл",
                "100 200 300",
                "99 100 101 102 103 104",
                "1,5E+03",
                "ВОЙНА И МИР",
                "стр. 5-7"
            })
    void leavesProseAsLiblouisHasIt(String prose) {
        assertThat(literary.translate(prose).cells())
                .isEqualTo(liblouis.translate(prose).cells());
    }

    @ParameterizedTest
    @CsvSource({"'мо\u00ADло\u200Dко', молоко", "'\uF0B7 да', • да", "▪ да, • да", "ﬁn, fin", "Ⅳ, IV"})
    void readsTheMarksOfWordProcessors(String marked, String plain) {
        assertThat(literary.translate(marked).cells())
                .isEqualTo(liblouis.translate(plain).cells());
    }

    @Test
    void sumsAreFoundAnywhereInALongParagraph() {
        String sum = literary.translate("х - 5 м = 3").cells().toDots();
        for (int words = 0; words < 30; words++) {
            String prose = "да ".repeat(words) + "так ";
            String cells = "145 1 0 ".repeat(words) + "2345 1 13 0 ";
            assertThat(literary.translate((prose + "х - 5 м = 3 ").repeat(3))
                            .cells()
                            .toDots())
                    .isEqualTo((cells + sum + " 0 ").repeat(3).strip());
        }
    }

    @Test
    void eachCellKnowsItsCharacter() {
        Translation translation = literary.translate("да 20 - 3² 中");
        assertThat(List.of(3, 4, 5, 6, 8, 9, 10, 11))
                .map(translation::cellIndex)
                .containsExactly(3, 5, 6, 7, 8, 10, 12, 13);
        assertThat(translation.unknownOffsets()).containsExactly(11);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"да,中 | 145 1 2 123456 | 3", "да;😉а | 145 1 23 123456 1 | 3", "да, 中 | 145 1 2 123456 | 4"})
    void anUnknownCharacterIsNotDroppedWhereABlankWouldBe(String text, String dots, int offset) {
        Translation translation = literary.translate(text);

        assertThat(translation.cells().toDots()).isEqualTo(dots);
        assertThat(translation.unknownOffsets()).containsExactly(offset);
    }

    /** A bracket that reads as a letter: https://github.com/liblouis/liblouis/pull/1499 */
    @ParameterizedTest
    @CsvSource({
        "uk.utb, (є), 2356 345 2356",
        "uk.utb, (1), 126 3456 1 345",
        "uk.utb, ї#, 1456 6 1456",
        "bel.utb, ў§, 346 6 346",
        "kk.utb, (ә), 2356 345 2356",
        "kk.utb, ң@, 146 6 146",
        "ba.utb, (Әә), 2356 345 345 2356",
        "tt.utb, (ө), 2356 126 2356",
        "sah.utb, һ@, 146 6 146"
    })
    void noSignReadsAsALetterOfTheLanguage(String table, String text, String dots) throws IOException {
        assertThat(new LouisCode(table, table).translate(text).cells().toDots()).isEqualTo(dots);
    }

    @ParameterizedTest
    @CsvSource({"ru-litbrl.ctb, ''", "uk.utb, єіїґ", "kk.utb, әғқңөұүһі"})
    void theOutlineGivesTheCellsAndOffsetsOfTheWholeText(String name, String ownLetters) throws IOException {
        var table = new LouisTable(name);
        var outline = new Outline(table, ownLetters);
        List<String> pieces =
                List.of(("да|Нет|ъ|Ё|за\u0301мок|и\u0306|ѣ| | | |, |. |,|-| - |— | -- |, — |…|?!|; |:|\"|«|»|(|)|[|’|‘"
                                + "|12|5,5|%|№|+|=|>|$|Qt|x|π|中|⠷|" + ownLetters)
                        .split("\\|"));
        var random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            String text = randomText(pieces, random);
            Translation expected = table.translate(text);
            Translation actual = outline.translate(text);
            assertThat(actual.cells()).as(text).isEqualTo(expected.cells());
            assertThat(actual.unknownOffsets()).as(text).isEqualTo(expected.unknownOffsets());
            for (int cell = 0; cell < expected.cells().length(); cell++) {
                assertThat(actual.textOffset(cell)).as(text).isEqualTo(expected.textOffset(cell));
            }
        }
    }

    @Test
    void anyMixOfSignsKeepsItsWords() {
        List<String> pieces =
                List.of(("1|20|x|А|sin| | |-|+|=|:|/|^|_|√|(|)|{|[|²|₂|½|⁻|%|$|,|.|\"|\uFDD1|\uFDD3|\uFDD4"
                                + "|\uFDD8|\uFDD9|\uFDDA|\uFDDB|\uFDDC|\uFDDD|😉")
                        .split("\\|"));
        var random = new Random(2);
        for (int i = 0; i < 3000; i++) {
            String text = randomText(pieces, random) + " ёж " + randomText(pieces, random);
            assertThat(literary.translate(text).cells().toDots()).as(text).containsPattern("16 (5 )?245");
        }
    }

    private static String randomText(List<String> pieces, Random random) {
        var text = new StringBuilder();
        for (int count = random.nextInt(12); count > 0; count--) {
            text.append(pieces.get(random.nextInt(pieces.size())));
        }
        return text.toString();
    }
}
