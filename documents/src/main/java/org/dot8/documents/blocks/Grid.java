package org.dot8.documents.blocks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dot8.documents.input.Limits;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Block.Kind;
import org.dot8.manuscript.Span;
import org.dot8.manuscript.Table;
import org.dot8.messages.Dot8Exception;

/** Puts the cells of a table in their columns, and tells a table of data from one that only arranges a page. */
public final class Grid {
    static final int WIDEST_CELL = 1000;

    private static final int MOST_BLOCKS_OF_DATA = 20;

    private static final class Cell {
        final List<Block> blocks;
        final int row;
        final int column;
        final int endColumn;
        int endRow;

        Cell(List<Block> blocks, int row, int column, int endRow, int endColumn) {
            this.blocks = new ArrayList<>(blocks);
            this.blocks.removeIf(Block.Break.class::isInstance);
            this.row = row;
            this.column = column;
            this.endRow = endRow;
            this.endColumn = endColumn;
        }

        boolean isBulky() {
            return blocks.size() > MOST_BLOCKS_OF_DATA
                    || blocks.stream().anyMatch(Table.class::isInstance)
                    || (blocks.size() > 1
                            && blocks.stream()
                                    .anyMatch(
                                            block -> block instanceof Block.Text text && text.kind() == Kind.HEADING));
        }
    }

    private static final Cell NO_CELL = new Cell(List.of(), 0, 0, 0, 0);

    private final List<List<Cell>> rows = new ArrayList<>();
    /** For each column, the last cell that has covered it. */
    private final List<Cell> lowest = new ArrayList<>();

    private final List<Block> caption = new ArrayList<>();
    private int headerRows;
    private int column;

    public void caption(List<Block> blocks) {
        caption.addAll(blocks);
    }

    /** Starts a row. It belongs to the head only if all before it do. */
    public void row(boolean header) throws Dot8Exception {
        headerRows += header && headerRows == rows.size() ? 1 : 0;
        rows.add(new ArrayList<>());
        column = 0;
        checkSize();
    }

    /** Adds a cell in the row's next place that no cell from above reaches into. */
    public void cell(List<Block> blocks, int columnSpan, int rowSpan) throws Dot8Exception {
        if (rows.isEmpty()) {
            row(false);
        }
        int row = rows.size() - 1;
        while (above(column).endRow > row) {
            column++;
        }
        int end = column + 1;
        while (end - column < Math.min(columnSpan, WIDEST_CELL) && above(end).endRow <= row) {
            end++;
        }
        var cell = new Cell(blocks, row, column, row + Math.max(1, rowSpan), end);
        rows.get(row).add(cell);
        for (; column < end; column++) {
            if (column == lowest.size()) {
                lowest.add(cell);
            }
            lowest.set(column, cell);
        }
        checkSize();
    }

    /** Adds a cell that is merged with the one above it, as Word's formats say it. */
    public void cellMergedUp(List<Block> blocks, int columnSpan) throws Dot8Exception {
        Cell above = above(column);
        if (above.column == column && above.endColumn > column && above.endRow == rows.size() - 1) {
            above.endRow++;
            blocks.stream().filter(block -> !(block instanceof Block.Break)).forEach(above.blocks::add);
            column = above.endColumn;
        } else {
            cell(blocks, columnSpan, 1);
        }
    }

    /** Keeps the cells so far from reaching into later rows. */
    public void endRowGroup() {
        lowest.forEach(cell -> cell.endRow = Math.min(cell.endRow, rows.size()));
    }

    public void writeTo(BlockWriter out) throws IOException {
        writeTo(out, false);
    }

    /** Writes the table and then its notes, or else the blocks of its cells. */
    public void writeTo(BlockWriter out, boolean onlyLayout) throws IOException {
        endRowGroup();
        var starts = new BitSet();
        cells().forEach(cell -> starts.set(cell.column));
        var blocks = new ArrayList<Block>();
        if (onlyLayout || starts.cardinality() < 2 || arrangesPage()) {
            blocks.addAll(caption);
            cells().forEach(cell -> blocks.addAll(cell.blocks));
        } else {
            Table table = table(starts, blocks);
            blocks.add(0, table);
        }
        out.blocks(blocks);
    }

