package org.dot8.manuscript;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.dot8.manuscript.Block.Kind;

/** Finds the blocks of a plain text. A form feed starts a new page. */
public final class PlainText {
    public enum Mode {
        /** Each line is a paragraph. */
        LINES,
        /** Lines are joined; a blank line, a deeper indent, a dash or an item's number starts a paragraph. */
        REFLOW,
        /** Spaces and blank lines stay as they are. */
        VERBATIM
    }

    private static final String DOS_END_OF_FILE = "\u001A";

    private final Mode mode;
    private final Manuscript.Sink sink;
    private final StringBuilder joined = new StringBuilder();
    private int lineNumber;
    private int joinedFrom;
    private int lastIndent;

    private PlainText(Mode mode, Manuscript.Sink sink) {
        this.mode = mode;
        this.sink = sink;
    }

    public static void read(Reader text, Mode mode, Manuscript.Sink sink) throws IOException {
        new PlainText(mode, sink).read(new BufferedReader(text));
    }

    private void read(BufferedReader text) throws IOException {
        for (String line = text.readLine(); line != null; ) {
            String next = text.readLine();
            lineNumber++;
            addPages(next == null && line.endsWith(DOS_END_OF_FILE) ? line.substring(0, line.length() - 1) : line);
            line = next;
        }
        endParagraph();
    }

    private void addPages(String line) throws IOException {
        int from = 0;
        for (int feed; (feed = line.indexOf('\f', from)) >= 0; from = feed + 1) {
            if (feed > from) {
                add(line.substring(from, feed));
            }
            endParagraph();
            sink.add(Block.PAGE_BREAK);
        }
        if (from == 0 || from < line.length()) {
            add(line.substring(from));
        }
    }

    private void add(String line) throws IOException {
        switch (mode) {
            case LINES -> sink.add(line.isBlank() ? Block.GAP : new Block.Text(Kind.PARAGRAPH, line, lineNumber));
            case VERBATIM -> sink.add(new Block.Text(Kind.VERBATIM, line, lineNumber));
            case REFLOW -> join(line);
        }
    }

    private void join(String line) throws IOException {
        String words = line.stripLeading();
        int indent = line.length() - words.length();
        boolean indented = indent > lastIndent && !words.isEmpty() && !Character.isLowerCase(words.charAt(0));
        if (words.isEmpty() || indented || startsItem(words)) {
            endParagraph();
        }
        lastIndent = indent;
        if (joined.isEmpty()) {
            joinedFrom = lineNumber;
            // An item's later lines may hang under its first word.
            String mark = firstWord(words);
            lastIndent += ItemMark.is(mark) ? mark.length() + 1 : 0;
        }
        if (!words.isEmpty()) {
            joined.append(line.stripTrailing()).append('\n');
        }
    }

    /** In the middle of a sentence, a dash or a number comes to the start of a line by chance. */
    private boolean startsItem(String words) {
        return joined.length() > 1
                && !Character.isLetter(joined.charAt(joined.length() - 2))
                && ItemMark.is(firstWord(words));
    }

    private static String firstWord(String words) {
        return words.substring(0, Math.max(0, words.indexOf(' ')));
    }

    private void endParagraph() throws IOException {
        if (!joined.isEmpty()) {
            sink.add(new Block.Text(Kind.PARAGRAPH, joined.toString(), joinedFrom));
            joined.setLength(0);
        }
    }
}
