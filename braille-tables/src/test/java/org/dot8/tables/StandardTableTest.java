package org.dot8.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The default table against GOST R 50916: its table 2, and the principles by which that is built. */
class StandardTableTest {
    private static final int DOT_7 = 0x40;
    private static final int DOT_8 = 0x80;
    private static final BrailleTable TABLE = BrailleTable.standard();

    static Map<Integer, String> positions() throws IOException {
        try (InputStream in = StandardTableTest.class.getResourceAsStream("gost-r-50916.tsv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .collect(Collectors.toMap(row -> Integer.parseInt(row[1].substring(2), 16), row -> row[2]));
        }
    }

    @Test
    void everyPositionShowsItsCellAndIsTypedByIt() throws IOException {
        Map<Integer, Integer> typedInstead = Map.of((int) '~', (int) '№', 0x1E, 0xAD);
        assertThat(positions()).hasSize(197).allSatisfy((character, dots) -> {
            assertThat(Cells.dotsOf(TABLE.cellOf(character))).isEqualTo(dots);
            assertThat(TABLE.withControls().characterOf(TABLE.cellOf(character)))
                    .hasValue(typedInstead.getOrDefault(character, character));
        });
    }

    @Test
    void capitalsAddDotSevenAndLatinLettersHaveDotEight() {
        for (char small : "абвгдеёжзийклмнопрстуфхцчшщъыьэюяabcdefghijklmnopqrstuvwxyz".toCharArray()) {
            assertThat(TABLE.cellOf(small) & (DOT_7 | DOT_8)).isEqualTo(small <= 'z' ? DOT_8 : 0);
            assertThat(TABLE.cellOf(Character.toUpperCase(small))).isEqualTo(TABLE.cellOf(small) | DOT_7);
        }
    }

    @Test
    void digitsAreTheFirstTenLettersLoweredByOneRow() {
        for (int i = 0; i < 10; i++) {
            int letter = TABLE.cellOf('a' + i) & ~DOT_8;
            assertThat(TABLE.cellOf("1234567890".charAt(i))).isEqualTo(letter << 1);
        }
    }

    @Test
    void strictTableKnowsThePositionsAlone() throws IOException {
        BrailleTable strict = TABLE.strict();
        assertThat(IntStream.rangeClosed(0, Character.MAX_CODE_POINT).filter(strict::knows))
                .containsExactlyInAnyOrderElementsOf(positions().keySet());
        assertThat(IntStream.range(0, 256)
                        .filter(cell -> strict.characterOf(cell).isPresent()))
                .hasSize(195);
    }

    @Test
    void compatibleTableDiffersInFourPositions() throws IOException {
        BrailleTable compatible = BrailleTable.builtIn("gost-compat");
        Map<Integer, String> expected = new HashMap<>(positions());
        expected.putAll(Map.of((int) '^', "4578", 0xAD, "368", (int) '№', "3456", 0xA0, "0"));
        expected.forEach((character, dots) ->
                assertThat(Cells.dotsOf(compatible.cellOf(character))).isEqualTo(dots));
    }

    @Test
    void everyAccentedLatinLetterShowsItsBase() {
        IntStream.concat(IntStream.range(0xC0, 0x250), IntStream.range(0x1E00, 0x1F00))
                .forEach(letter -> {
                    String parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD);
                    if (parts.charAt(0) <= 'z') {
                        assertThat(TABLE.cellOf(letter)).isEqualTo(TABLE.cellOf(parts.charAt(0)));
                        assertThat(TABLE.translate(parts).cells())
                                .isEqualTo(
                                        TABLE.translate(parts.substring(0, 1)).cells());
                    }
                });
    }
}
