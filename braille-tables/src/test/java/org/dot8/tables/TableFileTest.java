package org.dot8.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFileTest {
    private static final String START = "dot8-table 1\nextends gost\n";

    @TempDir
    Path folder;

    private BrailleTable table(String text) throws IOException {
        return BrailleTable.read(Files.writeString(folder.resolve("my.table"), text));
    }

    @Test
    void aLetterTakesACellAndVariantsFollowTheSignThatMoves() throws IOException {
        BrailleTable table = table(START + "letter ѣ 34 # yat\nboth / 348\nhide U+0301\nshow ☺ ☻ 78\n");
        assertThat(table.translate("ѣ\u0301Ѣ/⁄☻").cells().toDots()).isEqualTo("34 347 348 348 78");
        assertThat(table.translateBack(Cells.fromDots("34 347 348 78"))).isEqualTo("ѣѢ/⣀");
    }

    @Test
    void extendsAFileBesideItAsWindowsSavedIt() throws IOException {
        Files.writeString(folder.resolve("the base"), "\uFEFFdot8-table 1\r\nextends uk\r\nboth\t☺\t78 \r\n\u001A");
        assertThat(table("dot8-table 1\nextends the base")
                        .translate("☺Є")
                        .cells()
                        .toDots())
                .isEqualTo("78 3457");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            both < 126                 | 3 | < (U+003C) and ( (U+0028) both type as 126
            letter ѣ 345;both ) 34568  | 3 | and @ (U+0040) both type as 3457
            both ☺ 78;both ☻ 78        | 4 | both type as 78
            both ☺ 78;show ☺ 678       | 4 | already defined in line 3
            both ☺ 19                  | 3 | "19" is not a cell
            both ☺ 12345678            | 3 | unknown character
            both ab 78                 | 3 | "ab" is not one character
            both U+110000 78           | 3 | not one character
            both U+ 78                 | 3 | not one character
            hide я..а                  | 3 | not one character
            both ☺                     | 3 | too few
            letter ☺ 78                | 3 | small letter
            sign ☺ 78                  | 3 | "sign" is not a rule
            like ☺ ☻                   | 3 | U+263B) has no cell
            like ☺ ☺                   | 3 | circle
            like ☺ abcdefghi           | 3 | more than 8 cells
            extends uk                 | 3 | only once
            hide U+10000..U+10FFFF     | 3 | limit
            """)
    void refusesAMistakeWithFileAndLine(String rules, int line, String cause) {
        assertThatThrownBy(() -> table(START + rules.replace(';', '\n')))
                .hasMessageContainingAll("my.table, line " + line + ":", cause);
    }

    @ParameterizedTest
    @CsvSource({
        "'', must begin",
        "extends gost, must begin",
        "dot8-table 2, format 2",
        "dot8-table 1;extends my.table, circle",
        "dot8-table 1;extends absent, no table or file"
    })
    void refusesAWrongStart(String text, String cause) {
        assertThatThrownBy(() -> table(text.replace(';', '\n'))).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1251", "UTF-16", "UTF-16LE"})
    void namesAWrongEncoding(String code) throws IOException {
        Path file = Files.writeString(folder.resolve("t"), START + "letter ў 1236", Charset.forName(code));
        assertThatThrownBy(() -> BrailleTable.read(file)).hasMessageContaining("not UTF-8");
    }

    @Test
    void refusesAHugeFile() {
        assertThatThrownBy(() -> table(START + " ".repeat(1 << 20))).hasMessageContaining("1 MB");
    }

    @Test
    void aTableThatGivesAMarksCellToACharacterLosesTheMarkedLetters() throws IOException {
        Path file = Files.writeString(folder.resolve("own"), "dot8-table 1\nextends gost\nboth ♥ 678\n");
        BrailleTable table = BrailleTable.read(file);
        assertThat(table.translate("♥πά").unknownOffsets()).containsExactly(1, 2);
        assertThat(table.translateBack(Cells.fromDots("678 1234"))).isEqualTo("♥п");
    }
}
