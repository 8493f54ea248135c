package org.dot8.core.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dot8.core.layout.Proofs.blocks;
import static org.dot8.core.layout.Proofs.plain;
import static org.dot8.core.layout.Proofs.wrap;

import java.util.List;
import org.dot8.core.page.PageFormat;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Block.Kind;
import org.dot8.manuscript.PlainText.Mode;
import org.dot8.tables.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineBreakTest {
    @Test
    void fillsLinesWithWordsAndSyllables() throws Exception {
        assertThat(wrap(plain("Мама  мыла\tраму молоком"), 9)).isEqualTo("Мама мыла|раму мо-|локом");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 000 000",
                "12 345,67",
                "-1,5E+03",
                "+0.56E-4",
                ",5",
                "3,14",
                "А. С. Грин",
                "А.С. Грин",
                "Грин А. С.",
                "20 м",
                "1930 г.",
                "5 %",
                "XX в.",
                "№ 5",
                "т. д.",
                "(т. е.",
                "Ту-104",
                "1-й",
                "г-н",
                "б) дом",
                "дом !",
                "дом -",
                "дом ...",
                "ФГУПНИИ",
                "сто\u00A0лет"
            })
    void neverBreaksInside(String group) throws Exception {
        for (int width = group.length(); width < group.length() + 12; width++) {
            assertThat(wrap(plain("вот так " + group + " да"), width)).contains(group.replace('\u00A0', ' '));
        }
    }

    @Test
    void keepsAnItemsNumberWithItsText() throws Exception {
        assertThat(wrap(plain("2.1. Вопросы"), 8)).isEqualTo("2.1. Во-|просы");
    }

    @Test
    void startsALineWithADialogueDashButNoOther() throws Exception {
        assertThat(wrap(plain("Он ждал. - Кто там"), 10)).isEqualTo("Он ждал.|- Кто там");
        assertThat(wrap(plain("Наш труд - свет"), 8)).isEqualTo("Наш|труд -|свет");
    }

    @Test
    void breaksACompoundWordAtItsOwnHyphen() throws Exception {
        assertThat(wrap(plain("вот кто-то"), 8)).isEqualTo("вот кто-|то");
    }

    @Test
    void showsASoftHyphenOnlyAtTheEndOfALine() throws Exception {
        assertThat(wrap(plain("the in\u00ADfor\u00ADmation"), 11)).isEqualTo("the infor-|mation");
        assertThat(wrap(plain("вот пере\u00ADносица"), 11)).isEqualTo("вот пере-|носица");
    }

    @Test
    void embossesANoBreakSpaceAsABlank() throws Exception {
        var document = Typesetter.layOut("5\u00A0кг", Proofs.TABLE, new PageFormat(10, 5, true, false));
        assertThat(document.pages().get(0).lines()).last().isEqualTo(Cells.fromDots("0 26 0 13 1245"));
    }

    @Test
    void leavesHeadingsAndVerseUnhyphenated() throws Exception {
        assertThat(wrap(blocks(List.of(new Block.Text(Kind.VERSE, "Буря мглою не\u00ADбо"))), 13))
                .isEqualTo("Буря мглою|  небо");
        assertThat(wrap(blocks(List.of(new Block.Text(Kind.HEADING, "Глава первая"))), 10))
                .isEqualTo("   Глава|  первая");
    }

    @Test
    void dividesWhatIsLongerThanALineAtTheLeastHarmfulPlace() throws Exception {
        assertThat(wrap(plain("a.org/docs/page"), 12)).isEqualTo("a.org/docs/|page");
        assertThat(wrap(plain("xyz=-1,5E+03"), 9)).isEqualTo("xyz=|-1,5E+03");
    }

    @Test
    void givesUpTheIndentToKeepANumberWhole() throws Exception {
        var document = Typesetter.layOut("-1,5E+03", Proofs.TABLE, new PageFormat(8, 5, true, false));
        assertThat(document.pages().get(0).lines().get(1).length()).isEqualTo(8);
    }

    /** Wrong input model: https://github.com/liblouis/liblouisutdml/issues/14 */
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void takesEachLineForAParagraphUnlessAskedToReflow(String lineEnd) throws Exception {
        String text = "раз" + lineEnd + "два" + lineEnd + "\u001A";
        assertThat(wrap(plain(text), 20)).isEqualTo("раз|два");
        assertThat(wrap(plain(text, Mode.REFLOW), 20)).isEqualTo("раз два");
    }

    @Test
    void reflowFindsParagraphsByBlankLinesIndentsAndMarks() throws Exception {
        String text = "  Раз\nкто-\nто.\n  Два\n- это так.\n- Да.\n1. Три\n   Рима\n\nвсё";
        assertThat(wrap(plain(text, Mode.REFLOW), 30)).isEqualTo("Раз кто-то.|Два - это так.|- Да.|1. Три Рима|всё");
    }

    @Test
    void verbatimKeepsColumnsAndBlankLines() throws Exception {
        assertThat(wrap(plain("\n а   б\n\n\nв\tг", Mode.VERBATIM), 20)).isEqualTo("| а   б|||в       г");
    }
}
