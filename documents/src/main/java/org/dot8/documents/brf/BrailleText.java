package org.dot8.documents.brf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.pages.BrailleAscii;
import org.dot8.pages.Page;
import org.dot8.pages.ReadyBraille;
import org.dot8.tables.Cells;

/** Reads the two formats that have a character for each cell: BRF and Unicode braille. */
public final class BrailleText {
    private static final Messages MESSAGES = Messages.of(BrailleText.class);
    private static final int NOT_A_CELL = -1;
    private static final char DOS_END_OF_FILE = '\u001A';
    /** The first byte of a no-break space in UTF-8. */
    private static final char UTF8_LEAD = '\u00C2';
    /** Some programs write no form feed after a full page. More lines than A3 holds can only mean that. */
    private static final int LONGEST_PAGE = 43;

    private final IntUnaryOperator cellOf;
    private final String foreignKey;
    private final List<Page> pages = new ArrayList<>();
    private final List<Cells> lines = new ArrayList<>();
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private int lineNumber = 1;
    private int feeds;
    private int feedsBeforeLineEnd;
    private char previous;

    private BrailleText(IntUnaryOperator cellOf, String foreignKey) {
        this.cellOf = cellOf;
        this.foreignKey = foreignKey;
    }

    public static ReadyBraille readBrf(Reader text) throws IOException {
        int[] cells = new int[0x7F];
        Arrays.fill(cells, NOT_A_CELL);
        for (int cell = 0; cell < 64; cell++) {
            char c = BrailleAscii.of(Cells.of(new byte[] {(byte) cell})).charAt(0);
            cells[c] = cell;
            if (c >= '@' && c < '_') {
                cells[c + 0x20] = cell;
            }
        }
        return new BrailleText(c -> c < cells.length ? cells[c] : NOT_A_CELL, "brf.foreign").read(text);
    }

    public static ReadyBraille readUnicode(Reader text) throws IOException {
        return new BrailleText(c -> c >> 8 == 0x28 ? c & 0xFF : NOT_A_CELL, "unicode.foreign").read(text);
    }

    private ReadyBraille read(Reader text) throws IOException {
        char[] buffer = new char[8192];
        try (text) {
            for (int count; (count = text.read(buffer)) >= 0; ) {
                for (int i = 0; i < count; previous = buffer[i++]) {
                    add(buffer[i]);
                }
            }
        }
        if (previous == UTF8_LEAD) {
            throw foreign(previous);
        }
        return finish();
    }

    private void add(char c) throws Dot8Exception {
        if (previous == UTF8_LEAD && c != '\u00A0') {
            throw foreign(previous);
        }
        if (c == '\r' || (c == '\n' && previous != '\r')) {
            feedsBeforeLineEnd += previous == '\f' ? 1 : 0;
            lineNumber++;
            endLine();
        } else if (c == '\f') {
            feeds++;
            endPage();
        } else if (c == ' ' || c == '\u00A0') {
            line.write(0);
        } else if (c != '\n' && c != DOS_END_OF_FILE && c != UTF8_LEAD) {
            int cell = cellOf.applyAsInt(c);
            if (cell == NOT_A_CELL) {
                throw foreign(c);
            }
            line.write(cell);
        }
    }

    private Dot8Exception foreign(char c) {
        return MESSAGES.failure(foreignKey, (int) c, lineNumber, line.size() + 1);
    }

    private void endLine() {
        lines.add(line.size() == 0 ? Cells.EMPTY : Cells.of(line.toByteArray()));
        line.reset();
    }

    private void endPage() throws Dot8Exception {
        if (line.size() > 0) {
            endLine();
        }
        pages.add(new Page(lines));
        lines.clear();
        Page.checkCount(pages.size());
    }

    private ReadyBraille finish() throws Dot8Exception {
        if (line.size() > 0) {
            endLine();
        }
        boolean anyDots = lines.stream().anyMatch(cells -> ReadyBraille.usedCells(cells) > 0);
        if (anyDots) {
            endPage();
        }
        // A line end after a form feed is a blank first line, unless even the file's last form feed has one.
        if (!anyDots && feedsBeforeLineEnd == feeds) {
            for (int i = 1; i < pages.size(); i++) {
                List<Cells> padded = pages.get(i).lines();
                pages.set(i, new Page(padded.subList(1, padded.size())));
            }
        }
        boolean paged =
                feeds > 0 && pages.stream().allMatch(page -> page.lines().size() <= LONGEST_PAGE);
        return new ReadyBraille(List.of(pages), paged, ReadyBraille.hasEightDots(pages), false);
    }
}
