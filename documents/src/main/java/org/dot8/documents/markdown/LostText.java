package org.dot8.documents.markdown;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.CustomNode;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.jsoup.parser.Tag;

/** Keeps what CommonMark would not show: words that only look like a tag, and notes that nothing refers to. */
final class LostText extends AbstractVisitor {
    private static final Pattern BARE_TAG = Pattern.compile("\\s*+<([A-Za-z][\\w-]*+)\\s*+([\\w\\s.:-]*+)>");
    private static final Pattern END_TAG = Pattern.compile("</([\\w-]++)");

    private final Set<String> closed;
    private final Set<String> referred = new HashSet<>();
    private final List<FootnoteDefinition> notes = new ArrayList<>();

    private LostText(String markdown) {
        closed = END_TAG.matcher(markdown)
                .results()
                .map(tag -> folded(tag.group(1)))
                .collect(Collectors.toSet());
    }

    static void restore(String markdown, Node document) {
        var lost = new LostText(markdown);
        document.accept(lost);
        for (FootnoteDefinition note : lost.notes) {
            // Of two notes with one label, the marks lead to the first.
            if (!lost.referred.remove(folded(note.getLabel()))) {
                while (note.getFirstChild() != null) {
                    note.insertBefore(note.getFirstChild());
                }
            }
        }
    }

    @Override
    public void visit(HtmlInline html) {
        html.setLiteral(withoutFalseTag(html.getLiteral()));
    }

    @Override
    public void visit(HtmlBlock html) {
        html.setLiteral(withoutFalseTag(html.getLiteral()));
    }

    @Override
    public void visit(CustomNode node) {
        if (node instanceof FootnoteReference mark) {
            referred.add(folded(mark.getLabel()));
        }
        visitChildren(node);
    }

    @Override
    public void visit(CustomBlock block) {
        if (block instanceof FootnoteDefinition note) {
            notes.add(note);
        }
        visitChildren(block);
    }

    private String withoutFalseTag(String html) {
        Matcher tag = BARE_TAG.matcher(html);
        return tag.lookingAt() && !isMarkup(folded(tag.group(1)), tag.group(2)) ? html.replaceFirst("<", "&lt;") : html;
    }

    /** One letter with words after it is two inequalities; an unknown name that is never closed is a blank to fill. */
    private boolean isMarkup(String name, String words) {
        return (name.length() > 1 || words.isEmpty()) && (Tag.isKnownTag(name) || closed.contains(name));
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
