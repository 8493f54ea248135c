package org.dot8.core.layout;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import org.dot8.core.page.BrailleDocument;
import org.dot8.core.page.PageFormat;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Block.Kind;
import org.dot8.manuscript.Manuscript;
import org.dot8.manuscript.PlainText;
import org.dot8.manuscript.Span;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.pages.EightDots;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.Translation;

/** Lays text out on pages as Russian Braille publishers do. */
public final class Typesetter {
    private static final Messages MESSAGES = Messages.of(Typesetter.class);
    private static final int STEP = 2;
    private static final int QUOTED = 20;

    private final PageFormat format;
    private final PageStyle style;
    private final BrailleCode code;
    private final boolean withLetters;
    private final int width;
    private long unknown;
    private String firstUnknown = "";

    /** Makes a typesetter; {@code withLetters} keeps the print letter of each cell for a preview. */
    public Typesetter(PageFormat format, PageStyle style, BrailleCode code, boolean withLetters) throws Dot8Exception {
        this.format = format;
        this.style = style;
        this.code = code;
        this.withLetters = withLetters;
        width = style.margins().width(format);
        style.margins().checkRoom(format);
    }

    /**
     * Lays plain text out in the default style, each line a paragraph. A blank text gives no pages.
     *
     * @throws Dot8Exception if a cell needs dot 7 or 8 and the format has six
     */
    public static BrailleDocument layOut(String text, BrailleCode code, PageFormat format) throws IOException {
        List<ProofPage> pages = new Typesetter(format, PageStyle.DEFAULT, code, false)
                .set(sink -> PlainText.read(new StringReader(text), PlainText.Mode.LINES, sink), 1);
        return new BrailleDocument(format, pages.stream().map(ProofPage::page).toList());
    }

    public List<ProofPage> set(Manuscript manuscript, int firstPageNumber) throws IOException {
        var pages = new Paginator(
                format,
                style,
                label -> translate(new Block.Text(Kind.HEADING, label)).whole(),
                firstPageNumber);
        manuscript.writeTo(block -> set(block, pages));
        return pages.finish();
    }

    /** Tells of the characters that the code lacked in all that has been set. */
    public Optional<String> unknownReport() {
        return unknown == 0 ? Optional.empty() : Optional.of(MESSAGES.get("unknown.report", unknown, firstUnknown));
    }

    private void set(Block block, Paginator pages) throws IOException {
        if (block instanceof Block.Text text) {
            set(text, pages);
        } else if (block == Block.Break.GAP) {
            pages.addGap();
        } else if (block == Block.Break.PAGE) {
            pages.endPage();
        }
    }

    private static String textOf(Block.Text block) {
        return ((Span.Text) block.spans().get(0)).text();
    }

    private void set(Block.Text block, Paginator pages) throws IOException {
        int nesting = STEP * block.level();
        switch (block.kind()) {
            case PARAGRAPH, ITEM -> fill(translate(block), nesting + style.indent(), nesting, pages);
            case VERSE -> fill(translate(block), nesting + style.indent(), nesting + style.indent() + STEP, pages);
            case VERBATIM -> keep(translate(block), pages);
            case HEADING -> centre(translate(block), pages);
        }
    }

    private void fill(Paragraph paragraph, int firstIndent, int laterIndent, Paginator pages) throws IOException {
        for (int indent = firstIndent; paragraph.hasMore(); indent = laterIndent) {
            pages.add(paragraph.nextLine(Math.min(indent, width / 2), width));
        }
    }

    private void keep(Paragraph line, Paginator pages) throws IOException {
        do {
            pages.add(line.nextLine(0, width));
        } while (line.hasMore());
    }

    private void centre(Paragraph heading, Paginator pages) {
        while (heading.hasMore()) {
            Line line = heading.nextLine(0, width);
            pages.addHeading(line.indented((width - line.length() + 1) / 2));
        }
    }

    private Paragraph translate(Block.Text block) throws IOException {
        var clean = new CleanText(textOf(block), block.kind() == Kind.VERBATIM);
        Translation translation = code.translate(clean.text());
        int tall = format.eightDot() ? -1 : EightDots.firstIn(translation.cells());
        if (tall >= 0) {
            throw needsEightDots(block, clean.text(), translation.textOffset(tall));
        }
        countUnknown(clean.text(), translation.unknownOffsets());
        return new Paragraph(clean, translation, style.hyphenate() && block.kind() == Kind.PARAGRAPH, withLetters);
    }

    private static Dot8Exception needsEightDots(Block.Text block, String text, int offset) {
        String character = Character.toString(text.codePointAt(offset));
        if (block.sourceLine() == 0) {
            return MESSAGES.failure("eight.dots.in.words", character, around(text, offset));
        }
        String before = textOf(block).substring(0, Math.max(0, textOf(block).indexOf(character)));
        long line = block.sourceLine() + before.chars().filter(c -> c == '\n').count();
        int column = before.codePointCount(before.lastIndexOf('\n') + 1, before.length()) + 1;
        return MESSAGES.failure("eight.dots.in.line", character, line, column);
    }

    private void countUnknown(String text, List<Integer> offsets) {
        if (unknown == 0 && !offsets.isEmpty()) {
            firstUnknown =
                    MESSAGES.get("unknown.first", text.codePointAt(offsets.get(0)), around(text, offsets.get(0)));
        }
        unknown += offsets.size();
    }

    private static String around(String text, int offset) {
        return text.substring(Math.max(0, offset - QUOTED), Math.min(text.length(), offset + QUOTED));
    }
}
