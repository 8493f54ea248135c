package org.dot8.service.cli.translate;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.dot8.messages.Messages;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Translator;
import org.dot8.text.UnknownCharacters;

/** Translates one text in constant memory. What has been read is written before more is awaited. */
final class TextToCells implements Translator.Sink {
    private static final Messages MESSAGES = Messages.of(TextToCells.class);

    private final BrailleTable table;
    private final String source;
    private final boolean keepLines;
    private final boolean strict;
    private final CellOutput output;
    private final UnknownCharacters unknown;

    TextToCells(BrailleTable table, String source, TranslateCommand.Manner manner, CellOutput output) {
        this.table = table;
        this.source = source;
        this.keepLines = !manner.controls();
        this.strict = manner.strict();
        this.output = output;
        this.unknown = new UnknownCharacters(table);
    }

    /** Returns what the user should be told. */
    Optional<String> translate(Reader text) throws IOException {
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
        return unknown.report();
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
