package org.dot8.service.cli.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.dot8.core.layout.Binding;
import org.dot8.core.layout.Margins;
import org.dot8.core.layout.PageStyle;
import org.dot8.core.layout.Typesetter;
import org.dot8.core.page.PageFormat;
import org.dot8.manuscript.Block;
import org.dot8.service.config.Tables;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.Cells;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Literary Braille adds indicators and drops spaces, so its cells do not match the text one for one. */
class LiteraryLayoutTest {
    private static final PageStyle BARE = new PageStyle(Margins.NONE, 0, true, PageStyle.Numbering.NONE, "");
    private static BrailleCode literary;

    @BeforeAll
    static void load() throws IOException {
        literary = Tables.code("literary");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1930 г.", "№ 5", "1,5E+03", "Byron", "3 1/2", "Ту-104", "А. С. Грин", "сто\u00A0лет"})
    void aGroupStaysOnOneLineWithItsIndicators(String group) throws Exception {
        String cells = lines(group, 40).get(0);
        for (int width = cells.length(); width < cells.length() + 10; width++) {
            assertThat(lines("вот, так " + group + " да", width)).anyMatch(line -> line.contains(cells));
        }
    }

    @Test
    void wordsAreHyphenated() throws Exception {
        assertThat(lines("Да, молоко", 8)).containsExactly(unicode("145 1 2 134 135 123 135 36"), unicode("13 135"));
    }

    @Test
    void aSumMovesToTheNextLineWholeAndALongOneGoesOnAfterDotSix() throws Exception {
        assertThat(lines("реши 5 + 7", 8))
                .containsExactly(unicode("1235 15 156 24"), unicode("3456 15 0 235 3456 1245"));
        assertThat(lines("5 + 7 = 12", 8))
                .containsExactly(unicode("3456 15 0 235 3456 1245 6"), unicode("2356 3456 1 12"));
    }

    /** Silent truncation: https://github.com/liblouis/liblouisutdml/issues/4 */
    @Test
    void anEndlessParagraphLosesNoLetter() throws Exception {
        assertThat(lines("дом ".repeat(25_000), 3)).hasSize(25_000).containsOnly(unicode("145 135 134"));
    }

    private static String unicode(String dots) {
        return Cells.fromDots(dots).toUnicode();
    }

    private static List<String> lines(String text, int width) throws IOException {
        var typesetter = new Typesetter(new PageFormat(width, 25, false, false), BARE, Binding.PLAIN, literary, false);
        typesetter.add(sink -> sink.add(new Block.Text(Block.Kind.PARAGRAPH, text)));
        return typesetter.volumes("").get(0).pages().stream()
                .flatMap(page -> page.page().lines().stream())
                .map(Cells::toUnicode)
                .toList();
    }
}
