package org.dot8.service.text;

import java.util.Optional;
import org.dot8.messages.Messages;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;

/** Counts the characters that a table lacks, so that the user is told once. */
public final class UnknownCharacters {
    private static final Messages MESSAGES = Messages.of(UnknownCharacters.class);

    private final BrailleTable table;
    private long count;
    private String first = "";
    private long line = 1;
    private long column = 1;

    public UnknownCharacters(BrailleTable table) {
        this.table = table;
    }

    /** Looks through the next piece of a text. Lines and columns run on from the last piece; a line ends with LF. */
    public void scan(CharSequence text) {
        Translation translation = table.translate(text);
        Cells cells = translation.cells();
        for (int cell = 0; cell < cells.length(); cell++) {
            int codePoint = Character.codePointAt(text, translation.textOffset(cell));
            if (cells.get(cell) == BrailleTable.UNKNOWN && !table.knows(codePoint) && count++ == 0) {
                first = MESSAGES.get("unknown.first", codePoint, line, column);
            }
            line += codePoint == '\n' ? 1 : 0;
            column = codePoint == '\n' ? 1 : column + 1;
        }
    }

    /** Returns one sentence with the count and the place of the first, or nothing if all were known. */
    public Optional<String> report() {
        return count == 0 ? Optional.empty() : Optional.of(MESSAGES.get("unknown.report", count, first));
    }
}
