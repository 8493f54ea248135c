package org.dot8.core.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.dot8.tables.Cells;

/** Cells and, if a preview is wanted, the print letters of each; otherwise {@code letters} is empty. */
record Line(Cells cells, List<String> letters, Start start) implements Piece {
    static final Line EMPTY = new Line(Cells.EMPTY, List.of());

    /** Where in the text a line starts, which says how fit it is to start a volume. */
    enum Start {
        PARAGRAPH,
        WORD,
        IN_WORD
    }

    Line(Cells cells, List<String> letters) {
        this(cells, letters, Start.PARAGRAPH);
    }

    /** {@code letter} is what a preview shows under each cell. */
    static Line repeating(String dots, String letter, int length) {
        byte[] cells = new byte[length];
        Arrays.fill(cells, (byte) Cells.fromDots(dots).get(0));
        return new Line(Cells.of(cells), letter.isEmpty() ? List.of() : Collections.nCopies(length, letter));
    }

    int length() {
        return cells.length();
    }

    Line indented(int blanks) {
        return blanks == 0 || length() == 0 ? this : EMPTY.with(blanks, this);
    }

    /** The spare cell goes to the left. */
    Line centred(int width) {
        return indented((width - length() + 1) / 2);
    }

    /** Returns the length without the indent. */
    int inked() {
        int indent = 0;
        while (indent < length() && cells.get(indent) == 0) {
            indent++;
        }
        return length() - indent;
    }

    /** Returns this line with another one added from a column on, counted from 0. */
    Line with(int column, Line other) {
        byte[] joined = Arrays.copyOf(cells.toByteArray(), column + other.length());
        System.arraycopy(other.cells.toByteArray(), 0, joined, column, other.length());
        if (other.letters.isEmpty()) {
            return new Line(Cells.of(joined), letters);
        }
        var allLetters = new ArrayList<>(letters);
        allLetters.addAll(Collections.nCopies(column - letters.size(), ""));
        allLetters.addAll(other.letters);
        return new Line(Cells.of(joined), allLetters);
    }
}
