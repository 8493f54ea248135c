package org.dot8.documents.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Block.Kind;
import org.dot8.manuscript.Span;

/** The marks of notes, as documents write them. */
public final class Notes {
    public static final int LONGEST_MARK = 10;

    private static final Pattern MARK = Pattern.compile("\\d{1,4}|[*†‡]{1,4}|[ivx]{1,6}|\\p{L}");

    private Notes() {}

    /** Returns the text of a link without the brackets around it. */
    public static String bare(String link) {
        return link.replaceAll("^[\\h\\v\\[{(]+|(?<![\\h\\v\\]}).])[\\h\\v\\]}).]++$", "");
    }

    public static boolean looksLikeMark(String link) {
        return MARK.matcher(bare(link)).matches();
    }

    /** Returns a note that does not repeat its mark, and then the notes that it has itself. */
    static List<Block> of(String mark, List<Block> content) {
        var own = new ArrayList<Block>();
        var notes = new ArrayList<Block>();
        content.forEach(block -> (block instanceof Block.Note ? notes : own).add(block));
        dropGaps(own);
        if (!own.isEmpty() && own.get(0) instanceof Block.Text first) {
            List<Span> spans = withoutMark(first.spans(), mark);
            if (spans.isEmpty() && first.label().isEmpty()) {
                own.remove(0);
            } else {
                own.set(0, new Block.Text(first.kind(), first.level(), first.label(), spans));
            }
        }
        dropGaps(own);
        own.replaceAll(block -> block instanceof Block.Text text && text.kind() == Kind.HEADING
                ? new Block.Text(Kind.PARAGRAPH, 0, text.label(), text.spans())
                : block);
        notes.add(0, new Block.Note(mark, own));
        return notes;
    }

    private static void dropGaps(List<Block> blocks) {
        while (!blocks.isEmpty() && blocks.get(0) == Block.Break.GAP) {
            blocks.remove(0);
        }
    }

    /** A bare number may be the note's first word, as in a date, so it goes only if it is set apart. */
    private static List<Span> withoutMark(List<Span> given, String mark) {
        var spans = new ArrayList<>(given);
        if (!spans.isEmpty() && spans.get(0) instanceof Span.Text first && Spans.isBlank(first.text())) {
            spans.remove(0);
        }
        if (!spans.isEmpty() && isMark(spans.get(0), mark)) {
            spans.remove(0);
            Spans.edit(spans, 0, "^[.)]?[\\h\\v]*", "");
        } else {
            String quoted = Pattern.quote(mark);
            String end = mark.matches("[\\p{L}\\d]+") ? "([.)](?=\\h)|\\t)" : "[.)]?";
            Spans.edit(spans, 0, "^[\\h\\v]*(\\[" + quoted + "]|" + quoted + end + ")?[\\h\\v]*", "");
        }
        boolean onlyMark = spans.size() == 1 && bare(Spans.plain(spans)).equals(mark);
        return onlyMark ? List.of() : Spans.compact(spans);
    }

    private static boolean isMark(Span span, String mark) {
        return span.equals(new Span.NoteMark(mark))
                || (span instanceof Span.Raised raised
                        && bare(Spans.plain(raised.spans())).equals(mark));
    }
}
