package org.dot8.service.print;

import java.io.IOException;
import java.util.Optional;
import org.dot8.core.layout.BrailleCode;
import org.dot8.messages.Messages;
import org.dot8.service.text.Tables;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;

/** The table of a print, which keeps count of the characters that it has no cell for. */
final class PrintTable implements BrailleCode {
    private static final Messages MESSAGES = Messages.of(PrintTable.class);
    private static final int QUOTED = 20;

    private final BrailleCode code;
    private long unknown;
    private String firstUnknown = "";

    private PrintTable(BrailleCode code) {
        this.code = code;
    }

    static PrintTable named(String name) throws IOException {
        return new PrintTable(BrailleCode.of(Tables.load(name)));
    }

    boolean eightDot() {
        return true;
    }

    @Override
    public Transcript translate(String text) throws IOException {
        Transcript transcript = code.translate(text);
        Cells cells = transcript.cells();
        for (int cell = 0; cell < cells.length(); cell++) {
            if (cells.get(cell) == BrailleTable.UNKNOWN) {
                count(text, transcript.textOffset().applyAsInt(cell));
            }
        }
        return transcript;
    }

    private void count(String text, int offset) {
        if (text.charAt(offset) != '\u28FF' && unknown++ == 0) {
            String words = text.substring(Math.max(0, offset - QUOTED), Math.min(text.length(), offset + QUOTED));
            firstUnknown = MESSAGES.get("unknown.first", text.codePointAt(offset), words);
        }
    }

    Optional<String> report() {
        return unknown == 0 ? Optional.empty() : Optional.of(MESSAGES.get("unknown.report", unknown, firstUnknown));
    }
}
