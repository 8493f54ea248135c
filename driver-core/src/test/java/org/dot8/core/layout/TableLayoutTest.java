package org.dot8.core.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dot8.core.layout.Proofs.BARE;
import static org.dot8.core.layout.Proofs.blocks;
import static org.dot8.core.layout.Proofs.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dot8.core.page.PageFormat;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Block.Kind;
import org.dot8.manuscript.Table;
import org.dot8.manuscript.Table.Cell;
import org.junit.jupiter.api.Test;

class TableLayoutTest {
    private static final Table TIMETABLE = new Table(
            List.of(),
            3,
            1,
            List.of(
                    row("День", "Урок", "Зал"),
                    List.of(cell(0, 1, 2, "Среда"), cell(1, 1, 1, "Химия"), cell(2, 1, 1, "12")),
                    List.of(cell(1, 1, 1, "Пение"), cell(2, 1, 1, "")),
                    List.of(cell(0, 2, 1, "Собрание"), cell(2, 1, 1, "3"))));

    @Test
    void standsInColumnsIfTheyFit() throws Exception {
        assertThat(pages(TIMETABLE, 17, 25))
                .containsExactly("День   Урок   Зал|-----------------|Среда  Химия  12|Среда  Пение  --"
                        + "|Собрание      3|-----------------");
    }

    @Test
    void otherwiseEachValueFollowsTheHeadingOfItsColumn() throws Exception {
        assertThat(pages(TIMETABLE, 16, 25))
                .containsExactly("День: Среда|  Урок: Химия|  Зал: 12|День: Среда|  Урок: Пение|  Зал: --"
                        + "|День, Урок: Со-|    брание|  Зал: 3|----------------");
    }

    @Test
    void theHeadStandsOnEachPage() throws Exception {
        assertThat(pages(TIMETABLE, 17, 4)).hasSize(2).allMatch(page -> page.startsWith("День   Урок   Зал|---"));
    }

    @Test
    void aHeadWrapsIfThatMakesTheColumnsFit() throws Exception {
        var table = new Table(List.of(), 2, 0, List.of(row("Имя", "Год рождения"), row("Оля", "2015")));
        assertThat(pages(table, 13, 25).get(0)).startsWith("Имя  Год|     рождения|-------------|Оля  2015");
    }

    @Test
    void aFirstRowOfDataIsNoHead() throws Exception {
        var table = new Table(List.of(), 2, 0, List.of(row("10", "двадцать"), row("30", "сорок")));
        assertThat(pages(table, 11, 25)).containsExactly("10|  двадцать|30|  сорок|-----------");
    }

    private static List<String> pages(Table table, int cells, int lines) throws IOException {
        return read(blocks(List.of(table)), new PageFormat(cells, lines, true, false), BARE);
    }

    private static List<Cell> row(String... texts) {
        var cells = new ArrayList<Cell>();
        for (String text : texts) {
            cells.add(cell(cells.size(), 1, 1, text));
        }
        return cells;
    }

    private static Cell cell(int column, int columns, int rows, String text) {
        return new Cell(
                column, columns, rows, text.isEmpty() ? List.of() : List.of(new Block.Text(Kind.PARAGRAPH, text)));
    }
}