    private List<Cell> cells() {
        return rows.stream().flatMap(List::stream).toList();
    }

    private boolean arrangesPage() {
        long fullRows = rows.stream()
                .filter(row ->
                        row.stream().filter(cell -> !cell.blocks.isEmpty()).count() > 1)
                .count();
        return cells().stream().allMatch(cell -> cell.blocks.isEmpty())
                || (headerRows == 0 && fullRows < 2 && cells().stream().anyMatch(Cell::isBulky));
    }

    /** A column in which no cell starts is left out. What a cell cannot hold is added to {@code after}. */
    private Table table(BitSet starts, List<Block> after) {
        int[] narrowed = new int[lowest.size() + 1];
        for (int i = 0; i < lowest.size(); i++) {
            narrowed[i + 1] = narrowed[i] + (starts.get(i) ? 1 : 0);
        }
        List<Span> title = joined(texts(caption, false, after), " ");
        int[] coveredUntil = new int[starts.cardinality()];
        var result = new ArrayList<List<Table.Cell>>();
        for (int row = 0; row < rows.size(); row++) {
            var cells = new ArrayList<Table.Cell>();
            var given = rows.get(row).iterator();
            Cell next = given.hasNext() ? given.next() : null;
            for (int place = 0; place < coveredUntil.length; place++) {
                if (next != null && narrowed[next.column] == place) {
                    int end = narrowed[next.endColumn];
                    Arrays.fill(coveredUntil, place, end, next.endRow);
                    List<Block.Text> texts = texts(next.blocks, row < headerRows, after);
                    cells.add(new Table.Cell(place, end - place, next.endRow - next.row, texts));
                    next = given.hasNext() ? given.next() : null;
                } else if (coveredUntil[place] <= row) {
                    cells.add(new Table.Cell(place, 1, 1, List.of()));
                }
            }
            result.add(cells);
        }
        return new Table(title, coveredUntil.length, headerRows == rows.size() ? 0 : headerRows, result);
    }

    private static List<Block.Text> texts(List<Block> blocks, boolean header, List<Block> after) {
        var texts = new ArrayList<Block.Text>();
        for (Block block : blocks) {
            if (block instanceof Block.Text text) {
                List<Span> spans = header ? Spans.withoutCommonEmphasis(text.spans()) : text.spans();
                boolean item = text.kind() == Kind.ITEM;
                texts.add(new Block.Text(
                        text.label().isEmpty() ? Kind.PARAGRAPH : Kind.ITEM,
                        item ? text.level() : 0,
                        text.label(),
                        spans));
            } else if (block instanceof Table inner) {
                addRows(inner, texts);
            } else if (!(block instanceof Block.Break)) {
                after.add(block);
            }
        }
        return texts;
    }

    /** A table inside a cell becomes a paragraph for each row, with a dash for an empty cell. */
    private static void addRows(Table table, List<Block.Text> texts) {
        if (!table.caption().isEmpty()) {
            texts.add(paragraph(table.caption()));
        }
        for (List<Table.Cell> row : table.rows()) {
            List<Block.Text> cells = row.stream()
                    .map(cell -> paragraph(
                            cell.blocks().isEmpty() ? List.of(new Span.Text("-")) : joined(cell.blocks(), " ")))
                    .toList();
            texts.add(paragraph(joined(cells, "; ")));
        }
    }

    private static Block.Text paragraph(List<Span> spans) {
        return new Block.Text(Kind.PARAGRAPH, 0, "", spans);
    }

    private static List<Span> joined(List<Block.Text> texts, String between) {
        var spans = new ArrayList<Span>();
        for (Block.Text text : texts) {
            spans.add(new Span.Text(spans.isEmpty() ? "" : between));
            spans.add(new Span.Text(text.label().isEmpty() ? "" : text.label() + " "));
            spans.addAll(text.spans());
        }
        return Spans.compact(spans);
    }

    private Cell above(int place) {
        return place < lowest.size() ? lowest.get(place) : NO_CELL;
    }

    private void checkSize() throws Dot8Exception {
        Limits.checkParts((long) rows.size() * Math.max(1, lowest.size()));
    }
}
