package org.dot8.documents.html;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.dot8.documents.input.Limits;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jsoup.parser.Tag;
import org.jsoup.parser.TagSet;
import org.jspecify.annotations.Nullable;

/** A page that is parsed only as far as it has been read, so that a long chapter gives its first block at once. */
final class Page {
    /** Tags that were never closed pile up. Past this depth they are laid side by side, as browsers do. */
    private static final int DEEPEST = 1024;
    /** The parser spends long on each element that lies so deep. */
    private static final int MOST_AT_THE_BOTTOM = 50_000;

    private static final int MEASURED_ONE_IN = 100;

    private final Document document;
    private final Iterator<Element> closed;
    private int elements;
    private int atTheBottom;

    private Page(Reader text, Parser rules) {
        StreamParser parser = new StreamParser(rules.setMaxDepth(DEEPEST)).parse(text, "");
        document = parser.document();
        closed = parser.iterator();
    }

    /** The rules of HTML move elements about as later ones come, so such a page is parsed whole. */
    static Page html(Reader text) throws IOException {
        // Otherwise the <title/> or <script/> of an XHTML page would swallow the rest of it.
        var page = new Page(text, Parser.htmlParser().tagSet(TagSet.Html().onNewTag(tag -> tag.set(Tag.SelfClose))));
        page.whole(page.document);
        return page;
    }

    /** The caller closes the text when it has done with the page. */
    static Page xhtml(Reader text) {
        return new Page(text, Parser.xmlParser());
    }

    Document document() {
        return document;
    }

    @Nullable
    Node child(Element parent, int index) throws IOException {
        while (index >= parent.childNodeSize() && isOpen(parent)) {
            advance();
        }
        return index < parent.childNodeSize() ? parent.childNode(index) : null;
    }

    /** Returns the first element inside another, or else that one itself. */
    Element firstElement(Element parent) throws IOException {
        int index = 0;
        for (Node node; (node = child(parent, index++)) != null; ) {
            if (node instanceof Element first) {
                return first;
            }
        }
        return parent;
    }

    /** Parses to the end of an element. */
    <T extends Node> T whole(T node) throws IOException {
        while (isOpen(node)) {
            advance();
        }
        return node;
    }

    /** Tells whether it is known by now that only blanks follow a node inside its parent. */
    boolean isLast(Element element) throws IOException {
        boolean complete = !isOpen(element.parentNode());
        for (Node next = element.nextSibling(); next != null; next = next.nextSibling()) {
            if (!(next instanceof TextNode text && text.isBlank())) {
                return false;
            }
        }
        return complete;
    }

    private boolean isOpen(@Nullable Node node) throws IOException {
        if (!hasMore()) {
            return false;
        }
        for (Node outer = node; outer != null; outer = outer.parentNode()) {
            if (outer.nextSibling() != null) {
                return false;
            }
        }
        return true;
    }

    private void advance() throws IOException {
        Element element = closed.next();
        if (++elements % MEASURED_ONE_IN == 0 && element.parents().size() >= DEEPEST - 2) {
            atTheBottom += MEASURED_ONE_IN;
            if (atTheBottom > MOST_AT_THE_BOTTOM) {
                throw Limits.tooDeep();
            }
        }
    }

    private boolean hasMore() throws IOException {
        try {
            return closed.hasNext();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
