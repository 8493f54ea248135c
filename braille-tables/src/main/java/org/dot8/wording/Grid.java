package org.dot8.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Block.Kind;
import org.dot8.manuscript.Span;
import org.dot8.manuscript.Table;
import org.dot8.manuscript.Table.Cell;

/** A table as it is read by touch: a cell that is merged downwards stands in each of its rows. */
public final class Grid {
    private static final Block.Text MISSING = new Block.Text(Kind.PARAGRAPH, "--");
    /** The most characters of a column's heading, where the document does not say which row is the head. */
    private static final int LONGEST_HEADING = 80;

    private final Table table;
    private final List<List<Cell>> rows = new ArrayList<>();
    private final int headRows;
    /** Among such rows, one that is a single cell is a subheading and belongs to no column. */
    private final boolean hasDividedRow;

    public Grid(Table table) {
        this.table = table;
        Cell[] above = new Cell[table.columns()];
        int[] rowsLeft = new int[table.columns()];
        for (List<Cell> starting : table.rows()) {
            for (Cell cell : starting) {
                above[cell.column()] = cell;
                rowsLeft[cell.column()] = cell.rowSpan();
            }
            var row = new ArrayList<Cell>();
            for (int column = 0; column < above.length; column++) {
                if (rowsLeft[column] > 0) {
                    rowsLeft[column]--;
                    row.add(above[column]);
                }
            }
            rows.add(row);
        }
        int head = table.headerRows() > 0 ? table.headerRows() : guessedHead();
        headRows = head < rows.size() ? head : 0;
        hasDividedRow = rows.stream().skip(headRows).anyMatch(row -> row.size() > 1);
    }

    /** The first row is the head unless it looks like data, and so are the rows into which its cells reach. */
    private int guessedHead() {
        if (rows.isEmpty() || rows.get(0).isEmpty()) {
            return 0;
        }
        List<Cell> first = rows.get(0);
        boolean emptyCorner = first.get(0).blocks().isEmpty();
        for (Cell cell : first.subList(emptyCorner ? 1 : 0, first.size())) {
            String text = textOf(cell);
            boolean named =
                    cell.column() > 0 ? !text.isEmpty() : text.chars().anyMatch(c -> Character.isLetter(c) || c == '№');
            if (!named || text.length() > LONGEST_HEADING || text.endsWith(":")) {
                return 0;
            }
        }
        if (first.size() == 1
                || (first.size() == 2 && !emptyCorner && textOf(first.get(1)).matches(".*[0-9].*"))) {
            return 0;
        }
        return first.stream().mapToInt(Cell::rowSpan).max().orElse(1);
    }

    private static String textOf(Cell cell) {
        var text = new StringBuilder();
        cell.blocks()
                .forEach(block -> block.spans()
                        .forEach(span -> text.append(span instanceof Span.Text words ? words.text() : "x")));
        return text.toString().strip();
    }

    public Optional<Block.Text> caption() {
        return table.caption().isEmpty()
                ? Optional.empty()
                : Optional.of(new Block.Text(Kind.HEADING, 1, "", table.caption()));
    }

    public int headRows() {
        return headRows;
    }

    /** Returns the cells of each row, from the left. */
    public List<List<Cell>> rows() {
        return rows;
    }

    /** Returns the paragraphs of a cell in one row. The head is not marked as bold, nor repeated within itself. */
    public List<Block.Text> content(int row, Cell cell) {
        if (row >= headRows) {
            return cell.blocks().isEmpty() ? List.of(MISSING) : cell.blocks();
        }
        return startsIn(row, cell)
                ? cell.blocks().stream()
                        .map(block -> new Block.Text(Kind.HEADING, 1, block.label(), block.spans()))
                        .toList()
                : List.of();
    }

    private boolean startsIn(int row, Cell cell) {
        return table.rows().get(row).stream().anyMatch(other -> other.column() == cell.column());
    }

    /**
     * Returns each row of the body as paragraphs, in which every value follows the heading of its column. All but a
     * row's first paragraph are one level deeper.
     */
    public List<List<Block.Text>> rowByRow() {
        var all = new ArrayList<List<Block.Text>>();
        for (int row = headRows; row < rows.size(); row++) {
            var paragraphs = new ArrayList<Block.Text>();
            for (Cell cell : rows.get(row)) {
                List<Span> spans = headingOf(cell);
                for (Block.Text block : content(row, cell)) {
                    spans.add(new Span.Text(block.label().isEmpty() ? "" : block.label() + " "));
                    spans.addAll(block.spans());
                    paragraphs.add(new Block.Text(Kind.PARAGRAPH, paragraphs.isEmpty() ? 0 : 1, "", spans));
                    spans = new ArrayList<>();
                }
            }
            all.add(paragraphs);
        }
        return all;
    }

    private List<Span> headingOf(Cell cell) {
        var spans = new ArrayList<Span>();
        if (cell.columnSpan() == table.columns() && hasDividedRow) {
            return spans;
        }
        for (int row = 0; row < headRows; row++) {
            for (Cell head : table.rows().get(row)) {
                if (head.column() < cell.column() + cell.columnSpan()
                        && cell.column() < head.column() + head.columnSpan()) {
                    String before = spans.isEmpty() ? "" : ", ";
                    for (Block.Text block : head.blocks()) {
                        spans.add(new Span.Text(before + (block.label().isEmpty() ? "" : block.label() + " ")));
                        spans.addAll(Spans.withoutCommonEmphasis(block.spans()));
                        before = " ";
                    }
                }
            }
        }
        if (!spans.isEmpty()) {
            spans.add(new Span.Text(": "));
        }
        return spans;
    }
}
