package org.dot8.adapters.display.family;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The rows that a slow display has yet to be sent. Only the newest page is kept. Rows go out from the top down, and a
 * row that keeps changing waits for its next turn, so that it cannot hold up those below it.
 */
public final class PendingRows {
    public record Row(int number, Bytes cells) {}

    private final Map<Integer, Bytes> sent = new HashMap<>();
    private List<Bytes> wanted = List.of();
    private int turn;

    /** Takes a page, row after row. If most of it is new, the reader will start at its top. */
    public void want(Bytes page, int columns) {
        var rows = new ArrayList<Bytes>();
        for (int start = 0; start < page.size(); start += columns) {
            rows.add(page.slice(start, start + columns));
        }
        long changed = IntStream.range(0, Math.min(rows.size(), wanted.size()))
                .filter(row -> !rows.get(row).agreesWith(wanted.get(row)))
                .count();
        if (count() == 0 || changed > rows.size() / 2) {
            turn = 0;
        }
        wanted = rows;
    }

    public int count() {
        return (int) inTurn().count();
    }

    /** Returns the next row, and counts it as sent. There must be one. */
    public Row take() {
        int number = inTurn().findFirst().orElseThrow();
        turn = number + 1;
        sent.put(number, wanted.get(number));
        return new Row(number, wanted.get(number));
    }

    /** The row that was taken last has not been set. */
    public void putBack(Row row) {
        sent.remove(row.number());
    }

    /** Nothing is known any more of what the display shows. */
    public void startOver() {
        sent.clear();
        turn = 0;
    }

    private IntStream inTurn() {
        return IntStream.range(turn, turn + wanted.size())
                .map(row -> row % wanted.size())
                .filter(row -> !sent.containsKey(row) || !wanted.get(row).agreesWith(sent.get(row)));
    }
}
