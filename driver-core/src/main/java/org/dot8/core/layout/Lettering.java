package org.dot8.core.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Block.Kind;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.pages.EightDots;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.Translation;
import org.dot8.wording.Marks;
import org.dot8.wording.Wording;

/** Turns text into cells for one book, and keeps count of what its code could not write. */
final class Lettering {
    private static final Messages MESSAGES = Messages.of(Lettering.class);
    private static final int QUOTED = 20;

    private final BrailleCode code;
    private final Wording wording;
    private final boolean eightDotPage;
    private final boolean hyphenate;
    private final boolean withLetters;
    private final int width;
    private long unknown;
    private String firstUnknown = "";
    private long withLostEmphasis;

    Lettering(BrailleCode code, boolean eightDotPage, boolean hyphenate, boolean withLetters, int width) {
        this.code = code;
        this.eightDotPage = eightDotPage;
        this.hyphenate = hyphenate;
        this.withLetters = withLetters;
        this.width = width;
        wording = new Wording(code);
    }

    /** Returns the cells that a line has for text. */
    int width() {
        return width;
    }

    /** Translates a block of a document. */
    Paragraph text(Block.Text block) throws Dot8Exception {
        withLostEmphasis += wording.losesEmphasis(block) ? 1 : 0;
        return translate(block, true);
    }

    /** Translates a block once more, or on trial, without counting what it lacks. */
    Paragraph again(Block.Text block) throws Dot8Exception {
        return translate(block, false);
    }

    /** Translates a short text whose words are not divided. */
    Paragraph label(String text) throws Dot8Exception {
        return translate(new Block.Text(Kind.HEADING, text), true);
    }

    /** In the eight-dot code, dots 25 would be a row of threes. */
    Line rule(int length) {
        return Line.repeating(code.eightDot() ? "36" : "25", withLetters ? "-" : "", length);
    }

    /** Leads the finger from a heading in the contents to its page. */
    Line leader(int length) {
        return Line.repeating("3", withLetters ? "." : "", length);
    }

    List<String> remarks() {
        Optional<String> lacking =
                unknown == 0 ? Optional.empty() : Optional.of(MESSAGES.get("unknown.report", unknown, firstUnknown));
        Optional<String> emphasis =
                withLostEmphasis == 0 ? Optional.empty() : Optional.of(MESSAGES.get("emphasis.lost", withLostEmphasis));
        return Stream.concat(lacking.stream(), emphasis.stream()).toList();
    }

    private Paragraph translate(Block.Text block, boolean counted) throws Dot8Exception {
        String raw = wording.of(block);
        var clean = new CleanText(raw, block.kind() == Kind.VERBATIM);
        Translation translation = code.translate(clean.text());
        int tall = eightDotPage ? -1 : EightDots.firstIn(translation.cells());
        if (tall >= 0) {
            throw needsEightDots(raw, block.sourceLine(), clean.text(), translation.textOffset(tall));
        }
        if (counted) {
            countUnknown(clean.text(), translation.unknownOffsets());
        }
        boolean prose = block.kind() == Kind.PARAGRAPH || block.kind() == Kind.ITEM;
        return new Paragraph(
                translation, new BreakRules(clean, hyphenate && prose, wording.hasRussianNotation()), withLetters);
    }

    private static Dot8Exception needsEightDots(String raw, int sourceLine, String text, int offset) {
        String character = Character.toString(text.codePointAt(offset));
        if (sourceLine == 0) {
            return MESSAGES.failure("eight.dots.in.words", character, around(text, offset));
        }
        String before = raw.substring(0, Math.max(0, raw.indexOf(character)));
        long line = sourceLine + before.chars().filter(c -> c == '\n').count();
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
        return Marks.inPrint(text.substring(Math.max(0, offset - QUOTED), Math.min(text.length(), offset + QUOTED)));
    }
}
