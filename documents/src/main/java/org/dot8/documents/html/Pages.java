package org.dot8.documents.html;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.input.Archive;
import org.dot8.messages.Messages;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.QueryParser;

/** Reads the HTML pages of one document, and keeps what they share: style sheets, and the marks of notes. */
public final class Pages {
    private static final Messages MESSAGES = Messages.of(Pages.class);
    private static final int MOST_GENERATED = 2_000_000;
    private static final Evaluator STYLES = QueryParser.parse("style, link[rel~=(?i)^stylesheet$]");

    /** The marks of the notes that are still to come, by a note's path and id. */
    final Map<String, String> marks = new HashMap<>();

    private final Site site;
    private final Map<List<String>, StyleSheets> sheets = new HashMap<>();
    private final Map<String, Map<String, Element>> unread = new HashMap<>();
    private long generated;

    public Pages(Site site) {
        this.site = site;
    }

    /** Reads a page that stands alone, as a browser would print it. */
    public static void read(Reader text, BlockWriter out) throws IOException {
        new Pages(Site.NONE).readHtml("", text, out);
    }

    public void readHtml(String path, Reader text, BlockWriter out) throws IOException {
        try (text) {
            Page page = Page.html(text);
            Element head = page.document().head();
            out.title(page.document().title(), head.select("meta[name=author]").eachAttr("content"));
            read(path, page, page.document(), out);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    public void readXhtml(String path, Reader text, BlockWriter out) throws IOException {
        try (text) {
            Page page = Page.xhtml(text);
            Element root = page.firstElement(page.document());
            Element first = page.firstElement(root);
            read(path, page, first.nameIs("head") ? page.whole(first) : first, out);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Returns where a link leads: a path, a number sign and an id. */
    static String target(String base, String link) {
        String[] parts = link.split("#", 2);
        return (parts[0].isEmpty() ? base : Archive.resolve(base, parts[0])) + "#"
                + (parts.length > 1 ? Archive.resolve("", parts[1]) : "");
    }

    /** A short rule of style can put its text before every element of a book. */
    void countGenerated(int characters) throws IOException {
        generated += characters;
        if (generated > MOST_GENERATED) {
            throw MESSAGES.failure("styles.complex");
        }
    }

    boolean isRead(String target) {
        return site.isRead(target.substring(0, target.indexOf('#')));
    }

    /** Returns, once, the block that holds a note in a page which is not read in its own turn. */
    Optional<Element> takeUnread(String target) throws IOException {
        String[] parts = target.split("#", 2);
        if (!unread.containsKey(parts[0])) {
            var byId = new HashMap<String, Element>();
            Optional<Reader> opened = site.open(parts[0]);
            if (opened.isPresent()) {
                try (Reader text = opened.get()) {
                    Page page = Page.xhtml(text);
                    page.whole(page.document()).forEach(element -> byId.putIfAbsent(element.id(), element));
                }
            }
            unread.put(parts[0], byId);
        }
        return Optional.ofNullable(unread.get(parts[0]).remove(parts[1]))
                .map(note -> note.is("a, span, sup") ? note.closest("p, li, dd, div, aside, body") : note);
    }

    private void read(String path, Page page, Element withStyles, BlockWriter out) throws IOException {
        var sources = new ArrayList<String>();
        for (Element source : withStyles.select(STYLES)) {
            if (StyleSheets.isForPrint(source.attr("media"))) {
                sources.add(
                        source.nameIs("link")
                                ? "@import '" + source.attr("href").replace(" ", "%20") + "';"
                                : source.data() + source.wholeOwnText());
            }
        }
        // The chapters of a book mostly lie in one folder and have the same styles.
        sources.add(0, Archive.resolve(path, "."));
        StyleSheets styles = sheets.get(sources);
        if (styles == null) {
            styles = new StyleSheets();
            var added = new HashSet<String>();
            for (String source : sources.subList(1, sources.size())) {
                add(source, path, styles, added);
            }
            sheets.put(sources, styles);
        }
        new HtmlReader(this, path, page, styles, out).read(page.document(), Styling.TOP);
    }

    private void add(String css, String base, StyleSheets styles, Set<String> added) throws IOException {
        styles.add(css, link -> {
            String path = Archive.resolve(link.contains(":") ? "" : base, link);
            Optional<Reader> opened = added.add(path) ? site.open(path) : Optional.empty();
            if (opened.isPresent()) {
                var sheet = new StringWriter();
                try (Reader text = opened.get()) {
                    text.transferTo(sheet);
                }
                add(sheet.toString(), path, styles, added);
            }
        });
    }
}
