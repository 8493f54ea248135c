package org.dot8.core.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dot8.core.layout.Proofs.BARE;
import static org.dot8.core.layout.Proofs.blocks;
import static org.dot8.core.layout.Proofs.plain;
import static org.dot8.core.layout.Proofs.read;

import java.util.List;
import org.dot8.core.layout.PageStyle.Numbering;
import org.dot8.core.page.PageFormat;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Block.Kind;
import org.dot8.manuscript.Manuscript;
import org.dot8.manuscript.PlainText;
import org.junit.jupiter.api.Test;

class PaginationTest {
    private static final PageFormat ONE_SIDED = new PageFormat(8, 3, true, false);
    private static final PageFormat TWO_SIDED = new PageFormat(8, 3, true, true);
    private static final Manuscript LETTERS = plain("а\nб\nв\nг\nд\nе");

    @Test
    void numbersTheFrontOfEachSheet() throws Exception {
        assertThat(read(LETTERS, TWO_SIDED, PageStyle.DEFAULT))
                .containsExactly("       1| а| б", " в| г| д", "       3| е");
        assertThat(read(LETTERS, ONE_SIDED, PageStyle.DEFAULT))
                .containsExactly("       1| а| б", "2| в| г", "       3| д| е");
    }

    @Test
    void putsTheRunningHeadOnOddPagesFromCellTwo() throws Exception {
        assertThat(read(LETTERS, TWO_SIDED, new PageStyle(Margins.NONE, 0, true, Numbering.ALL, "Чехов")))
                .containsExactly(" Чехов 1|а|б", "2|в|г", " Чехов 3|д|е");
    }

    @Test
    void refusesToCutARunningHead() {
        var style = new PageStyle(Margins.NONE, 0, true, Numbering.ALL, "Толстой");
        assertThatThrownBy(() -> read(LETTERS, TWO_SIDED, style)).hasMessageContaining("cells too many: 2");
    }

    /** Wrong margin: https://github.com/aphtech/brailleblaster/pull/47 */
    @Test
    void keepsTheLeftMarginOnBothSidesWithoutNumbers() throws Exception {
        var style = new PageStyle(new Margins(2, 0, 0, 0, 0), 0, true, Numbering.NONE, "");
        assertThat(read(LETTERS, TWO_SIDED, style)).containsExactly("  а|  б|  в", "  г|  д|  е");
    }

    @Test
    void swapsTheBindingMarginOnTheBackOfASheet() throws Exception {
        var style = new PageStyle(new Margins(0, 0, 1, 1, 3), 0, true, Numbering.NONE, "");
        assertThat(read(plain("а б в г д е"), TWO_SIDED, style)).containsExactly("|   а б в", "|г д е");
        assertThat(read(plain("а б в г д е"), ONE_SIDED, style)).containsExactly("|   а б в", "|   г д е");
    }

    @Test
    void centresAHeadingWithTheSpareCellOnTheLeftAndKeepsItWithItsText() throws Exception {
        var text = new Block.Text(Kind.PARAGRAPH, "а");
        assertThat(read(blocks(List.of(text, new Block.Text(Kind.HEADING, "Дом"), text)), ONE_SIDED, BARE))
                .containsExactly("а", "   Дом|а");
    }

    @Test
    void keepsOneBlankLineAndNoBlankPage() throws Exception {
        assertThat(read(plain("\n\nа\n\n\nб\n\nв\f\fг\n\f"), ONE_SIDED, BARE)).containsExactly("а||б", "в", "г");
    }

    /** Eight dots in a 6-dot format: https://github.com/liblouis/liblouis/issues/2035 */
    @Test
    void namesThePlaceOfACellThatSixDotsCannotHold() {
        var sixDots = new PageFormat(8, 3, false, false);
        assertThatThrownBy(() -> read(plain("да\n\nнет,\n  но  Аa", PlainText.Mode.REFLOW), sixDots, BARE))
                .hasMessageContainingAll("\"А\"", "line 4, column 7", "--table literary");
    }
}
