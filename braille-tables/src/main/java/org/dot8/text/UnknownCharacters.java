package org.dot8.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.dot8.messages.Messages;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Translation;
import org.dot8.tables.Translator;
import org.jspecify.annotations.Nullable;

/** Counts the characters that a code lacks, so that the user is told once. */
public final class UnknownCharacters {
    private static final Messages MESSAGES = Messages.of(UnknownCharacters.class);
    private static final int MOST_NAMED = 5;

    private static final class Occurrences {
        final int codePoint;
        final String first;
        long count;

        Occurrences(int codePoint, String first) {
            this.codePoint = codePoint;
            this.first = first;
        }
    }

    private final BrailleCode code;
    private final List<Occurrences> named = new ArrayList<>();
    private @Nullable Translator scanner;
    private long count;
    private long line = 1;
    private long lineStart;

    public UnknownCharacters(BrailleCode code) {
        this.code = code;
    }

    /** Looks through the next piece of a text. Lines and columns run on from the last piece; a line ends with LF. */
    public void scan(CharSequence text) {
        if (code instanceof BrailleTable table) {
            if (scanner == null) {
                scanner = new Translator(table, this::note);
            }
            scanner.append(text);
        } else {
            text.toString().lines().forEach(each -> noteLine(each, code.translate(each)));
        }
    }

    /** Takes the next whole line of a translation that is made anyway, in place of {@link #scan}. */
    public void noteLine(String text, Translation translation) {
        lineStart = 0;
        translation.unknownOffsets().forEach(offset -> record(text.codePointAt(offset), offset));
        line++;
    }

    /** Returns one sentence with the count and the place of the first, or nothing if all were known. */
    public Optional<String> report() {
        if (scanner != null) {
            scanner.finish();
        }
        if (count == 0) {
            return Optional.empty();
        }
        String summary = MESSAGES.get(code.eightDot() ? "unknown.report" : "unknown.report.six", count, first());
        if (named.size() == 1) {
            return Optional.of(summary);
        }
        var each = new StringJoiner("; ");
        long rest = count;
        for (Occurrences character : named) {
            each.add(MESSAGES.get("unknown.one", character.first, character.count));
            rest -= character.count;
        }
        if (rest > 0) {
            each.add(MESSAGES.get("unknown.rest", rest));
        }
        return Optional.of(MESSAGES.get("unknown.each", summary, each));
    }

    /** Takes each cell of a translation that is made anyway, in place of {@link #scan}; tells whether it is unknown. */
    public boolean note(int cell, int codePoint, long offset) {
        if (codePoint == '\n') {
            line++;
            lineStart = offset + 1;
        }
        return cell == BrailleTable.UNKNOWN
                && code instanceof BrailleTable table
                && !table.knows(codePoint)
                && record(codePoint, offset);
    }

    /** Counts whole lines that were translated elsewhere, and had no unknown character. */
    public void skipLines(int lines) {
        line += lines;
    }

    /** Returns the first unknown character with its place. */
    public String first() {
        return named.get(0).first;
    }

    private boolean record(int codePoint, long offset) {
        long column = offset - lineStart + 1;
        // A character of two chars is one column.
        lineStart += Character.charCount(codePoint) - 1;
        count++;
        int index = 0;
        while (index < named.size() && named.get(index).codePoint != codePoint) {
            index++;
        }
        if (index == named.size() && index < MOST_NAMED) {
            named.add(new Occurrences(codePoint, MESSAGES.get("unknown.first", codePoint, line, column)));
        }
        if (index < named.size()) {
            named.get(index).count++;
        }
        return true;
    }
}
