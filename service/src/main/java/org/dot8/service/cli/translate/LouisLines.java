package org.dot8.service.cli.translate;

import java.io.IOException;
import java.io.Reader;
import java.text.Normalizer;
import java.util.Optional;
import org.dot8.louis.LouisCode;
import org.dot8.messages.Messages;
import org.dot8.tables.Cells;

/** Translates through liblouis, which needs each line whole. */
final class LouisLines {
    private static final Messages MESSAGES = Messages.of(LouisLines.class);
    private static final int LONGEST_LINE = 200_000;

    private final LouisCode code;
    private long line;
    private long unknown;
    private String firstUnknown = "";

    LouisLines(String table) throws IOException {
        code = new LouisCode(table, this::countUnknown);
    }

    /** Takes clean text; returns what the user should be told. */
    Optional<String> translate(Reader text, String source, CellOutput output) throws IOException {
        line = 1;
        unknown = 0;
        var pending = new StringBuilder();
        for (int next = text.read(); next >= 0 || !pending.isEmpty(); next = text.read()) {
            if (next < 0 || next == '\n') {
                write(
                        code.translate(Normalizer.normalize(pending, Normalizer.Form.NFC))
                                .cells(),
                        output);
                pending.setLength(0);
                line++;
            } else if (pending.append((char) next).length() > LONGEST_LINE) {
                throw MESSAGES.failure("louis.long", source, line, LONGEST_LINE);
            }
        }
        return unknown == 0 ? Optional.empty() : Optional.of(MESSAGES.get("louis.unknown", unknown, firstUnknown));
    }

    private static void write(Cells cells, CellOutput output) {
        for (int i = 0; i < cells.length(); i++) {
            output.write(cells.get(i));
        }
        output.endLine();
        output.flush();
    }

    private void countUnknown(String text, int offset) {
        if (unknown++ == 0) {
            firstUnknown =
                    MESSAGES.get("unknown.first", text.codePointAt(offset), line, text.codePointCount(0, offset) + 1);
        }
    }
}
