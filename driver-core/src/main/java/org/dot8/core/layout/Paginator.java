package org.dot8.core.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.dot8.core.layout.PageStyle.Numbering;
import org.dot8.core.page.PageFormat;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.pages.Page;

/** Stacks lines into pages, under a first line that holds the page number and the running head. */
final class Paginator {
    private static final Messages MESSAGES = Messages.of(Paginator.class);

    /** Lines that wait until it is known that text can follow them on their page. */
    private record Held(boolean gapAbove, List<Line> lines, boolean gapBelow, IntConsumer pageNumber) {}

    private final PageFormat format;
    private final PageStyle style;
    private final Lettering lettering;
    private final Line runningHead;
    private final IntFunction<String> numerals;
    private final int width;
    private final int height;
    private final List<ProofPage> pages = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Held> held = new ArrayList<>();
    private int number;
    private boolean gapWanted;
    private boolean sheetWanted;

    Paginator(
            PageFormat format,
            PageStyle style,
            Lettering lettering,
            Line runningHead,
            int firstNumber,
            IntFunction<String> numerals) {
        this.format = format;
        this.style = style;
        this.lettering = lettering;
        this.numerals = numerals;
        this.runningHead = runningHead;
        width = style.margins().width(format);
        height = style.margins().height(format);
        number = firstNumber;
    }

    /** Adds lines that never end a page. {@code pageNumber} is told where they come to stand. */
    void addHeading(boolean gapAbove, List<Line> heading, boolean gapBelow, IntConsumer pageNumber) {
        held.add(new Held(gapAbove, heading, gapBelow, pageNumber));
    }

    void add(Line line) throws Dot8Exception {
        if (line.length() == 0 && !held.isEmpty()) {
            return;
        }
        placeHeld(1);
        place(line);
    }

    /** Adds lines that are parted only if no page can hold them. */
    void addTogether(List<Line> group) throws Dot8Exception {
        addRow(new Piece.Row(List.of(), List.of(), group));
    }

    /** A table's head stands on each of its pages, and no page starts with the rule over it. */
    void addRow(Piece.Row row) throws Dot8Exception {
        boolean first = !row.top().isEmpty();
        int needed =
                (first ? row.top().size() + row.head().size() : 0) + row.lines().size();
        needed = needed < height ? needed : 1;
        boolean underHeading = !held.isEmpty();
        placeHeld(needed);
        if (!underHeading && lines.size() + (gapWanted ? 1 : 0) + needed > height) {
            endPage();
        }
        boolean newPage = lines.isEmpty();
        placeAll(newPage ? List.of() : row.top());
        placeAll(first || ((newPage || underHeading) && row.head().size() <= height / 2) ? row.head() : List.of());
        placeAll(row.lines());
    }

    void addReady(Page page) throws Dot8Exception {
        turnSheet();
        addPage(ProofPage.inMargins(page, number, style.margins(), format));
    }

    void addGap() {
        gapWanted = true;
    }

    /** Ends the page, unless it is empty. Headings that wait go to the next one. */
    void endPage() throws Dot8Exception {
        if (!lines.isEmpty()) {
            addPage(ProofPage.of(lines, number, style.margins(), format));
            lines.clear();
        }
    }

    void endSheet() throws Dot8Exception {
        placeHeld(0);
        endPage();
        sheetWanted = true;
    }

    /** Returns how many pages have been begun. */
    int count() {
        return pages.size() + (lines.isEmpty() ? 0 : 1);
    }

    List<ProofPage> finish() throws Dot8Exception {
        endSheet();
        return pages;
    }

    private void addPage(ProofPage page) throws Dot8Exception {
        Page.checkCount(number++);
        pages.add(page);
    }

    private void turnSheet() throws Dot8Exception {
        if (sheetWanted && format.duplex() && number % 2 == 0) {
            addPage(ProofPage.BLANK);
        }
        sheetWanted = false;
    }

    private void placeHeld(int linesAfter) throws Dot8Exception {
        if (held.isEmpty()) {
            return;
        }
        int needed = linesAfter;
        boolean gap = false;
        for (Held heading : held) {
            needed += (gap || heading.gapAbove() ? 1 : 0) + heading.lines().size();
            gap = heading.gapBelow();
        }
        if (lines.size() + needed + (gap ? 1 : 0) > height) {
            endPage();
        }
        gapWanted = false;
        for (Held heading : held) {
            gapWanted |= heading.gapAbove();
            place(heading.lines().get(0));
            heading.pageNumber().accept(number);
            placeAll(heading.lines().subList(1, heading.lines().size()));
            gapWanted = heading.gapBelow();
        }
        held.clear();
    }

    private void placeAll(List<Line> group) throws Dot8Exception {
        for (Line line : group) {
            place(line);
        }
    }

    private void place(Line line) throws Dot8Exception {
        if (lines.size() + (gapWanted ? 2 : 1) > height) {
            endPage();
        }
        if (lines.isEmpty()) {
            turnSheet();
            startPage();
        } else if (gapWanted) {
            lines.add(Line.EMPTY);
        }
        gapWanted = false;
        lines.add(line);
    }

    private void startPage() throws Dot8Exception {
        boolean odd = number % 2 == 1;
        boolean numbered = style.numbering() == Numbering.ALL
                || (style.numbering() == Numbering.FRONTS && (odd || !format.duplex()));
        Line digits = numbered ? lettering.label(numerals.apply(number)).whole() : Line.EMPTY;
        Line head = odd ? runningHead.indented(1) : Line.EMPTY;
        if (digits.length() == 0 && head.length() == 0) {
            return;
        }
        if (height < 2 || digits.length() > width) {
            throw MESSAGES.failure("first.line.no.room", width, height);
        }
        int excess = head.length() + (numbered ? 1 + digits.length() : 0) - width;
        if (head.length() > 0 && excess > 0) {
            throw MESSAGES.failure("running.head.long", number, excess);
        }
        lines.add(numbered ? head.with(odd ? width - digits.length() : 0, digits) : head);
    }
}
