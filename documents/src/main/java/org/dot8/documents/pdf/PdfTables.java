package org.dot8.documents.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.dot8.manuscript.ItemMark;

/** Finds tables that were drawn cell by cell, whose cells stand under one another. */
final class PdfTables {
    /** In letter heights, from the last baseline of a row to the first of the next. */
    private static final float WIDEST_ROW_GAP = 4;
    /** In letter heights, between the baselines in a cell. */
    private static final float WIDEST_LINE_GAP = 2.2f;
    /** Anything longer is a column of the page. */
    private static final int MOST_LINES = 12;

    record Cell(List<PdfLine> lines, int column) {}

    /** Lines that stand under one another. */
    private record Box(List<PdfLine> lines, float left, float right) {
        PdfLine first() {
            return lines.get(0);
        }

        PdfLine last() {
            return lines.get(lines.size() - 1);
        }

        /** The cells of a row start at one height, or are centred on one. */
        boolean isBeside(Box other) {
            float offCentre =
                    (first().y() + last().y() - other.first().y() - other.last().y()) / 2;
            return first().isBeside(other.first())
                    || (first().page() == other.first().page() && Math.abs(offCentre) < first().size() / 2);
        }
    }

    private PdfTables() {}

    /** Returns the rows of the table that starts with a line, or none. */
    static List<List<Cell>> at(List<PdfLine> lines, int start) {
        var rows = new ArrayList<List<Box>>();
        for (int from = start; from < lines.size(); ) {
            List<Box> row = row(lines, from);
            if (row.size() < 2 || (!rows.isEmpty() && !follows(row, rows.get(rows.size() - 1)))) {
                break;
            }
            rows.add(row);
            from += row.stream().mapToInt(box -> box.lines().size()).sum();
        }
        if (rows.size() < 2
                || rows.stream().allMatch(row -> ItemMark.is(row.get(0).first().text()))) {
            return List.of();
        }
        List<Box> fullest = Collections.max(rows, Comparator.comparingInt(List::size));
        List<List<Cell>> table = rows.stream().map(row -> placed(row, fullest)).toList();
        return table.contains(List.of()) ? List.of() : table;
    }

    private static boolean follows(List<Box> row, List<Box> above) {
        Comparator<PdfLine> downwards = Comparator.comparingDouble(PdfLine::y);
        PdfLine top = Collections.min(row.stream().map(Box::first).toList(), downwards);
        PdfLine bottom = Collections.max(above.stream().map(Box::last).toList(), downwards);
        float gap = top.y() - bottom.y();
        return top.page() == bottom.page() && gap >= 0 && gap <= WIDEST_ROW_GAP * bottom.size();
    }

    private static List<Box> row(List<PdfLine> lines, int start) {
        var row = new ArrayList<Box>();
        float edge = Float.NEGATIVE_INFINITY;
        for (int from = start; from < lines.size() && lines.get(from).left() > edge; ) {
            Box box = box(lines, from, edge);
            if (!row.isEmpty() && !box.isBeside(row.get(0))) {
                break;
            }
            row.add(box);
            edge = box.right();
            from += box.lines().size();
        }
        return row;
    }

    /** A line with a neighbour at its own height starts another row. */
    private static Box box(List<PdfLine> lines, int from, float leftEdge) {
        float left = lines.get(from).left();
        float right = lines.get(from).right();
        int end = from + 1;
        for (; end < lines.size() && end - from < MOST_LINES; end++) {
            PdfLine above = lines.get(end - 1);
            PdfLine line = lines.get(end);
            float gap = (line.y() - above.y()) / above.size();
            boolean under = line.page() == above.page() && !line.isBeside(above) && gap > 0 && gap <= WIDEST_LINE_GAP;
            boolean inColumn = line.left() > leftEdge && line.left() < right && line.right() > left;
            if (!under || !inColumn || (end + 1 < lines.size() && line.isBeside(lines.get(end + 1)))) {
                break;
            }
            left = Math.min(left, line.left());
            right = Math.max(right, line.right());
        }
        return new Box(lines.subList(from, end), left, right);
    }

    /** Returns none if a cell stands under no column. */
    private static List<Cell> placed(List<Box> row, List<Box> columns) {
        var cells = new ArrayList<Cell>();
        int column = 0;
        for (Box cell : row) {
            while (row.size() < columns.size()
                    && column < columns.size()
                    && columns.get(column).right() < cell.left()) {
                column++;
            }
            if (column == columns.size()
                    || (row.size() < columns.size() && columns.get(column).left() > cell.right())) {
                return List.of();
            }
            cells.add(new Cell(cell.lines(), column++));
        }
        return cells;
    }
}
