package org.dot8.documents.markdown;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.html.Pages;

/** Reads CommonMark by way of HTML, since it may hold HTML of its own. */
public final class MarkdownReader {
    private static final Pattern FRONT_MATTER =
            Pattern.compile("(?s)---\\h*\n([\\w-]+:.{0,10000}?)\n(?:---|\\.\\.\\.)\\h*(\n|$)");
    private static final List<Extension> EXTENSIONS = List.of(
            TablesExtension.create(),
            FootnotesExtension.builder().inlineFootnotes(true).build(),
            StrikethroughExtension.builder().requireTwoTildes(true).build());

    private MarkdownReader() {}

    public static void read(Reader text, BlockWriter out) throws IOException {
        var whole = new StringWriter();
        try (text) {
            text.transferTo(whole);
        }
        String markdown = whole.toString();
        Matcher about = FRONT_MATTER.matcher(markdown);
        if (about.lookingAt()) {
            out.title(field(about.group(1), "title"), List.of(field(about.group(1), "author")));
            markdown = markdown.substring(about.end());
        }
        Node document = parse(markdown, out);
        LostText.restore(markdown, document);
        String html = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .attributeProviderFactory(context -> MarkdownReader::keepDelimiter)
                .build()
                .render(document);
        Pages.read(new StringReader(html), out);
    }

    private static Node parse(String markdown, BlockWriter out) {
        Parser parser = Parser.builder()
                .extensions(EXTENSIONS)
                .customInlineContentParserFactory(new SchoolMarks())
                .includeSourceSpans(markdown.contains("|") ? IncludeSourceSpans.BLOCKS : IncludeSourceSpans.NONE)
                .build();
        Node document = parser.parse(markdown);
        var wide = new WideRows(markdown, document);
        for (int row = 0; row < wide.count(); row++) {
            out.count(What.ROW);
        }
        return wide.count() == 0 ? document : parser.parse(wide.narrowed());
    }

    private static void keepDelimiter(Node node, String tag, Map<String, String> attributes) {
        if (tag.equals("li") && node.getParent() instanceof OrderedList list) {
            attributes.put("data-end", list.getMarkerDelimiter());
        }
    }

    private static String field(String frontMatter, String name) {
        Matcher field = Pattern.compile("(?m)^" + name + ":\\h*[\"'\\[]*+(.*?)[\"'\\]]*\\h*$")
                .matcher(frontMatter);
        return field.find() ? field.group(1) : "";
    }
}
