package org.dot8.core.layout;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dot8.core.page.BrailleDocument;
import org.dot8.core.page.PageFormat;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Block.Kind;
import org.dot8.manuscript.Manuscript;
import org.dot8.manuscript.PlainText;
import org.dot8.manuscript.Span;
import org.dot8.manuscript.Table;
import org.dot8.messages.Dot8Exception;
import org.dot8.pages.Page;
import org.dot8.pages.ReadyBraille;
import org.dot8.tables.BrailleCode;
import org.dot8.wording.Wording;

/**
 * Lays a book out as Russian Braille publishers do. Documents are set in lines as they are added; pages are made at the
 * end, since headings, volumes and contents depend on the whole.
 */
public final class Typesetter {
    private static final int STEP = 2;
    /** A line of plain text that the contents list. The first group holds the higher rank. */
    private static final Pattern CHAPTER = Pattern.compile(
            "\\s*(?:(Часть|ЧАСТЬ|Раздел|РАЗДЕЛ)|Глава|ГЛАВА|Урок|УРОК|§) *"
                    + "(?:[0-9]{1,3}|[IVXLC]{1,7}|(?iu:[а-яё]+(?:ая|ья|ый|ой|ий)))(?:\\.?|\\.? +\\p{Lu}[^.]{0,60}\\.?)\\s*");

    private final PageFormat format;
    private final PageStyle style;
    private final Binding binding;
    private final Lettering lettering;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private Optional<Block.Title> title = Optional.empty();
    private long lines;

    /** Makes a typesetter; {@code withLetters} keeps the print letter of each cell for a preview. */
    public Typesetter(PageFormat format, PageStyle style, Binding binding, BrailleCode code, boolean withLetters)
            throws Dot8Exception {
        this.format = format;
        this.style = style;
        this.binding = binding;
        style.margins().checkRoom(format);
        lettering = new Lettering(
                code,
                format.eightDot(),
                style.hyphenate(),
                withLetters,
                style.margins().width(format));
    }

    /**
     * Lays plain text out in the default style, each line a paragraph. A blank text gives no pages.
     *
     * @throws Dot8Exception if a cell needs dot 7 or 8 and the format has six
     */
    public static BrailleDocument layOut(String text, BrailleCode code, PageFormat format) throws IOException {
        var typesetter = new Typesetter(format, PageStyle.DEFAULT, Binding.PLAIN, code, false);
        typesetter.add(sink -> PlainText.read(new StringReader(text), PlainText.Mode.LINES, sink));
        return new BrailleDocument(
                format,
                typesetter.volumes("").stream()
                        .flatMap(volume -> volume.pages().stream())
                        .map(ProofPage::page)
                        .toList());
    }

    /** Adds a document from a new sheet, and tells whether it had any text. */
    public boolean add(Manuscript manuscript) throws IOException {
        long before = lines;
        pieces.add(Piece.Break.SHEET);
        manuscript.writeTo(this::add);
        return lines > before;
    }

    /** Adds ready pages, each section from a new sheet, and tells whether there were any. */
    public boolean add(ReadyBraille braille) throws Dot8Exception {
        boolean any = false;
        for (List<Page> section : Fitting.sections(braille, format, style.margins())) {
            pieces.add(Piece.Break.SHEET);
            section.forEach(page -> pieces.add(new Piece.Ready(page)));
            any |= !section.isEmpty();
        }
        return any;
    }

    /**
     * Makes the pages of all that has been added. There is no volume if there is no text.
     *
     * @param name the title of a book that has neither a title nor a heading
     */
    public List<Volume> volumes(String name) throws Dot8Exception {
        var front = new FrontMatter(format, style, lettering, title, name);
        return new Binder(pieces, format, style, lettering, remarks::add).bind(binding, front);
    }

    /** Tells of what the code could not write, and of what the binding could not do. */
    public List<String> remarks() {
        var all = new ArrayList<>(lettering.remarks());
        all.addAll(remarks);
        return all;
    }

    private void add(Block block) throws Dot8Exception {
        if (block instanceof Block.Text text) {
            addText(text);
        } else if (block instanceof Block.Note note) {
            for (Block inner : Wording.marked(note)) {
                add(inner);
            }
        } else if (block instanceof Table table) {
            for (Piece piece : TableLayout.of(table, lettering, style.indent())) {
                pieces.add(piece);
                count(piece instanceof Piece.Row row ? row.lines().size() : 0);
            }
        } else if (block instanceof Block.Title named) {
            title = title.or(() -> Optional.of(named));
        } else if (block == Block.Break.PAGE) {
            pieces.add(Piece.Break.PAGE);
        } else if (block == Block.Break.GAP && pieces.get(pieces.size() - 1) != Piece.Break.GAP) {
            pieces.add(Piece.Break.GAP);
        }
    }

    private void addText(Block.Text block) throws Dot8Exception {
        int rank = block.kind() == Kind.HEADING ? Math.max(1, block.level()) : rankInPlainText(block);
        if (rank > 0) {
            addHeading(new Block.Text(Kind.HEADING, rank, block.label(), block.spans(), block.sourceLine()));
            return;
        }
        Paragraph paragraph = lettering.text(block);
        int nesting = STEP * block.level();
        int indent = nesting + style.indent();
        List<Line> set =
                switch (block.kind()) {
                    case VERSE -> paragraph.lines(indent, indent + STEP, lettering.width());
                    case VERBATIM ->
                        paragraph.isEmpty() ? List.of(Line.EMPTY) : paragraph.lines(0, 0, lettering.width());
                    default -> paragraph.lines(indent, nesting, lettering.width());
                };
        pieces.addAll(set);
        count(set.size());
    }

    /** Plain text has no headings, so the contents make do with lines such as «Глава 2». */
    private int rankInPlainText(Block.Text block) {
        if (!binding.contents() || block.sourceLine() == 0 || block.kind() != Kind.PARAGRAPH) {
            return 0;
        }
        var line = CHAPTER.matcher(block.spans().get(0) instanceof Span.Text text ? text.text() : "");
        return !line.matches() ? 0 : line.group(1) != null ? 1 : 2;
    }

    private void addHeading(Block.Text heading) throws Dot8Exception {
        Paragraph text = lettering.text(heading);
        if (text.isEmpty()) {
            return;
        }
        List<Span> words = heading.spans().stream()
                .filter(span -> !(span instanceof Span.NoteMark))
                .toList();
        Paragraph entry = words.size() == heading.spans().size()
                ? text
                : lettering.again(new Block.Text(Kind.HEADING, 1, heading.label(), words));
        pieces.add(new Piece.Heading(heading.level(), text, entry.isEmpty() ? text : entry));
        count(1);
    }

    private void count(int more) throws Dot8Exception {
        lines += more;
        Page.checkCount((int) (lines / style.margins().height(format)));
    }
}
