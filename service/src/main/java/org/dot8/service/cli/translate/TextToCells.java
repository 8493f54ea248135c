package org.dot8.service.cli.translate;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Optional;
import org.dot8.messages.Messages;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;
import org.dot8.tables.Translator;
import org.dot8.text.UnknownCharacters;

/** Translates one text in constant memory. What has been read is written before more is awaited. */
final class TextToCells implements Translator.Sink {
    private static final Messages MESSAGES = Messages.of(TextToCells.class);

    private static final int LONGEST_LINE = 200_000;

    private final BrailleCode code;
    private final String source;
    private final boolean keepLines;
    private final boolean strict;
    private final CellOutput output;
    private final UnknownCharacters unknown;

    TextToCells(BrailleCode code, String source, TranslateCommand.Manner manner, CellOutput output) {
        this.code = code;
        this.source = source;
        this.keepLines = !manner.controls();
        this.strict = manner.strict();
        this.output = output;
        this.unknown = new UnknownCharacters(code);
    }

    /** Returns what the user should be told. */
    Optional<String> translate(Reader text) throws IOException {
        if (code instanceof BrailleTable table) {
            stream(text, table);
        } else {
            translateWholeLines(text);
        }
        return unknown.report();
    }

    /** In a literary code a cell depends on the words around it. */
    private void translateWholeLines(Reader text) throws IOException {
        var line = new StringBuilder();
        long number = 1;
        for (int next = text.read(); next >= 0 || !line.isEmpty(); next = text.read()) {
            if (next < 0 || next == '\n') {
                write(Normalizer.normalize(line, Normalizer.Form.NFC));
                line.setLength(0);
                number++;
            } else if (line.append((char) next).length() > LONGEST_LINE) {
                throw MESSAGES.failure("louis.long", source, number, LONGEST_LINE);
            }
        }
    }

    private void write(String line) {
        Translation translation = code.translate(line);
        unknown.noteLine(line, translation);
        Cells cells = translation.cells();
        for (int i = 0; i < cells.length(); i++) {
            output.write(cells.get(i));
        }
        output.endLine();
        output.flush();
    }

    /** A table needs no more than a character and its marks, so its lines may be of any length. */
    private void stream(Reader text, BrailleTable table) throws IOException {
        var translator = new Translator(table, this);
        char[] chunk = new char[8192];
        PlainLines plain = keepLines && output.writesPatterns() ? new PlainLines(table, chunk.length) : null;
        boolean lineOpen = false;
        for (int count = text.read(chunk); count >= 0; count = text.read(chunk)) {
            int next = 0;
            while (next < count) {
                if (plain != null && (next > 0 || !lineOpen)) {
                    next = plain.write(chunk, next, count, output);
                    unknown.skipLines(plain.lines());
                }
                int end = afterLine(chunk, next, count);
                translator.append(chunk, next, end);
                next = end;
            }
            output.flush();
            lineOpen = !keepLines || chunk[count - 1] != '\n';
        }
        translator.finish();
        if (lineOpen) {
            output.endLine();
        }
        output.flush();
    }

    private static int afterLine(char[] text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text[i] == '\n') {
                return i + 1;
            }
        }
        return to;
    }

    @Override
    public void cell(int cell, int codePoint, long offset) {
        if (unknown.note(cell, codePoint, offset) && strict) {
            throw new UncheckedIOException(MESSAGES.failure("strict.character", source, unknown.first()));
        }
        if (codePoint == '\n' && keepLines) {
            output.endLine();
        } else {
            output.write(cell);
        }
    }
}
