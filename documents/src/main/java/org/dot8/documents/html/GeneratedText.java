package org.dot8.documents.html;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Numerals;
import org.dot8.manuscript.Block;
import org.jsoup.nodes.Element;

/** Writes the text that one page's style puts before and after its elements. Some editors number every list so. */
final class GeneratedText {
    private static final Pattern PART = Pattern.compile("(?i)" + Declarations.STRING
            + "|(counters?|attr|url)\\(\\s*+([^,)]*+)\\s*+(?:,\\s*+(" + Declarations.STRING
            + ")\\s*+)?(?:,\\s*+([\\w-]++))?[^)]*+\\)|/.*");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]");
    private static final Pattern ICON = Pattern.compile("\\p{Co}");

    private final Pages pages;
    private final StyleSheets styles;
    private final Counters counters = new Counters();

    GeneratedText(Pages pages, StyleSheets styles) {
        this.pages = pages;
        this.styles = styles;
    }

    /** Tells whether something is to be written at the end of an element with this style. */
    static boolean follows(Map<String, String> css) {
        return css.containsKey("after.content");
    }

    /** Gives the counter that a browser keeps for every list the number of its present item. */
    void number(Element item, int number) {
        if (styles.generateText() && item.parent() != null) {
            counters.reset("list-item", item.parent(), number);
        }
    }

    /** Counts an element that has no text of its own, such as a row. */
    void count(Element element, Map<String, String> css) throws IOException {
        if (styles.generateText() && element.parent() != null) {
            pages.countGenerated(counters.apply(css, element.parent()));
        }
    }

    void open(Element element, Styling styling, BlockWriter out) throws IOException {
        if (!styles.generateText()) {
            return;
        }
        Map<String, String> css = styles.of(element);
        count(element, css);
        boolean unlabelled = element.nameIs("li") && styling.marker().equals("none");
        for (String place : element.nameIs("li") ? List.of("marker", "before") : List.of("before")) {
            Map<String, String> own = styleAt(place, css);
            Look look = styling.inside(element, "span", own).look();
            String text = text(element, own);
            if (unlabelled && look.isShown() && !text.isBlank()) {
                out.label(WORD.matcher(text).find() ? text : Block.Text.BULLET);
                unlabelled = false;
            } else {
                out.text(isApart(text, own) ? text + " " : text, look);
            }
        }
    }

    void close(Element element, Styling styling, BlockWriter out) throws IOException {
        if (styles.generateText()) {
            Map<String, String> own = styleAt("after", styles.of(element));
            String text = text(element, own);
            out.text(
                    isApart(text, own) ? " " + text : text,
                    styling.inside(element, "span", own).look());
        }
    }

    /** Margins are not read, and a number that ran into the text's own would be another number. */
    private static boolean isApart(String text, Map<String, String> css) {
        return WORD.matcher(text).find() && !css.containsKey("vertical-align");
    }

    private static Map<String, String> styleAt(String place, Map<String, String> css) {
        var own = new HashMap<String, String>();
        css.forEach((name, value) -> {
            if (name.startsWith(place + ".")) {
                own.put(name.substring(place.length() + 1), value);
            }
        });
        return own;
    }

    private String text(Element element, Map<String, String> css) throws IOException {
        String content = css.getOrDefault("content", "none");
        // A quotation has its marks in any case, and a link gives its words alone.
        if (content.equals("none")
                || css.getOrDefault("display", "").equals("none")
                || element.nameIs("q")
                || content.contains("attr(href")) {
            return "";
        }
        pages.countGenerated(counters.apply(css, element));
        var text = new StringBuilder();
        for (MatchResult part : PART.matcher(content).results().toList()) {
            String piece = textOf(part, element);
            pages.countGenerated(1 + piece.length());
            text.append(piece);
        }
        return ICON.matcher(text).replaceAll("");
    }

    private String textOf(MatchResult part, Element element) {
        if (part.group(1) == null) {
            // What follows a slash is for speech.
            return part.group().startsWith("/") ? "" : Declarations.textOf(part.group());
        }
        String name = part.group(2).strip().toLowerCase(Locale.ROOT);
        Numerals numerals = Styling.numerals(part.group(4) == null ? "decimal" : part.group(4));
        return switch (part.group(1).toLowerCase(Locale.ROOT)) {
            case "attr" -> element.attr(name);
            case "counter" -> numerals.write(counters.value(name, element));
            case "counters" ->
                counters.values(name, element).stream()
                        .map(numerals::write)
                        .collect(Collectors.joining(part.group(3) == null ? "" : Declarations.textOf(part.group(3))));
            default -> "";
        };
    }
}
