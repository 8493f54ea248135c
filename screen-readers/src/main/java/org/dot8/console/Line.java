package org.dot8.console;

import org.dot8.core.display.Letters;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.Translation;

/** A row of a terminal in cells. Past its text, each column is one blank cell, whatever the code. */
final class Line {
    private final String text;
    private final int textColumns;
    private final Translation translation;

    Line(String text, BrailleCode code) {
        this.text = text;
        textColumns = text.codePointCount(0, text.length());
        translation = code.translate(text);
    }

    /** Returns the number of cells that its text takes. */
    int length() {
        return translation.cells().length();
    }

    int cellOf(int column) {
        return column < textColumns
                ? translation.cellIndex(text.offsetByCodePoints(0, column))
                : length() + column - textColumns;
    }

    int columnOf(int cell) {
        return cell < length() ? text.codePointCount(0, translation.textOffset(cell)) : textColumns + cell - length();
    }

    /** Returns the last column that a cell stands for: a contraction has several, and so has a letter with a mark. */
    int lastColumnOf(int cell) {
        int next = cell + 1;
        while (columnOf(next) == columnOf(cell)) {
            next++;
        }
        return columnOf(next) - 1;
    }

    /** Returns so many cells from the given one on, or fewer where the text ends. */
    byte[] cells(int from, int count) {
        return translation
                .cells()
                .slice(Math.min(from, length()), Math.min(from + count, length()))
                .toByteArray();
    }

    /** Returns a print letter for each of {@link #cells}. */
    String letters(int from, int count) {
        return Letters.under(text, translation, Math.min(from, length()), Math.min(from + count, length()));
    }
}
