package org.dot8.core.layout;

import java.util.ArrayList;
import java.util.List;

/** The looks of headings, from the highest rank to the lowest. All but the last have a blank line above. */
enum HeadingForm {
    /** Centred, over a rule across the page and a blank line. */
    PAGE_RULE,
    /** Centred, over a rule as long as its last line. */
    RULE,
    /** Centred, over a blank line. */
    SPACED,
    CENTRED,
    /** From cell 4. */
    SIDE,
    CLOSE_SIDE;

    private static final int SIDE_INDENT = 3;
    /** The forms that a book with one rank uses, with two, and so on. */
    private static final List<List<HeadingForm>> CHOICES = List.of(
            List.of(CENTRED),
            List.of(RULE, CENTRED),
            List.of(PAGE_RULE, RULE, CENTRED),
            List.of(PAGE_RULE, RULE, CENTRED, SIDE),
            List.of(PAGE_RULE, RULE, SPACED, CENTRED, SIDE),
            List.of(values()));

    /** Chooses the form for one of a book's ranks, which are sorted. */
    static HeadingForm of(int rank, List<Integer> ranks) {
        List<HeadingForm> forms = CHOICES.get(Math.min(ranks.size(), CHOICES.size()) - 1);
        return forms.get(Math.min(ranks.indexOf(rank), forms.size() - 1));
    }

    /** {@code last} is false where another heading of the same rank follows at once. */
    List<Line> lines(Paragraph heading, boolean last, Lettering lettering) {
        if (this == SIDE || this == CLOSE_SIDE) {
            return heading.lines(SIDE_INDENT, SIDE_INDENT, lettering.width());
        }
        var lines = new ArrayList<>(heading.centred(lettering.width()));
        if (last && this == RULE) {
            int length = lines.get(lines.size() - 1).inked();
            lines.add(lettering.rule(length).centred(lettering.width()));
        } else if (last && this == PAGE_RULE) {
            lines.add(lettering.rule(lettering.width()));
        }
        return lines;
    }

    boolean hasGapAbove() {
        return this != CLOSE_SIDE;
    }

    boolean hasGapBelow() {
        return this == PAGE_RULE || this == SPACED;
    }
}
