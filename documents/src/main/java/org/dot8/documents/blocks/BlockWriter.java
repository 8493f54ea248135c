package org.dot8.documents.blocks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.maths.Formulas;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Block.Kind;
import org.dot8.manuscript.Formula;
import org.dot8.manuscript.Manuscript;
import org.dot8.manuscript.PrintPage;
import org.dot8.manuscript.Span;

/** Gathers a reader's text into blocks, so that indices, lists and notes are the same whatever the format. */
public final class BlockWriter {
    /** A longer line that ends in a line break is prose whose author avoids paragraphs. */
    private static final int LONGEST_VERSE = 70;

    private static final String TICKED = "[x]";
    private static final String NOT_TICKED = "[\u00A0]";
    private static final String TO_FILL_IN = "...";
    /** Programs describe a picture by where it came from. */
    private static final Pattern FILE_NAME =
            Pattern.compile("(?is)(\\w+://|[a-z]:\\\\).*|.*\\.(png|jpe?g|gif|bmp|svg|webp|tiff?|[ew]mf)");

    public interface Content {
        void writeTo(BlockWriter out) throws IOException;
    }

    /** What all the writers of one document have in common. */
    private static final class Shared {
        final Omissions omissions;
        final RaisedText raisedText = new RaisedText();
        int notes;
        boolean begun;

        Shared(Omissions omissions) {
            this.omissions = omissions;
        }
    }

    /** A note, or a text box if it has no mark. */
    private record Aside(String mark, BlockWriter writer, List<Block> blocks) {}

    private final Manuscript.Sink sink;
    private final Shared shared;
    private final Line line = new Line();
    private final TabStops tabStops = new TabStops();
    private final List<Aside> asides = new ArrayList<>();
    private Kind kind = Kind.PARAGRAPH;
    private int level;
    private String label = "";
    private int labelLevel;
    private boolean brokenIntoLines;
    private boolean gapWanted;
    private boolean striking;

    public BlockWriter(Manuscript.Sink sink, Omissions omissions) {
        this(sink, new Shared(omissions));
    }

    private BlockWriter(Manuscript.Sink sink, Shared shared) {
        this.sink = sink;
        this.shared = shared;
    }

    /** Says what the document is called. That counts only before all else, so not for a document inside another. */
    public void title(String title, List<String> authors) throws IOException {
        if (!shared.begun && !title.isBlank()) {
            shared.omissions.see(title);
            List<String> names = authors.stream()
                    .map(BlockWriter::oneLine)
                    .filter(name -> !name.isEmpty())
                    .toList();
            emit(new Block.Title(oneLine(title), names));
        }
    }

    /** Says what the current block is, and those after it. The level of a heading is its rank. */
    public void style(Kind kind, int level) {
        this.kind = kind;
        this.level = level;
    }

    /** Gives a bullet or a number to the next block that has text, at the level of the current style. */
    public void label(String next) throws IOException {
        emitLabel(List.of());
        label = oneLine(next);
        labelLevel = kind == Kind.HEADING ? 0 : level;
    }

    /** Says, after a paragraph's label, which of its tab stops have a line that leads to them. */
    public void tabStops(List<Boolean> ruled) {
        tabStops.set(ruled, !label.isEmpty());
    }

    public void text(String characters) throws IOException {
        text(characters, Look.PLAIN);
    }

    public void text(String characters, Look look) throws IOException {
        if (characters.isEmpty() || look.has(Trait.HIDDEN)) {
            return;
        }
        if (look.has(Trait.STRUCK)) {
            strike(characters);
            return;
        }
        striking = false;
        shared.omissions.see(characters);
        String text = tabStops.withGaps(SymbolFonts.decode(characters, look))
                .replace("\r", "")
                .replace("☐", NOT_TICKED)
                .replace("☑", TICKED)
                .replace("☒", TICKED);
        int from = 0;
        for (int end; kind == Kind.VERBATIM && (end = text.indexOf('\n', from)) >= 0; from = end + 1) {
            line.add(text.substring(from, end), look);
            lineBreak();
        }
        line.add(text.substring(from).replace('\n', ' '), look);
    }

    public void tickBox(boolean ticked) throws IOException {
        text(ticked ? TICKED : NOT_TICKED);
    }

    /** Takes a formula as {@link Formulas} describes it before it is tidied. */
    public void formula(Formula raw, Look look) throws IOException {
        Formula formula = Formulas.tidy(raw, shared.omissions::uncovered);
        if (!formula.equals(Formula.NONE)) {
            line.add(new Span.Maths(formula), look);
        }
    }

    public void printPage(String number) throws IOException {
        if (!line.isBlank()) {
            line.add(new PrintPage(number), Look.PLAIN);
        } else {
            emit(new PrintPage(number));
        }
    }

    /** Counts something that is left out with no mark on the page. */
    public void count(What what) {
        shared.omissions.add(what);
    }

    /** Counts a picture, a formula, an object or a scan, and marks its place with its description or its kind. */
    public void omit(What what, String description) {
        count(what);
        mark(what, description);
    }

