package org.dot8.core.layout;

import java.util.ArrayList;
import java.util.List;
import org.dot8.core.layout.BreakRules.Break;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;

/** A translated block, from which lines are taken one by one, each as full as the rules allow. */
final class Paragraph {
    /** Dots 36, the hyphen of the standard and of literary Braille alike. */
    private static final Cells HYPHEN = Cells.fromDots("36");

    private record End(int cell, Break kind) {
        boolean isForced() {
            return kind.compareTo(Break.HYPHEN) > 0;
        }
    }

    private final String text;
    private final Translation translation;
    private final Cells cells;
    private final BreakRules rules;
    private final boolean withLetters;
    private int start;

    Paragraph(CleanText clean, Translation translation, boolean hyphenate, boolean withLetters) {
        this.text = clean.text();
        this.translation = translation;
        this.cells = translation.cells();
        this.rules = new BreakRules(clean, hyphenate);
        this.withLetters = withLetters;
    }

    boolean hasMore() {
        return start < cells.length();
    }

    /** Returns all the cells as one line. */
    Line whole() {
        return line(0, cells.length());
    }

    /** Takes the next line. The indent shrinks if only that keeps a number or a word whole. */
    Line nextLine(int indent, int width) {
        End end = bestEnd(width - indent);
        if (end.isForced() && indent > 0) {
            End wider = bestEnd(width);
            end = wider.isForced() ? end : wider;
        }
        int last = end.cell();
        while (last > start && cells.get(last - 1) == 0) {
            last--;
        }
        Line line = line(start, last);
        if (end.kind() == Break.HYPHEN) {
            line = line.with(line.length(), new Line(HYPHEN, withLetters ? List.of("-") : List.of()));
        }
        start = end.cell();
        while (hasMore() && cells.get(start) == 0) {
            start++;
        }
        return line.indented(Math.min(indent, width - line.length()));
    }

    private End bestEnd(int room) {
        if (cells.length() - start <= room) {
            return new End(cells.length(), Break.FREE);
        }
        var best = new End(start + room, Break.IN_CHARACTER);
        for (int cell = start + room; cell > start && best.isForced(); cell--) {
            Break kind = breakBefore(cell);
            if (kind == Break.HYPHEN && cell == start + room) {
                kind = Break.IN_WORD;
            }
            if (kind.compareTo(best.kind()) < 0) {
                best = new End(cell, kind);
            }
        }
        return best;
    }

    private Break breakBefore(int cell) {
        int offset = offset(cell);
        int previous = offset(cell - 1);
        if (offset == previous || offset >= text.length()) {
            return Break.IN_CHARACTER;
        }
        if (text.charAt(offset) == ' ') {
            return rules.atSpace(offset);
        }
        if (text.charAt(offset - 1) != ' ') {
            return rules.inWord(offset);
        }
        // Literary Braille drops some spaces, and may put the next word's indicator in the place of one.
        boolean afterIndicator = previous == offset - 1 && cells.get(cell - 1) != 0;
        return afterIndicator ? Break.IN_CHARACTER : rules.atSpace(offset - 1);
    }

    private Line line(int from, int to) {
        return new Line(cells.slice(from, to), withLetters ? letters(from, to) : List.of());
    }

    /** Of several cells for one character the last gets the letter, since indicators come first. */
    private List<String> letters(int from, int to) {
        var letters = new ArrayList<String>(to - from);
        for (int cell = from; cell < to; cell++) {
            letters.add(text.substring(offset(cell), offset(cell + 1)).strip());
        }
        return letters;
    }

    private int offset(int cell) {
        return translation.textOffset(cell);
    }
}
