package org.dot8.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TranslationTest {
    private static final BrailleTable TABLE = BrailleTable.standard();
    private static final String SHARED =
            "абвгдеёжзийклмнопрстуфхцчшщъыьэюяabcdefghijklmnopqrstuvwxyz0123456789 !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}";

    @ParameterizedTest
    @CsvFileSource(resources = "cases.tsv", delimiter = '\t')
    void cases(String direction, String name, String text, String dots, String why) {
        BrailleTable table = BrailleTable.builtIn(name);
        assertThat(table.translate(text).cells().toDots()).as(why).isEqualTo(dots);
        if (direction.equals("both")) {
            assertThat(table.translateBack(Cells.fromDots(dots))).as(why).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "gost, '', ''",
        "uk, іїєґ, 13456 1456 345 12456",
        "be, іў, 13456 346",
        "kk, әғқңөұүһі, 345 12456 1456 146 126 346 34 1236 13456",
        "ba, әғҙҡңөҫүһ, 345 12456 346 146 1456 126 34 13456 1236",
        "tt, әҗңөүһ, 345 12456 1456 126 13456 1236",
        "tyv, ңөү, 1456 126 13456",
        "udm, ӝӟӥӧӵ, 12456 13456 34 345 1456",
        "cv, ӑӗҫӳ, 13456 345 126 346",
        "sah, ҕҥөһү, 1456 13456 126 146 1236",
        "ru-old, ѣѳѵі, 345 1236 1456 13456"
    })
    void eachLanguageHasItsCellsAndMakesTheRoundTrip(String name, String letters, String dots) {
        BrailleTable table = BrailleTable.builtIn(name);
        assertThat(table.translate(letters).cells().toDots()).isEqualTo(dots);
        assertThat(table.translate(letters.toUpperCase(Locale.ROOT)).cells().toDots())
                .isEqualTo(dots.replaceAll("\\d+", "$07"));

        String alphabet = SHARED + letters + (SHARED + letters).toUpperCase(Locale.ROOT) + "№";
        var random = new Random(50916);
        for (int round = 0; round < 200; round++) {
            String text = randomText(random, alphabet);
            assertThat(table.translateBack(table.translate(text).cells())).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @MethodSource("org.dot8.tables.BrailleTable#builtInNames")
    void noSignHasTheCellOfALetterOrADigit(String name) {
        BrailleTable table = BrailleTable.builtIn(name);
        // The Kelvin sign, Roman numerals and the like are letters to Java too.
        IntStream signs = IntStream.range(0, 0x10000)
                .filter(c -> !Character.isAlphabetic(c) && !Character.isDigit(c) && c >> 8 != 0x28);
        assertThat(signs.filter(table::knows))
                .hasSizeGreaterThan(300)
                .noneMatch(sign -> Character.isLetterOrDigit(
                        table.characterOf(table.cellOf(sign)).orElse(' ')));
    }

    @ParameterizedTest
    @CsvSource({
        "10⁻³, 10^-3",
        "H₂O, H_2O",
        "2ⁿ+1, 2^n+1",
        "2ⁿ⁺¹, 2^(n+1)",
        "6⁴9, 6^(4)9",
        "SO₄²⁻, SO_4^(2-)",
        "aₙ, a_n",
        "½ стакана, 1/2 стакана",
        "3½, 3 1/2",
        "¾5, 3/4 5",
        "½¼, 1/2 1/4",
        "2⁴½, 2^(4)1/2"
    })
    void indicesAndFractionsAreSpelledOut(String text, String linear) {
        Translation translation = TABLE.translate(text);
        assertThat(translation.cells().toUnicode()).isEqualTo(Standard.cells(linear));
        assertThat(translation.unknownOffsets()).isEmpty();
        assertThat(TABLE.strict().translate(text).unknownOffsets()).isNotEmpty();
    }

    @Test
    void theCellsOfAnIndexLeadToItsCharacters() {
        Translation translation = TABLE.translate("2ⁿ⁺¹.");
        assertThat(IntStream.range(0, 8).map(translation::textOffset)).containsExactly(0, 1, 1, 1, 2, 3, 3, 4);
    }

    @Test
    void aMarkWithNoLetterAfterItStaysAPattern() {
        assertThat(TABLE.translateBack(Cells.fromDots("678 2 678 678 1 678"))).isEqualTo("⣠1⣠α⣠");
    }

    @Test
    void offsetsLeadFromCellsToTextAndBack() {
        Translation translation = TABLE.translate("а😉и\u0306\u200Bﬁб");
        assertThat(IntStream.rangeClosed(0, 6).map(translation::textOffset)).containsExactly(0, 1, 3, 6, 6, 7, 8);
        assertThat(IntStream.rangeClosed(0, 8).map(translation::cellIndex)).containsExactly(0, 1, 1, 2, 2, 2, 3, 5, 6);
    }

    @Test
    void screenReadersGetOneCellForEachCodePoint() {
        assertThat(TABLE.cellOf(0x200B)).isZero();
        assertThat(Cells.dotsOf(TABLE.cellOf('π'))).isEqualTo("678");
        assertThat(IntStream.of('ﬁ', '⁴', 0x1F609, 0xD83D, -1, Integer.MAX_VALUE)
                        .map(TABLE::cellOf))
                .containsOnly(BrailleTable.UNKNOWN);
    }

    @Test
    void stressIsDroppedOnlyOnRequest() {
        String text = "за\u0301мок е\u0300";
        assertThat(TABLE.withoutStress().translate(text).cells().toDots()).isEqualTo("1356 1 134 135 13 0 15");
        assertThat(TABLE.translate(text).cells().length()).isEqualTo(text.length());
    }

    @Test
    void anySplitGivesTheCellsOfTheComposedText() {
        var random = new Random(1);
        for (int round = 0; round < 500; round++) {
            String text = randomText(random, "иеаeo \n\u0306\u0308\u0301\u200Dﬁπ2²⁴₂½\uD83D\uDE09");
            var cells = new ByteArrayOutputStream();
            var translator = new Translator(TABLE, (cell, codePoint, offset) -> cells.write(cell));
            for (int from = 0, to; from < text.length(); from = to) {
                to = Math.min(text.length(), from + random.nextInt(4));
                translator.append(text.toCharArray(), from, to);
            }
            translator.finish();
            assertThat(Cells.of(cells.toByteArray()))
                    .isEqualTo(TABLE.translate(Normalizer.normalize(text, Normalizer.Form.NFC))
                            .cells());
        }
    }

    private static String randomText(Random random, String alphabet) {
        var text = new StringBuilder();
        random.ints(40, 0, alphabet.length()).forEach(index -> text.append(alphabet.charAt(index)));
        return text.toString();
    }
}
