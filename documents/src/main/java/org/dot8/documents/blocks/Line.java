package org.dot8.documents.blocks;

import java.util.ArrayList;
import java.util.List;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.maths.Formulas;
import org.dot8.manuscript.Formula;
import org.dot8.manuscript.Span;
import org.dot8.messages.Dot8Exception;

/** Turns the runs of one line, each with its look, into spans. An index is one span however many runs it has. */
final class Line {
    static final String GAP_TO_FILL = " ___ ";

    private static final String ROOT = "√";
    private static final int SHORTEST_GAP = 2;
    /** Signs that stand above the line in any case. */
    private static final String HIGH_SIGNS = "[°º˚′″'’®™]+";

    private record Piece(Span span, List<Trait> shifts) {}

    private final List<Piece> pieces = new ArrayList<>();
    private final StringBuilder run = new StringBuilder();
    private Look look = Look.PLAIN;
    private int length;
    private boolean blank = true;

    void add(String text, Look textLook) {
        if (!textLook.equals(look)) {
            endRun();
            look = textLook;
        }
        run.append(text);
        length += text.length();
        blank = blank && Spans.isBlank(text);
    }

    void add(Span span, Look spanLook) {
        endRun();
        var piece = new Piece(span, spanLook.shifts());
        // A drawing may consist of dozens of strokes, and one mark is enough.
        if (!(span instanceof Span.Omitted)
                || pieces.isEmpty()
                || !pieces.get(pieces.size() - 1).equals(piece)) {
            pieces.add(piece);
        }
        blank = false;
    }

    boolean isBlank() {
        return blank;
    }

    boolean endsInWord() {
        char last = run.isEmpty() ? ' ' : run.charAt(run.length() - 1);
        return Character.isLetterOrDigit(last) || "[.,;:!?…»”)".indexOf(last) >= 0;
    }

    int length() {
        return length;
    }

    /** Removes the raised text at the end, and returns it. */
    String takeRaised() {
        String raised = look.has(Trait.RAISED) ? run.toString() : "";
        run.setLength(run.length() - raised.length());
        return raised.strip();
    }

    /** Returns the spans, and starts afresh. */
    List<Span> take() throws Dot8Exception {
        endRun();
        if (isAtOneHeight()) {
            pieces.replaceAll(piece -> new Piece(piece.span(), List.of()));
        }
        List<Span> spans = spans(pieces, 0);
        pieces.clear();
        length = 0;
        blank = true;
        return spans;
    }

    /** A whole line that was moved up or down is no index. */
    private boolean isAtOneHeight() {
        List<Trait> height = null;
        for (Piece piece : pieces) {
            if (!(piece.span() instanceof Span.Text text && Spans.isBlank(text.text()))) {
                if (height != null && !height.equals(piece.shifts())) {
                    return false;
                }
                height = piece.shifts();
            }
        }
        return height != null;
    }

    private void endRun() {
        if (run.isEmpty()) {
            return;
        }
        String text = run.toString();
        run.setLength(0);
        boolean ruled = look.has(Trait.UNDERLINE) && Spans.isBlank(text) && !text.contains("\n");
        if (ruled && (text.length() >= SHORTEST_GAP || text.contains("\t"))) {
            pieces.add(new Piece(new Span.Text(GAP_TO_FILL), List.of()));
        } else {
            pieces.add(new Piece(new Span.Text(text, look.emphasis()), look.shifts()));
        }
    }

    private static List<Span> spans(List<Piece> pieces, int depth) throws Dot8Exception {
        var spans = new ArrayList<Span>();
        for (int from = 0, to; from < pieces.size(); from = to) {
            to = from + 1;
            if (pieces.get(from).shifts().size() == depth) {
                spans.add(pieces.get(from).span());
                continue;
            }
            Trait shift = pieces.get(from).shifts().get(depth);
            while (to < pieces.size()
                    && pieces.get(to).shifts().size() > depth
                    && pieces.get(to).shifts().get(depth) == shift) {
                to++;
            }
            addIndex(spans(pieces.subList(from, to), depth + 1), shift, spans);
        }
        return Spans.compact(spans);
    }

    /** Blanks at the edges of an index part it from its neighbours, and are no part of it. */
    private static void addIndex(List<Span> index, Trait shift, List<Span> spans) throws Dot8Exception {
        String text = Spans.plain(index);
        if (Spans.isBlank(text) || (shift == Trait.RAISED && text.strip().matches(HIGH_SIGNS))) {
            spans.addAll(index);
            return;
        }
        Spans.edit(index, 0, "^[\\h\\v]+", "");
        Spans.edit(index, index.size() - 1, "(?<![\\h\\v])[\\h\\v]++$", "");
        List<Span> inner = Spans.compact(index);
        int last = spans.size() - 1;
        if (shift == Trait.OVERLINE && Spans.textAt(spans, last).endsWith(ROOT)) {
            Spans.edit(spans, last, ROOT + "$", "");
            spans.add(maths(new Formula.Root(Formulas.of(inner), Formula.NONE)));
        } else {
            spans.add(new Span.Text(Spans.isBlank(text.charAt(0)) ? " " : ""));
            spans.add(
                    switch (shift) {
                        case RAISED -> new Span.Raised(inner);
                        case LOWERED -> new Span.Lowered(inner);
                        default -> maths(Formulas.over(Formulas.of(inner), "¯"));
                    });
        }
        spans.add(new Span.Text(Spans.isBlank(text.charAt(text.length() - 1)) ? " " : ""));
    }

    private static Span maths(Formula raw) throws Dot8Exception {
        return new Span.Maths(Formulas.tidy(raw, name -> name));
    }
}
