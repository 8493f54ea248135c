package org.dot8.documents.word;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Grid;
import org.dot8.documents.input.Limits;
import org.dot8.manuscript.Block;

/**
 * Finds the tables of DOC and RTF. There a paragraph only says how deep in tables it lies, and a row says where the
 * edges of its cells are; columns follow from the edges.
 */
public final class RuledTables {
    /** In twentieths of a point: edges that are no further apart are one line. */
    private static final int SAME_EDGE = 60;

    public record CellShape(int rightEdge, boolean mergedUp, boolean mergedLeft) {}

    public record RowShape(int leftEdge, boolean header, List<CellShape> cells) {}

    private record Row(RowShape shape, List<List<Block>> cells) {
        boolean isRuled() {
            return shape.cells().size() >= cells.size();
        }
    }

    private final class OpenTable {
        final List<Row> rows = new ArrayList<>();
        final List<List<Block>> cells = new ArrayList<>();
        final List<Block> blocks = new ArrayList<>();
        final BlockWriter writer = out.into(blocks);
    }

    private final BlockWriter out;
    private final Deque<OpenTable> open = new ArrayDeque<>();

    public RuledTables(BlockWriter out) {
        this.out = out;
    }

    /** Returns the writer for text so deep in tables, and ends any table that is deeper. */
    public BlockWriter at(int depth) throws IOException {
        Limits.checkNesting(depth);
        while (open.size() > Math.max(0, depth)) {
            close(open.pop());
        }
        while (open.size() < depth) {
            open.push(new OpenTable());
        }
        return current();
    }

    public BlockWriter current() {
        return open.isEmpty() ? out : open.element().writer;
    }

    public void endCell(int depth) throws IOException {
        at(Math.max(1, depth)).endItem();
        OpenTable table = open.element();
        table.cells.add(List.copyOf(table.blocks));
        table.blocks.clear();
    }

    public void endRow(int depth, RowShape shape, boolean deleted) throws IOException {
        at(Math.max(1, depth));
        OpenTable table = open.element();
        boolean gone = deleted && table.cells.stream().flatMap(List::stream).allMatch(Block.Break.class::isInstance);
        if (!table.cells.isEmpty() && !gone) {
            table.rows.add(new Row(shape, List.copyOf(table.cells)));
        }
        table.cells.clear();
    }

    private void close(OpenTable table) throws IOException {
        table.writer.endItem();
        if (!table.cells.isEmpty()) {
            table.rows.add(new Row(new RowShape(0, false, List.of()), table.cells));
        }
        int[] edges = edges(table.rows);
        var grid = new Grid();
        for (Row row : table.rows) {
            grid.row(row.shape().header());
            add(row, edges, grid);
        }
        grid.writeTo(current());
        current().blocks(table.blocks);
    }

    /** Returns none if all rows have as many cells, for then they differ only as they were dragged. */
    private static int[] edges(List<Row> rows) {
        if (rows.stream().map(row -> row.cells().size()).distinct().count() == 1) {
            return new int[0];
        }
        int[] all = rows.stream()
                .flatMap(row -> row.shape().cells().stream())
                .mapToInt(CellShape::rightEdge)
                .sorted()
                .toArray();
        int count = 0;
        for (int edge : all) {
            if (count == 0 || edge - all[count - 1] > SAME_EDGE) {
                all[count++] = edge;
            }
        }
        return Arrays.copyOf(all, count);
    }

    private static void add(Row row, int[] edges, Grid grid) throws IOException {
        boolean measured = edges.length > 0 && row.isRuled();
        int column = measured ? columnsUpTo(row.shape().leftEdge() + SAME_EDGE, edges) : 0;
        for (int skipped = 0; skipped < column; skipped++) {
            grid.cell(List.of(), 1, 1);
        }
        List<CellShape> shapes = row.shape().cells();
        for (int i = 0; i < row.cells().size(); i++) {
            boolean mergedUp = row.isRuled() && shapes.get(i).mergedUp();
            var blocks = new ArrayList<>(row.cells().get(i));
            int span = 1;
            for (;
                    row.isRuled()
                            && i + 1 < row.cells().size()
                            && shapes.get(i + 1).mergedLeft();
                    span++) {
                blocks.addAll(row.cells().get(++i));
            }
            span = measured ? Math.max(1, columnsUpTo(shapes.get(i).rightEdge(), edges) - column) : span;
            column += span;
            if (mergedUp) {
                grid.cellMergedUp(blocks, span);
            } else {
                grid.cell(blocks, span, 1);
            }
        }
    }

    private static int columnsUpTo(int place, int[] edges) {
        int found = Arrays.binarySearch(edges, place);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