    /** Marks the place of something that has been counted. */
    public void mark(What what, String description) {
        String words = oneLine(description);
        boolean useless = words.isEmpty() || FILE_NAME.matcher(words).matches();
        line.add(new Span.Omitted(useless ? shared.omissions.word(what) : words), Look.PLAIN);
    }

    public boolean isLineBlank() {
        return line.isBlank();
    }

    /** Tells whether what comes next would touch a word, a number or the punctuation after one. */
    public boolean endsInWord() {
        return line.endsInWord();
    }

    public void lineBreak() throws IOException {
        tabStops.newLine();
        if (kind == Kind.HEADING) {
            line.add(line.isBlank() ? "" : "\n", Look.PLAIN);
        } else {
            brokenIntoLines = true;
            endLine(true);
        }
    }

    /** Ends the block, if one has begun, and writes the notes and text boxes that belong to it. */
    public void end() throws IOException {
        endLine(false);
        brokenIntoLines = false;
        for (Aside aside : asides) {
            aside.writer().endItem();
            for (Block block : aside.mark().isEmpty() ? aside.blocks() : Notes.of(aside.mark(), aside.blocks())) {
                emit(block);
            }
        }
        asides.clear();
    }

    /** Ends an item of a list. A number that got no text is a place to write in. */
    public void endItem() throws IOException {
        end();
        label = label.equals(Block.Text.BULLET) ? "" : label;
        emitLabel(List.of(new Span.Text(TO_FILL_IN)));
    }

    /** Ends a paragraph of a word processor, where an empty one stands for a blank line unless it is hidden. */
    public void endParagraph(boolean hidden) throws IOException {
        boolean empty = line.isBlank() && !brokenIntoLines;
        gapWanted |= empty && label.isEmpty() && !hidden;
        if (empty && (hidden || striking || kind == Kind.HEADING)) {
            label = "";
        }
        striking = false;
        tabStops(List.of());
        endItem();
    }

    public void gap() throws IOException {
        end();
        gapWanted = true;
    }

    /** Writes blocks that were gathered before. */
    public void blocks(List<Block> blocks) throws IOException {
        end();
        for (Block block : blocks) {
            emit(block);
        }
    }

    /** Returns a writer of the same document whose blocks go elsewhere. The caller ends it. */
    public BlockWriter into(List<Block> blocks) {
        return new BlockWriter(blocks::add, shared);
    }

    public List<Block> gather(Content content) throws IOException {
        var blocks = new ArrayList<Block>();
        BlockWriter writer = into(blocks);
        content.writeTo(writer);
        writer.endItem();
        return blocks;
    }

    /** Returns a writer for a text box, whose blocks follow the current one. */
    public BlockWriter aside() {
        return noteText("");
    }

    /** Refers to a note here, and returns a writer for its text. With no mark of its own it gets the next number. */
    public BlockWriter note(String ownMark) {
        String mark = ownMark.isBlank() ? Integer.toString(++shared.notes) : oneLine(ownMark);
        noteMark(mark);
        return noteText(mark);
    }

    public void noteMark(String mark) {
        line.add(new Span.NoteMark(mark), Look.PLAIN);
    }

    /** Returns a writer for a note that follows the current block, wherever its mark is. */
    public BlockWriter noteText(String mark) {
        var blocks = new ArrayList<Block>();
        BlockWriter writer = into(blocks);
        asides.add(new Aside(mark, writer, blocks));
        return writer;
    }

    /** Takes back the raised text that was written last, when it turns out to be a note's mark. */
    public String takeRaised() {
        return line.takeRaised();
    }

    /** The words on either side stay apart. */
    private void strike(String characters) {
        if (!striking && !Spans.isBlank(characters)) {
            count(What.STRUCK);
            striking = true;
        }
        if (Spans.isBlank(characters.charAt(0)) || Spans.isBlank(characters.charAt(characters.length() - 1))) {
            line.add(" ", Look.PLAIN);
        }
    }

    private void endLine(boolean blankCounts) throws IOException {
        if (line.isBlank()) {
            line.take();
            gapWanted |= blankCounts;
            return;
        }
        boolean verse = kind == Kind.PARAGRAPH && brokenIntoLines && line.length() <= LONGEST_VERSE;
        List<Span> spans = shared.raisedText.interpret(line.take());
        String own = label;
        label = "";
        if (kind == Kind.HEADING) {
            Spans.edit(spans, spans.size() - 1, "\n+$", "");
            emit(new Block.Text(kind, Math.max(1, level), own, Spans.withoutCommonEmphasis(spans)));
        } else if (own.isEmpty()) {
            emit(new Block.Text(verse ? Kind.VERSE : kind, level, "", spans));
        } else {
            emit(new Block.Text(Kind.ITEM, labelLevel, own, spans));
        }
    }

    private void emitLabel(List<Span> spans) throws IOException {
        if (!label.isEmpty()) {
            var item = new Block.Text(Kind.ITEM, labelLevel, label, spans);
            label = "";
            emit(item);
        }
    }

    private void emit(Block block) throws IOException {
        if (!(block instanceof PrintPage)) {
            emitLabel(List.of());
        }
        if (gapWanted) {
            sink.add(Block.GAP);
        }
        gapWanted = false;
        shared.begun = true;
        sink.add(block);
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\h\\v]+", " ").strip();
    }
}
