package org.dot8.louis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.dot8.tables.Cells;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiteraryTypingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ru-litbrl.ctb | съешь же ещё этих мягких французских булок, да выпей чаю; «ну» (так): да? нет! вот...
            ru-litbrl.ctb | №5 3,14 10% 5-й 5а 12:30 1.5 5! 5? «5» (5) $5 5° 1941-1945 §7 5 +2 =7
            ru-litbrl.ctb | Linux и a@b.ru или ls-la это π и Δ
            ru-litbrl.ctb | а*б а/б [а] {б} д'а
            uk.utb        | їжак є (ґанок) і
            bel.utb       | воўк і (ліс)
            kk.utb        | әғқңөұүһі (сөз)
            ba.utb        | әғҙҡңөҫүһ (һүҙ)
            tt.utb        | әҗңөүһ (сүз)
            sah.utb       | ҕҥөһү (тыл)
            """)
    void whatIsReadCanBeTyped(String table, String text) throws IOException {
        var code = new LouisCode(table, table);
        assertThat(code.translateBack(code.translate(text).cells())).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "ru-litbrl.ctb, 45 24 2456 1 1345, Иван",
        "ru-litbrl.ctb, 3456, ''",
        "ru-litbrl.ctb, 1 123456, а⠿",
        "en-ueb-g2.ctb, 2346 0 4, the ⠈"
    })
    void readsCellsThatNoTextGives(String table, String dots, String text) throws IOException {
        assertThat(new LouisCode(table, table).translateBack(Cells.fromDots(dots)))
                .isEqualTo(text);
    }
}
