package org.dot8.documents.blocks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Block.Kind;
import org.dot8.manuscript.Manuscript;
import org.dot8.manuscript.Span;

/** Gathers a reader's text into blocks, so that lists, tables and notes look the same whatever the format. */
public final class BlockWriter {
    public static final String BULLET = "•";

    /** A longer line that ends in a line break is prose whose author avoids paragraphs. */
    private static final int LONGEST_VERSE = 70;

    public interface Content {
        void write() throws IOException;
    }

    private final Manuscript.Sink sink;
    private final Omissions omissions;
    private final StringBuilder text = new StringBuilder();
    private final List<Block> asides = new ArrayList<>();
    private Kind kind = Kind.PARAGRAPH;
    private int level;
    private String mark = "";
    private boolean brokenIntoLines;
    private boolean gapWanted;
    private boolean raised;
    private boolean lastWasRaised;
    private int notes;
    private int column;
    private int emptyCells;
    private boolean cellHasText;

    public BlockWriter(Manuscript.Sink sink, Omissions omissions) {
        this.sink = sink;
        this.omissions = omissions;
    }

    /** Says what the current block is, and those after it. */
    public void style(Kind kind, int level) {
        this.kind = kind;
        this.level = level;
    }

    /** Gives a bullet or a number to the next block that has text. */
    public void mark(String label) {
        mark += label.isBlank() ? "" : label + " ";
    }

    /** Says whether the text from now on is a superscript. */
    public void raise(boolean raised) {
        this.raised = raised;
    }

    public void text(String characters) throws IOException {
        if (characters.isEmpty()) {
            return;
        }
        // Ten cubed must not read as a hundred and three.
        if (raised && !lastWasRaised && endsInLetterOrDigit() && "0123456789+-−–".indexOf(characters.charAt(0)) >= 0) {
            text.append('^');
        }
        lastWasRaised = raised;
        for (int i = 0; i < characters.length(); i++) {
            char c = characters.charAt(i);
            if (c == '\n' && kind == Kind.VERBATIM) {
                lineBreak();
            } else if (c != '\r') {
                text.append(c == '\n' ? ' ' : c);
            }
        }
    }

    public void lineBreak() throws IOException {
        brokenIntoLines = true;
        endLine(true);
    }

    /** Ends the block, if one has begun. */
    public void end() throws IOException {
        endLine(false);
        brokenIntoLines = false;
        for (Block aside : asides) {
            emit(aside);
        }
        asides.clear();
    }

    /** Ends a paragraph of a word processor, where an empty one stands for a blank line. */
    public void endParagraph() throws IOException {
        gapWanted |= isBlank() && !brokenIntoLines;
        end();
    }

    public void gap() throws IOException {
        end();
        gapWanted = true;
    }

    public void superscript(Content content) throws IOException {
        raise(true);
        content.write();
        raise(false);
    }

    /** A row starts with its first cell, and the other cells follow it one step further in. */
    public void row(Content cells) throws IOException {
        endRow();
        cells.write();
        endRow();
    }

    public void cell(Content content) throws IOException {
        content.write();
        endCell();
    }

    public void endCell() throws IOException {
        end();
        emptyCells += cellHasText ? 0 : 1;
        column++;
        cellHasText = false;
        gapWanted = false;
    }

    public void endRow() throws IOException {
        end();
        column = 0;
        emptyCells = 0;
        cellHasText = false;
    }

    /** Returns a writer for a text box, whose blocks follow the current one. The caller ends it. */
    public BlockWriter aside() {
        return new BlockWriter(asides::add, omissions);
    }

    /** Refers to a footnote here, and returns a writer for its text. The caller ends it. */
    public BlockWriter note() {
        String reference = "[" + ++notes + "]";
        text.append(reference);
        BlockWriter note = aside();
        note.mark(reference);
        return note;
    }

    public void omit(Omissions.What what) {
        omissions.add(what);
    }

    private void endLine(boolean blankCounts) throws IOException {
        if (isBlank()) {
            gapWanted |= blankCounts;
        } else {
            boolean verse = kind == Kind.PARAGRAPH && brokenIntoLines && text.length() <= LONGEST_VERSE;
            int depth = kind == Kind.HEADING ? 1 : level + Math.min(column, 1);
            emit(new Block.Text(verse ? Kind.VERSE : kind, depth, "", List.of(new Span.Text(mark + text))));
            mark = "";
        }
        text.setLength(0);
    }

    private void emit(Block block) throws IOException {
        if (gapWanted) {
            sink.add(Block.GAP);
        }
        // Without a dash for each empty cell, the reader could not tell which column the next one is in.
        for (; emptyCells > 0; emptyCells--) {
            sink.add(new Block.Text(
                    Kind.PARAGRAPH, level + Math.min(column - emptyCells, 1), "", List.of(new Span.Text("-"))));
        }
        sink.add(block);
        gapWanted = false;
        cellHasText = true;
    }

    private boolean isBlank() {
        return text.chars().allMatch(c -> Character.isWhitespace(c) || Character.isSpaceChar(c));
    }

    private boolean endsInLetterOrDigit() {
        return !text.isEmpty() && Character.isLetterOrDigit(text.charAt(text.length() - 1));
    }
}
