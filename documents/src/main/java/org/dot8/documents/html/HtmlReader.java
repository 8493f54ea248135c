package org.dot8.documents.html;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Set;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.ListCounter;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.blocks.StyleNames;
import org.dot8.documents.input.Limits;
import org.dot8.manuscript.Block.Kind;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jsoup.parser.Tag;
import org.jsoup.parser.TagSet;

/** Reads HTML and XHTML. Nothing that they link to is opened. */
public final class HtmlReader {
    private static final Set<String> BLOCKS = Set.of(("address article aside blockquote body caption center dd details"
                    + " dialog div dl dt fieldset figcaption figure footer form header legend li main nav option p"
                    + " section summary table")
            .split(" ", -1));

    private final BlockWriter out;
    private Kind kind = Kind.PARAGRAPH;
    private int listDepth;
    private int depth;

    private HtmlReader(BlockWriter out) {
        this.out = out;
    }

    public static void readHtml(Reader text, BlockWriter out) throws IOException {
        // Otherwise the <title/> or <script/> of an XHTML page would swallow the rest of it.
        read(text, Parser.htmlParser().tagSet(TagSet.Html().onNewTag(tag -> tag.set(Tag.SelfClose))), out);
    }

    public static void readXhtml(Reader text, BlockWriter out) throws IOException {
        read(text, Parser.xmlParser(), out);
    }

    private static void read(Reader text, Parser parser, BlockWriter out) throws IOException {
        try (text;
                var stream = new StreamParser(parser.setMaxDepth(Limits.NESTING + 2)).parse(text, "")) {
            // Elements come as they are closed, so endless nesting is seen long before the file ends.
            for (Iterator<Element> closed = stream.iterator(); closed.hasNext(); ) {
                Limits.checkNesting(closed.next().parents().size());
            }
            new HtmlReader(out).block(stream.document(), Kind.PARAGRAPH);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void inside(Element parent) throws IOException {
        Limits.checkNesting(depth++);
        int step = parent.hasAttr("reversed") ? -1 : 1;
        int number = ListCounter.number(parent.attr("start"), step < 0 ? parent.childrenSize() : 1);
        for (Node node : parent.childNodes()) {
            if (node instanceof TextNode text) {
                out.text(text.getWholeText());
            } else if (node instanceof Element element && !isHidden(element)) {
                if (element.nameIs("li")) {
                    number = ListCounter.number(element.attr("value"), number);
                    out.end();
                    out.mark(
                            parent.nameIs("ol")
                                    ? ListCounter.written(number, parent.attr("type")) + "."
                                    : BlockWriter.BULLET);
                    number += step;
                }
                element(element);
            }
        }
        depth--;
    }

    private static boolean isHidden(Element element) {
        return element.hasAttr("hidden") || element.attr("style").matches("(?is)(.*[; ])?display *: *none.*");
    }

    private void element(Element element) throws IOException {
        String name = element.normalName().substring(element.normalName().indexOf(':') + 1);
        switch (name) {
            case "head", "title", "script", "style", "template" -> {}
            case "h1", "h2", "h3", "h4", "h5", "h6" -> block(element, Kind.HEADING);
            case "pre" -> block(element, Kind.VERBATIM);
            case "ol", "ul", "menu" -> {
                out.end();
                listDepth++;
                block(element, kind);
                listDepth--;
                restyle(kind);
            }
            case "br" -> {
                out.lineBreak();
                inside(element);
            }
            case "hr" -> {
                out.gap();
                inside(element);
            }
            case "tr" -> out.row(() -> inside(element));
            case "td", "th" -> out.cell(() -> inside(element));
            case "sup" -> out.superscript(() -> inside(element));
            case "q" -> enclose("«", element, "»");
            case "a" -> link(element);
            case "img" -> {
                out.omit(What.PICTURE);
                out.text(element.attr("alt").isBlank() ? "" : "[" + element.attr("alt") + "]");
                inside(element);
            }
            case "svg", "canvas" -> out.omit(What.PICTURE);
            case "math" -> out.omit(What.FORMULA);
            case "audio", "video", "embed", "object", "iframe", "frame" -> out.omit(What.OBJECT);
            default -> {
                if (BLOCKS.contains(name)) {
                    block(element, isVerse(element) ? Kind.VERSE : kind);
                } else {
                    inside(element);
                }
            }
        }
    }

    /** A reference to a note looks as it does in other formats. The way back from the note is of no use on paper. */
    private void link(Element link) throws IOException {
        String role = link.attr("role") + " " + link.attr("epub:type");
        if (role.contains("noteref") && !link.text().startsWith("[")) {
            enclose("[", link, "]");
        } else if (!link.text().matches("↩\\p{M}?")) {
            inside(link);
        }
    }

    private void enclose(String opening, Element element, String closing) throws IOException {
        out.text(opening);
        inside(element);
        out.text(closing);
    }

    private static boolean isVerse(Element element) {
        return element.classNames().stream().anyMatch(name -> StyleNames.kindOf(name) == Kind.VERSE);
    }

    private void block(Element element, Kind inner) throws IOException {
        Kind outer = kind;
        restyle(inner);
        inside(element);
        restyle(outer);
        if (element.hasClass("stanza")) {
            out.gap();
        }
    }

    private void restyle(Kind next) throws IOException {
        out.end();
        kind = next;
        out.style(next, Math.max(0, listDepth - 1));
    }
}
