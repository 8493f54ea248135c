package org.dot8.core.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dot8.core.page.PageFormat;
import org.dot8.pages.Page;
import org.dot8.tables.Cells;

/** A finished page, with the print letters of its cells where they were asked for and are known. */
public record ProofPage(Page page, List<List<String>> letters) {
    public static final ProofPage BLANK = new ProofPage(Page.BLANK, List.of());

    /** Sets a page that is already laid out inside the margins. */
    public static ProofPage inMargins(Page page, int number, Margins margins, PageFormat format) {
        List<Line> lines =
                page.lines().stream().map(cells -> new Line(cells, List.of())).toList();
        return of(lines, number, margins, format);
    }

    static ProofPage of(List<Line> lines, int number, Margins margins, PageFormat format) {
        int top = lines.isEmpty() ? 0 : margins.top();
        var cells = new ArrayList<>(Collections.nCopies(top, Cells.EMPTY));
        var letters = new ArrayList<>(Collections.nCopies(top, List.<String>of()));
        boolean anyLetters = false;
        for (Line line : lines) {
            Line placed = line.indented(margins.leftOf(number, format));
            cells.add(placed.cells());
            letters.add(placed.letters());
            anyLetters |= !placed.letters().isEmpty();
        }
        return new ProofPage(new Page(cells), anyLetters ? letters : List.of());
    }

    /** Returns the print text of one cell, which may be empty. */
    public String letterAt(int line, int cell) {
        return line < letters.size() && cell < letters.get(line).size()
                ? letters.get(line).get(cell)
                : "";
    }
}
