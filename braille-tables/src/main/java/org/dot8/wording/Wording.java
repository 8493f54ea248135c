package org.dot8.wording;

import java.util.ArrayList;
import java.util.List;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Block.Kind;
import org.dot8.manuscript.Span;
import org.dot8.manuscript.Table;
import org.dot8.tables.BrailleCode;

/** Turns the blocks of a document into text that one Braille code renders rightly. */
public final class Wording {
    private final BrailleCode code;
    private final boolean russianNotation;
    private final StandIns standIns;

    public Wording(BrailleCode code) {
        this.code = code;
        russianNotation = Marks.areKnownTo(code);
        standIns = new StandIns(code, !russianNotation);
    }

    /** Tells whether the code writes Russian six-dot mathematics and emphasis. Any other gets the linear form. */
    public boolean hasRussianNotation() {
        return russianNotation;
    }

    /**
     * Returns the lines of a block for a display: a table row by row, a note after its mark, and an empty line for a gap.
     * They hold no {@link Marks}, so they may be cut at any space.
     */
    public List<String> lines(Block block) {
        if (block == Block.Break.GAP) {
            return List.of("");
        }
        return paragraphs(block).stream()
                .map(paragraph -> inPatterns(of(paragraph)))
                .toList();
    }

    /** Returns the text of a paragraph with its label, for {@link BrailleCode#translate} as a whole. */
    public String of(Block.Text block) {
        List<Span> spans = block.kind() == Kind.HEADING ? Spans.withoutCommonEmphasis(block.spans()) : block.spans();
        String text = standIns.in(russianNotation ? MarkedText.of(spans) : LinearText.of(spans));
        String label = block.label();
        if (label.isEmpty()) {
            return text;
        }
        boolean numbersMeet = Character.isDigit(label.charAt(label.length() - 1)) && text.matches("(?s)\\s*[0-9].*");
        return label + (numbersMeet ? ". " : " ") + text;
    }

    /** Tells whether a paragraph sets words apart in a way that the code does not show. */
    public boolean losesEmphasis(Block.Text block) {
        return !russianNotation && block.kind() != Kind.HEADING && Spans.haveEmphasis(block.spans());
    }

    /** Returns the blocks of a note, the first of which starts with its mark. */
    public static List<Block> marked(Block.Note note) {
        var blocks = new ArrayList<>(note.blocks());
        var spans = new ArrayList<Span>(List.of(new Span.NoteMark(note.mark())));
        if (!blocks.isEmpty() && blocks.get(0) instanceof Block.Text first) {
            spans.add(new Span.Text(first.label().isEmpty() ? " " : " " + first.label() + " "));
            spans.addAll(first.spans());
            blocks.remove(0);
        }
        blocks.add(0, new Block.Text(Kind.PARAGRAPH, 0, "", spans));
        return blocks;
    }

    private static List<Block.Text> paragraphs(Block block) {
        if (block instanceof Block.Text text) {
            return List.of(text);
        }
        if (block instanceof Block.Note note) {
            return marked(note).stream()
                    .flatMap(inner -> paragraphs(inner).stream())
                    .toList();
        }
        if (block instanceof Table table) {
            var grid = new Grid(table);
            var paragraphs = new ArrayList<Block.Text>();
            grid.caption().ifPresent(paragraphs::add);
            grid.rowByRow().forEach(paragraphs::addAll);
            return paragraphs;
        }
        return List.of();
    }

    private String inPatterns(String text) {
        if (!russianNotation || text.chars().noneMatch(c -> Marks.is((char) c))) {
            return text;
        }
        var line = new StringBuilder();
        for (char c : Sums.inSixDots(text).text().toCharArray()) {
            String character = String.valueOf(c);
            line.append(Marks.is(c) ? code.translate(character).cells().toUnicode() : character);
        }
        return line.toString();
    }
}
