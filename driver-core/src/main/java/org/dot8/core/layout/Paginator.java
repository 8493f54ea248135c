package org.dot8.core.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dot8.core.layout.PageStyle.Numbering;
import org.dot8.core.page.PageFormat;
import org.dot8.messages.Messages;
import org.dot8.pages.Page;

/** Stacks lines into pages, under a first line that holds the page number and the running head. */
final class Paginator {
    private static final Messages MESSAGES = Messages.of(Paginator.class);

    /** Translates a short text that is not broken into lines. */
    interface Labels {
        Line of(String text) throws IOException;
    }

    private final PageFormat format;
    private final PageStyle style;
    private final Labels labels;
    private final Line runningHead;
    private final int width;
    private final int height;
    private final List<ProofPage> pages = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Line> headings = new ArrayList<>();
    private int number;
    private boolean gapWanted;

    Paginator(PageFormat format, PageStyle style, Labels labels, int firstNumber) throws IOException {
        this.format = format;
        this.style = style;
        this.labels = labels;
        runningHead = labels.of(style.runningHead());
        width = style.margins().width(format);
        height = style.margins().height(format);
        number = firstNumber;
    }

    /** Holds a heading's line back until it is known that text can follow it on its page. */
    void addHeading(Line line) {
        headings.add(line);
    }

    void add(Line line) throws IOException {
        if (line.length() == 0 && !headings.isEmpty()) {
            return;
        }
        placeHeadings(1);
        place(line);
    }

    void addGap() {
        gapWanted = true;
    }

    /** Ends the page, unless it is empty. Headings that wait go to the next one. */
    void endPage() throws IOException {
        if (lines.isEmpty()) {
            return;
        }
        Page.checkCount(number);
        pages.add(ProofPage.of(lines, number++, style.margins(), format));
        lines.clear();
    }

    List<ProofPage> finish() throws IOException {
        placeHeadings(0);
        endPage();
        return pages;
    }

    private void placeHeadings(int linesAfter) throws IOException {
        if (headings.isEmpty()) {
            return;
        }
        gapWanted = true;
        if (lines.size() + 1 + headings.size() + linesAfter > height) {
            endPage();
        }
        for (Line heading : headings) {
            place(heading);
        }
        headings.clear();
    }

    private void place(Line line) throws IOException {
        if (lines.size() + (gapWanted ? 2 : 1) > height) {
            endPage();
        }
        if (lines.isEmpty()) {
            startPage();
        } else if (gapWanted) {
            lines.add(Line.EMPTY);
        }
        gapWanted = false;
        lines.add(line);
    }

    private void startPage() throws IOException {
        boolean odd = number % 2 == 1;
        boolean numbered = style.numbering() == Numbering.ALL
                || (style.numbering() == Numbering.FRONTS && (odd || !format.duplex()));
        Line digits = numbered ? labels.of(Integer.toString(number)) : Line.EMPTY;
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
