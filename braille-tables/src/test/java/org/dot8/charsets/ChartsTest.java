package org.dot8.charsets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dot8.charsets.Coding.decodeByte;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every byte of the single-byte codes, against glibc's iconv or the standards' tables. */
class ChartsTest {
    private static final String RUSSIAN = "[А-яЁё№]";

    /** Returns what iconv makes of each byte; nothing where it has no character. */
    private static List<String> iconv(String code) throws Exception {
        var characters = new ArrayList<String>();
        for (int value = 0; value < 256; value++) {
            Process iconv = new ProcessBuilder("iconv", "-c", "-f", code, "-t", "UTF-8").start();
            try (OutputStream in = iconv.getOutputStream()) {
                in.write(value);
            }
            characters.add(new String(iconv.getInputStream().readAllBytes(), UTF_8));
            iconv.waitFor();
        }
        return characters;
    }

    private static void assertChart(String code, List<String> expected) throws CharacterCodingException {
        for (int value = 0; value < 256; value++) {
            assertThat(decodeByte(code, value)).as("%s %02X", code, value).isEqualTo(expected.get(value));
            if (!expected.get(value).isEmpty()) {
                assertThat(Coding.encode(code, expected.get(value))).containsExactly(value);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"koi7-n1, KOI-7", "koi8-v1, ISO-IR-153", "ecma-113, ISO-IR-111", "iso-5427, ISO_5427-EXT"})
    void equalsIconv(String code, String glibcName) throws Exception {
        assertChart(code, iconv(glibcName));
    }

    @Test
    void dkoiIsTheRussianPartOfIbm1025() throws Exception {
        List<String> chart = iconv("IBM1025");
        chart.replaceAll(
                character -> character.matches("[\u0400-\u04FF]") && !character.matches(RUSSIAN) ? "" : character);
        chart.set(0xE1, "¤");
        assertChart("dkoi-k1", chart);

        chart.replaceAll(character -> character.matches("[АВЕКМНОРСТХаеорсухЁё]") ? "" : character);
        chart.set(0x5F, "¬");
        chart.set(0xA1, "‾");
        assertChart("dkoi-k2", chart);
    }

    @Test
    void koi8DiffersFromIbm866InItsLastRow() throws Exception {
        List<String> chart = iconv("IBM866");
        for (var code : Map.of("koi8-n1", "\u00AD№--Ёё---------\u00A0", "koi8-n2", "\u00AD№ҐґЁёЄєІіЇїЎў■\u00A0")
                .entrySet()) {
            for (int i = 0; i < 16; i++) {
                chart.set(0xF0 + i, code.getValue().substring(i, i + 1).replace("-", ""));
            }
            assertChart(code.getKey(), chart);
        }
    }

    @Test
    void koi8N1IndexesTheDotTable() throws IOException {
        assertThat(Coding.rows(getClass().getResourceAsStream("/org/dot8/tables/gost-r-50916.tsv")))
                .hasSize(197)
                .allSatisfy(row -> assertThat(decodeByte("koi8-n1", Integer.parseInt(row[0])))
                        .isEqualTo(Character.toString(Integer.parseInt(row[1].substring(2), 16))));
    }

    @Test
    void koi7N0IsAsciiWithTwoOtherSigns() throws Exception {
        List<String> chart = iconv("ASCII");
        chart.set('$', "¤");
        chart.set('~', "‾");
        assertChart("koi7-n0", chart);
    }

    @Test
    void everyByteHasItsHoles() throws IOException {
        List<String> rowsFromBit4 = List.of("9", "8", "7", "6", "5", "4", "3", "2", "1", "0", "11", "12");
        List<String[]> table = Coding.rows(getClass().getResourceAsStream("ecma-44.tsv"));
        assertThat(table).hasSize(256);
        for (String[] row : table) {
            int holes = Stream.of(row[1].split("-"))
                    .mapToInt(name -> 16 << rowsFromBit4.indexOf(name))
                    .sum();
            byte[] card = ByteBuffer.allocate(160)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putShort((short) holes)
                    .array();
            String character = decodeByte("koi8-n1", Integer.parseInt(row[0]));
            if (character.isEmpty()) {
                assertThatThrownBy(() -> Coding.decode("ecma-44", card)).isInstanceOf(CharacterCodingException.class);
                continue;
            }
            assertThat(Coding.decode("ecma-44", card)).isEqualTo(character.replace(" ", "") + "\n");
            if (!character.matches("[\r\n]")) {
                assertThat(Coding.encode("ecma-44", character)).isEqualTo(card);
            }
        }
    }
}
