package org.dot8.documents.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.input.Limits;
import org.dot8.documents.input.Tree;
import org.dot8.documents.maths.MathMl;
import org.dot8.documents.maths.Tex;
import org.dot8.manuscript.Formula;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Writes the parts of a page that are not HTML text: formulas, pictures and the controls of forms. */
final class Embeds {
    static final String EMPTY_FIELD = "___";

    /** A thicker border draws an arrow. */
    private static final Pattern THIN_LINE = Pattern.compile("(?:.* )?(?:thin|[12]px|1pt|0?\\.\\d+p[xt])(?: .*)?");

    private Embeds() {}

    static String nameOf(Element element) {
        return element.normalName().substring(element.normalName().indexOf(':') + 1);
    }

    /** Wikipedia, KaTeX and MathJax draw a formula beside the one that they keep for screen readers. */
    static boolean isDrawnFormula(Element element) {
        return element.className().contains("mwe-math-fallback")
                || element.hasClass("MathJax_Preview")
                || element.nameIs("mjx-math")
                || (element.hasClass("katex-html") && element.previousElementSibling() != null);
    }

    /** Tells whether an element is an empty place to write in: a box for text, or a line within a sentence. */
    static boolean isGap(Element element, Map<String, String> css) {
        String border = css.getOrDefault("border-bottom", "");
        boolean ruled = element.nameIs("span")
                && THIN_LINE.matcher(border).matches()
                && !border.matches(".*(none|transparent).*");
        return (ruled || element.nameIs("textarea"))
                && element.childrenSize() == 0
                && element.text().isBlank()
                && !css.containsKey("before.content")
                && !GeneratedText.follows(css);
    }

    static void write(Element element, Look look, BlockWriter out) throws IOException {
        switch (nameOf(element)) {
            case "math" -> out.formula(MathMl.read(tree(element, 0)), look);
            case "script" -> script(element, look, out);
            case "img" -> picture(element, out);
            case "svg" -> drawing(tree(element, 0), out);
            case "canvas" -> out.omit(What.PICTURE, element.text());
            case "input" -> input(element, look, out);
            case "select" -> {
                List<String> chosen = element.select("option[selected]").eachText();
                Element first = element.selectFirst("option");
                out.text(chosen.isEmpty() && first != null ? first.text() : String.join(", ", chosen), look);
            }
            default -> out.omit(What.OBJECT, element.attr("title"));
        }
    }

    /** TeX that is not understood is embossed as it is written. */
    static void tex(String source, Look look, BlockWriter out) throws IOException {
        Optional<Formula> formula = Tex.read(source);
        if (formula.isPresent()) {
            out.formula(formula.get(), look);
        } else {
            out.count(What.TEX);
            out.text(source.strip(), look);
        }
    }

    private static void script(Element script, Look look, BlockWriter out) throws IOException {
        if (script.attr("type").toLowerCase(Locale.ROOT).startsWith("math/")) {
            tex(script.data() + script.wholeOwnText(), look, out);
        }
    }

    /** A picture that only fills space has no mark. */
    private static void picture(Element picture, BlockWriter out) {
        String description = picture.attr(picture.attr("alt").isBlank() ? "title" : "alt");
        if (picture.is("[role=presentation], [role=none], [width=1], [height=1]")) {
            out.count(What.PICTURE);
        } else {
            out.omit(What.PICTURE, description);
        }
    }

    private static void drawing(Tree drawing, BlockWriter out) throws IOException {
        if (drawing.descendants()
                .anyMatch(part -> part.name().matches("path|image|use|rect|circle|ellipse|(poly)?line|polygon"))) {
            out.omit(
                    What.PICTURE,
                    drawing.child(drawing.has("desc") ? "desc" : "title").text());
        }
        for (Tree label : drawing.descendants()
                .filter(part -> part.name().matches("text|foreignobject"))
                .toList()) {
            BlockWriter words = out.aside();
            for (Tree part : label.content()) {
                boolean placed =
                        part.attributes().containsKey("x") || part.attributes().containsKey("y");
                words.text((placed ? " " : "") + part.text());
            }
        }
    }

    private static void input(Element input, Look look, BlockWriter out) throws IOException {
        switch (input.attr("type").toLowerCase(Locale.ROOT)) {
            case "checkbox", "radio" -> out.tickBox(input.hasAttr("checked"));
            case "hidden", "password", "submit", "reset", "button", "image" -> {}
            default -> out.text(input.attr("value").isBlank() ? EMPTY_FIELD : input.attr("value"), look);
        }
    }

    private static Tree tree(Element element, int depth) throws IOException {
        Limits.checkNesting(depth);
        var attributes = new HashMap<String, String>();
        element.attributes().forEach(attribute -> attributes.put(attribute.getKey(), attribute.getValue()));
        var content = new ArrayList<Tree>();
        for (Node node : element.childNodes()) {
            if (node instanceof TextNode text) {
                content.add(Tree.run(text.getWholeText()));
            } else if (node instanceof Element child) {
                content.add(tree(child, depth + 1));
            }
        }
        return Tree.element(nameOf(element), attributes, content);
    }
}
