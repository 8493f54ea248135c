package org.dot8.documents.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.dot8.manuscript.ItemMark;

/** Finds the plainest tables: rows of one line each, whose cells stand under one another. */
final class PdfTables {
    /** In letter heights, between the baselines of two rows. */
    private static final float TALLEST_ROW = 4;

    record Cell(PdfLine line, int column) {}

    private PdfTables() {}

    /** Returns the rows of the table that starts with a line, or none. */
    static List<List<Cell>> at(List<PdfLine> lines, int start) {
        var rows = new ArrayList<List<PdfLine>>();
        for (int from = start; from < lines.size(); ) {
            List<PdfLine> row = row(lines, from);
            PdfLine above = lines.get(Math.max(start, from - 1));
            float step = row.get(0).y() - above.y();
            if (row.size() < 2 || row.get(0).page() != above.page() || step < 0 || step > TALLEST_ROW * above.size()) {
                break;
            }
            rows.add(row);
            from += row.size();
        }
        if (rows.size() < 2
                || rows.stream().allMatch(row -> ItemMark.is(row.get(0).text()))) {
            return List.of();
        }
        List<PdfLine> fullest = Collections.max(rows, Comparator.comparingInt(List::size));
        List<List<Cell>> table = rows.stream().map(row -> placed(row, fullest)).toList();
        return table.contains(List.of()) ? List.of() : table;
    }

    private static List<PdfLine> row(List<PdfLine> lines, int from) {
        int end = from + 1;
        while (end < lines.size()
                && lines.get(from).isBeside(lines.get(end))
                && lines.get(end).left() > lines.get(end - 1).right()) {
            end++;
        }
        return lines.subList(from, end);
    }

    /** Returns none if a cell stands under no column. */
    private static List<Cell> placed(List<PdfLine> row, List<PdfLine> columns) {
        var cells = new ArrayList<Cell>();
        int column = 0;
        for (PdfLine cell : row) {
            while (row.size() < columns.size()
                    && column < columns.size()
                    && columns.get(column).right() < cell.left()) {
                column++;
            }
            if (column == columns.size()
                    || (row.size() < columns.size() && columns.get(column).left() > cell.right())) {
                return List.of();
            }
            cells.add(new Cell(cell, column++));
        }
        return cells;
    }
}
