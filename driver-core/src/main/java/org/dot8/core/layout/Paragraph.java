package org.dot8.core.layout;

import java.util.ArrayList;
import java.util.List;
import org.dot8.core.layout.BreakRules.Break;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;
import org.dot8.wording.Marks;

/** A translated block, which is cut into lines, each as full as the rules allow. */
final class Paragraph {
    /** Dots 36, the hyphen of the standard and of literary Braille alike. */
    private static final Cells HYPHEN = Cells.fromDots("36");

    private static final Line SUM_GOES_ON = Line.repeating("5", "", 1);
    private static final Line SUM_GOES_ON_AFTER_BLANK = Line.repeating("6", "", 1);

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

    Paragraph(Translation translation, BreakRules rules, boolean withLetters) {
        this.text = rules.text();
        this.translation = translation;
        this.cells = translation.cells();
        this.rules = rules;
        this.withLetters = withLetters;
    }

    boolean isEmpty() {
        return cells.length() == 0;
    }

    /** Returns all the cells as one line. */
    Line whole() {
        return line(0, cells.length());
    }

    List<Line> lines(int firstIndent, int laterIndent, int width) {
        var lines = new ArrayList<Line>();
        Line.Start place = Line.Start.PARAGRAPH;
        for (start = 0; start < cells.length(); ) {
            int indent = Math.min(lines.isEmpty() ? firstIndent : laterIndent, width / 2);
            Line line = nextLine(indent, width);
            lines.add(new Line(line.cells(), line.letters(), place));
            place = text.startsWith(" ", offset(start) - 1) ? Line.Start.WORD : Line.Start.IN_WORD;
        }
        return lines;
    }

    List<Line> centred(int width) {
        return lines(0, 0, width).stream().map(line -> line.centred(width)).toList();
    }

    /** Returns the shortest line at which no group of words is parted, or more than {@code limit}. */
    int narrowest(int limit) {
        int width = 1;
        while (width <= limit && !wrapsFreely(width)) {
            width++;
        }
        return width;
    }

    private boolean wrapsFreely(int width) {
        for (start = 0; start < cells.length(); ) {
            End end = bestEnd(width);
            if (end.isForced()) {
                return false;
            }
            goOnAfter(end);
        }
        return true;
    }

    /** Takes the next line. The indent shrinks if only that keeps a number or a word whole. */
    private Line nextLine(int indent, int width) {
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
        } else if (end.isForced() && end.kind() != Break.IN_CHARACTER && rules.isInSum(offset(end.cell()))) {
            line = line.with(line.length(), end.kind() == Break.IN_SUM ? SUM_GOES_ON_AFTER_BLANK : SUM_GOES_ON);
        }
        goOnAfter(end);
        return line.indented(Math.min(indent, width - line.length()));
    }

    private void goOnAfter(End end) {
        start = end.cell();
        while (start < cells.length() && cells.get(start) == 0) {
            start++;
        }
    }

    private End bestEnd(int room) {
        if (cells.length() - start <= room) {
            return new End(cells.length(), Break.FREE);
        }
        var best = new End(start + room, Break.IN_CHARACTER);
        for (int cell = start + room; cell > start && best.isForced(); cell--) {
            Break kind = breakBefore(cell);
            if (cell == start + room && rules.isInSum(offset(cell))) {
                kind = Break.IN_CHARACTER;
            } else if (cell == start + room && kind == Break.HYPHEN) {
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
        if (rules.isInSum(offset)) {
            return inSum(cell, offset);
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

    /** A sum is divided at a blank, or else before a sign that has none. */
    private Break inSum(int cell, int offset) {
        if (cells.get(cell) == 0 || cells.get(cell - 1) == 0) {
            return cells.get(cell) == 0 ? Break.IN_SUM : Break.IN_CHARACTER;
        }
        if ("·∙⋅*/".indexOf(text.charAt(offset)) >= 0) {
            return Break.AFTER_SEPARATOR;
        }
        boolean inNumber = Character.isDigit(text.charAt(offset)) || Character.isDigit(text.charAt(offset - 1));
        return inNumber ? Break.IN_NUMBER : Break.IN_WORD;
    }

    private Line line(int from, int to) {
        return new Line(cells.slice(from, to), withLetters ? letters(from, to) : List.of());
    }

    /** Of several cells for one character the last gets the letter, since indicators come first. */
    private List<String> letters(int from, int to) {
        var letters = new ArrayList<String>(to - from);
        for (int cell = from; cell < to; cell++) {
            letters.add(Marks.inPrint(text.substring(offset(cell), offset(cell + 1)))
                    .strip());
        }
        return letters;
    }

    private int offset(int cell) {
        return translation.textOffset(cell);
    }
}
