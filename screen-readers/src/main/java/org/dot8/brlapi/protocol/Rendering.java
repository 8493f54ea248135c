package org.dot8.brlapi.protocol;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;

/**
 * A canvas in a Braille code. A client counts positions, one for each code point; a code may give a position several
 * cells, or none. So the frame may be wider than the canvas, and masks, cursor and routing keys go by position.
 */
final class Rendering {
    /** The cells of one row, each with the first position that it shows. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Row(byte[] cells, int[] positions) {}

    private final DisplaySize believed;
    private final List<Row> rows = new ArrayList<>();
    private final Frame frame;
    private final int cursor;

    /** @param table shows the rows that are Braille already */
    Rendering(Canvas canvas, BrailleCode code, BrailleTable table) {
        believed = canvas.size();
        int width = believed.columns();
        for (int row = 0; row < believed.rows(); row++) {
            int from = row * believed.columns();
            int to = from + believed.columns();
            rows.add(row(canvas, from, to, code instanceof BrailleTable || canvas.hasText(from, to) ? code : table));
            width = Math.max(width, rows.get(row).cells.length);
        }
        frame = frame(canvas, new DisplaySize(width, believed.rows()));
        cursor = canvas.cursor() < 0 ? -1 : cellAt(canvas.cursor());
    }

    /** Returns the picture without its cursor. */
    Frame frame() {
        return frame;
    }

    /** Returns the cursor's cell in the frame, or -1. */
    int cursor() {
        return cursor;
    }

    Frame withCursor(int dots) {
        if (cursor < 0) {
            return frame;
        }
        byte[] cells = frame.cells().toByteArray();
        cells[cursor] |= (byte) dots;
        return new Frame(frame.size(), Cells.of(cells), frame.letters());
    }

    /** Returns the first position under a cell, or -1 if that would be taken for one in the next row. */
    int positionAt(int row, int column) {
        if (row >= rows.size() || column >= frame.size().columns()) {
            return column >= believed.columns() && believed.rows() > 1 ? -1 : row * believed.columns() + column;
        }
        int[] positions = rows.get(row).positions;
        return column < positions.length ? positions[column] : (row + 1) * believed.columns() - 1;
    }

    /** Returns the last position under a cell, which may be a contraction of several. */
    int lastPositionAt(int row, int column) {
        int first = positionAt(row, column);
        int[] positions = row < rows.size() ? rows.get(row).positions : new int[0];
        return Arrays.stream(positions).filter(next -> next > first).findFirst().orElse(first + 1) - 1;
    }

    /** A position without a cell counts as part of the one before it. */
    private int cellAt(int position) {
        int row = position / believed.columns();
        int[] positions = rows.get(row).positions;
        int cell = 0;
        for (int i = 1; i < positions.length && positions[i] <= position; i++) {
            cell = positions[i] > positions[cell] ? i : cell;
        }
        return row * frame.size().columns() + cell;
    }

    private Frame frame(Canvas canvas, DisplaySize size) {
        byte[] cells = new byte[size.cells()];
        int[] letters = new int[size.cells()];
        Arrays.fill(letters, ' ');
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            int start = index * size.columns();
            int end = (index + 1) * believed.columns();
            for (int i = row.cells.length - 1; i >= 0; i--) {
                int position = row.positions[i];
                cells[start + i] = canvas.masked(row.cells[i], position, end);
                if (i == 0 || row.positions[i - 1] < position) {
                    letters[start + i] = canvas.letter(position);
                    end = position;
                }
            }
        }
        return new Frame(size, Cells.of(cells), new String(letters, 0, letters.length));
    }

    private static Row row(Canvas canvas, int from, int to, BrailleCode code) {
        return code instanceof BrailleTable table && canvas.isKnownTo(table, from, to)
                ? cellForCell(canvas, from, to, table)
                : translated(canvas, from, to, code);
    }

    private static Row cellForCell(Canvas canvas, int from, int to, BrailleTable table) {
        var row = new Row(new byte[to - from], new int[to - from]);
        for (int position = from; position < to; position++) {
            row.cells[position - from] = (byte) table.cellOf(canvas.letter(position));
            row.positions[position - from] = position;
        }
        return row;
    }

    /** A code may drop a space, so the blanks at the end stay out of it: the cursor can stand on any of them. */
    private static Row translated(Canvas canvas, int from, int to, BrailleCode code) {
        String text = canvas.text(from, to);
        Translation translation = code.translate(text);
        Cells all = translation.cells();
        var cells = new ByteArrayOutputStream();
        IntStream.Builder positions = IntStream.builder();
        for (int position = from, offset = 0, next = 0; position < to; position++) {
            boolean keepsItsPlace = offset >= text.length() || code instanceof BrailleTable;
            offset += Character.charCount(canvas.letter(position));
            int first = next;
            for (; next < all.length() && translation.textOffset(next) < offset; next++) {
                cells.write(all.get(next));
                positions.add(position);
            }
            if (next == first && keepsItsPlace) {
                cells.write(0);
                positions.add(position);
            }
        }
        return new Row(cells.toByteArray(), positions.build().toArray());
    }
}
