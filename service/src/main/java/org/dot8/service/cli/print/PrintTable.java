package org.dot8.service.cli.print;

import java.io.IOException;
import java.util.Optional;
import org.dot8.louis.LouisCode;
import org.dot8.messages.Messages;
import org.dot8.service.config.Tables;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;

/** The table of a print, one of ours or of liblouis, with a count of the characters that it has no cell for. */
final class PrintTable implements BrailleCode {
    private static final Messages MESSAGES = Messages.of(PrintTable.class);
    private static final int QUOTED = 20;

    private final BrailleCode code;
    private final boolean eightDot;
    private long unknown;
    private String firstUnknown = "";

    PrintTable(String name) throws IOException {
        Optional<String> louisTable = Tables.louisTable(name);
        if (louisTable.isPresent()) {
            var louis = new LouisCode(louisTable.get(), this::countUnknown);
            code = louis;
            eightDot = louis.eightDot();
        } else {
            BrailleTable table = Tables.load(name);
            BrailleCode own = BrailleCode.of(table);
            code = text -> scanned(own.translate(text), text, table);
            eightDot = true;
        }
    }

    boolean eightDot() {
        return eightDot;
    }

    @Override
    public Transcript translate(String text) throws IOException {
        return code.translate(text);
    }

    Optional<String> report() {
        return unknown == 0 ? Optional.empty() : Optional.of(MESSAGES.get("unknown.report", unknown, firstUnknown));
    }

    private Transcript scanned(Transcript transcript, String text, BrailleTable table) {
        Cells cells = transcript.cells();
        for (int cell = 0; cell < cells.length(); cell++) {
            if (cells.get(cell) == BrailleTable.UNKNOWN) {
                int offset = transcript.textOffset().applyAsInt(cell);
                if (!table.knows(text.codePointAt(offset))) {
                    countUnknown(text, offset);
                }
            }
        }
        return transcript;
    }

    private void countUnknown(String text, int offset) {
        if (unknown++ == 0) {
            String words = text.substring(Math.max(0, offset - QUOTED), Math.min(text.length(), offset + QUOTED));
            firstUnknown = MESSAGES.get("unknown.first", text.codePointAt(offset), words);
        }
    }
}
