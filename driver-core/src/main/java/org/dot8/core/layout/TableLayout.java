package org.dot8.core.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Table;
import org.dot8.manuscript.Table.Cell;
import org.dot8.messages.Dot8Exception;
import org.dot8.wording.Grid;

/** Sets a table in columns if they fit the line, and otherwise row by row. */
final class TableLayout {
    /** One blank could be a space inside a cell. */
    private static final int GUTTER = 2;

    private static final int STEP = 2;
    /** A narrower table is centred. */
    private static final int WIDE = 30;

    private final Grid grid;
    private final Lettering lettering;
    private final int width;

    private TableLayout(Grid grid, Lettering lettering) {
        this.grid = grid;
        this.lettering = lettering;
        width = lettering.width();
    }

    static List<Piece> of(Table table, Lettering lettering, int indent) throws Dot8Exception {
        var grid = new Grid(table);
        var layout = new TableLayout(grid, lettering);
        var pieces = new ArrayList<Piece>(List.of(Piece.Break.GAP));
        if (grid.caption().isPresent()) {
            List<Line> caption = lettering.text(grid.caption().get()).centred(lettering.width());
            pieces.addAll(caption.isEmpty() ? List.of() : List.of(new Piece.Caption(caption)));
        }
        Optional<int[]> starts = layout.columnStarts(table.columns());
        pieces.addAll(starts.isPresent() ? layout.inColumns(starts.get()) : layout.rowByRow(indent));
        pieces.add(Piece.Break.GAP);
        return pieces;
    }

    /** Returns where each column starts and where one more would, if they fit. Only the head's words may wrap. */
    private Optional<int[]> columnStarts(int columns) throws Dot8Exception {
        Optional<int[]> unwrapped = columnStarts(columns, false);
        return unwrapped.isPresent() || grid.headRows() == 0 ? unwrapped : columnStarts(columns, true);
    }

    private Optional<int[]> columnStarts(int columns, boolean wrapHead) throws Dot8Exception {
        record Need(Cell cell, int cells) {}
        var needs = new ArrayList<Need>();
        for (int row = 0; row < grid.rows().size(); row++) {
            for (Cell cell : grid.rows().get(row)) {
                for (Block.Text block : grid.content(row, cell)) {
                    Paragraph text = lettering.again(block);
                    int cells = wrapHead && row < grid.headRows()
                            ? text.narrowest(width)
                            : text.whole().length();
                    if (cells > width) {
                        return Optional.empty();
                    }
                    needs.add(new Need(cell, cells));
                }
            }
        }
        needs.sort(Comparator.comparingInt(need -> need.cell().columnSpan()));
        int[] pitches = new int[columns];
        Arrays.fill(pitches, 1 + GUTTER);
        for (Need need : needs) {
            int end = need.cell().column() + need.cell().columnSpan();
            int has = Arrays.stream(pitches, need.cell().column(), end).sum() - GUTTER;
            pitches[end - 1] += Math.max(0, need.cells() - has);
        }
        int[] starts = new int[columns + 1];
        for (int column = 0; column < columns; column++) {
            starts[column + 1] = starts[column] + pitches[column];
        }
        return starts[columns] - GUTTER <= width ? Optional.of(starts) : Optional.empty();
    }

    private List<Piece> inColumns(int[] starts) throws Dot8Exception {
        int length = starts[starts.length - 1] - GUTTER;
        int margin = length < WIDE ? (width - length + 1) / 2 : 0;
        Line rule = lettering.rule(length).indented(margin);
        var head = new ArrayList<Line>();
        var body = new ArrayList<List<Line>>();
        for (int row = 0; row < grid.rows().size(); row++) {
            List<Line> lines =
                    row(row, starts).stream().map(line -> line.indented(margin)).toList();
            if (row < grid.headRows()) {
                head.addAll(lines);
            } else {
                body.add(lines);
            }
        }
        if (!head.isEmpty()) {
            head.add(rule);
        }
        return between(rule, head, body);
    }

    private List<Line> row(int row, int[] starts) throws Dot8Exception {
        var lines = new ArrayList<Line>();
        for (Cell cell : grid.rows().get(row)) {
            int start = starts[cell.column()];
            int room = starts[cell.column() + cell.columnSpan()] - start - GUTTER;
            var own = new ArrayList<Line>();
            for (Block.Text block : grid.content(row, cell)) {
                own.addAll(lettering.text(block).lines(0, 0, room));
            }
            if (row < grid.headRows() - 1 && cell.columnSpan() > 1 && !own.isEmpty()) {
                own.add(lettering.rule(room));
            }
            for (int i = 0; i < own.size(); i++) {
                if (i == lines.size()) {
                    lines.add(Line.EMPTY);
                }
                lines.set(i, lines.get(i).with(start, own.get(i)));
            }
        }
        return lines;
    }

    private List<Piece> rowByRow(int indent) throws Dot8Exception {
        var body = new ArrayList<List<Line>>();
        for (List<Block.Text> row : grid.rowByRow()) {
            var lines = new ArrayList<Line>();
            for (Block.Text block : row) {
                int first = indent + STEP * block.level();
                lines.addAll(lettering.text(block).lines(first, indent + 2 * STEP, width));
            }
            body.add(lines);
        }
        return between(lettering.rule(width), List.of(), body);
    }

    private static List<Piece> between(Line rule, List<Line> head, List<List<Line>> body) {
        var rows = new ArrayList<Piece>();
        for (int i = 0; i < body.size(); i++) {
            var lines = new ArrayList<>(body.get(i));
            if (i == body.size() - 1) {
                lines.add(rule);
            }
            rows.add(new Piece.Row(i == 0 ? List.of(rule) : List.of(), head, lines));
        }
        return rows;
    }
}
