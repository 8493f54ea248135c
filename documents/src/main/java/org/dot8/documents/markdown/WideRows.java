package org.dot8.documents.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;

/** Finds the rows that have more cells than their table's head, as |x| gives them. CommonMark drops such cells. */
final class WideRows extends AbstractVisitor {
    /** A bar that is not escaped, and does not open the row. */
    private static final Pattern BORDER = Pattern.compile("(?<=[^\\\\])\\|");

    private final String markdown;
    private final List<Integer> spareBars = new ArrayList<>();
    private int count;

    /** Looks through a document that was parsed with its blocks' places in the source. */
    WideRows(String markdown, Node document) {
        this.markdown = markdown;
        document.accept(this);
    }

    int count() {
        return count;
    }

    /** Returns the source, changed so that the last cell of each row holds the rest of the row. */
    String narrowed() {
        var narrowed = new StringBuilder();
        int from = 0;
        for (int bar : spareBars) {
            narrowed.append(markdown, from, bar).append('\\');
            from = bar;
        }
        return narrowed.append(markdown, from, markdown.length()).toString();
    }

    @Override
    public void visit(CustomNode node) {
        if (node instanceof TableRow row) {
            row.getSourceSpans().forEach(line -> look(row, line));
        } else {
            visitChildren(node);
        }
    }

    private void look(TableRow row, SourceSpan line) {
        int start = line.getInputIndex();
        int end = start + line.getLength();
        while (start < end && Character.isWhitespace(markdown.charAt(start))) {
            start++;
        }
        while (start < end && " \t|".indexOf(markdown.charAt(end - 1)) >= 0) {
            end--;
        }
        List<Integer> spare = BORDER.matcher(markdown)
                .region(start, end)
                .results()
                .skip(borders(row))
                .map(MatchResult::start)
                .toList();
        spareBars.addAll(spare);
        count += spare.isEmpty() ? 0 : 1;
    }

    private static int borders(TableRow row) {
        int borders = 0;
        for (Node cell = row.getFirstChild(); cell.getNext() != null; cell = cell.getNext()) {
            borders++;
        }
        return borders;
    }
}
