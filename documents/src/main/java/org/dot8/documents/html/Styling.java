package org.dot8.documents.html;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.blocks.Numerals;
import org.dot8.documents.blocks.ParagraphStyle;
import org.dot8.documents.blocks.SymbolFonts;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Block.Kind;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * What an element of a page hands down to those inside it.
 *
 * @param marker how items of a list are labelled, as CSS says it
 */
record Styling(Look look, ParagraphStyle paragraph, int listDepth, String marker) {
    static final Styling TOP = new Styling(Look.PLAIN, ParagraphStyle.PLAIN, 0, "disc");

    private static final Pattern BOLD = Pattern.compile("(?:.* )?(?:bold|bolder|[6-9]00)(?: .*)?");
    private static final Set<String> IN_LINE =
            Set.of("span", "a", "i", "b", "em", "strong", "small", "font", "var", "u");
    private static final Pattern ZERO = Pattern.compile("0(\\.0*)?[a-z%]*");
    private static final Pattern LENGTH = Pattern.compile("-?\\d*\\.?\\d+[a-z%]*");
    private static final Map<String, String> TYPES =
            Map.of("1", "decimal", "a", "lower-alpha", "A", "upper-alpha", "i", "lower-roman", "I", "upper-roman");
    private static final Map<String, String> ONES = Map.ofEntries(
            Map.entry("decimal", "1"),
            Map.entry("decimal-leading-zero", "01"),
            Map.entry("lower-alpha", "a"),
            Map.entry("lower-latin", "a"),
            Map.entry("upper-alpha", "A"),
            Map.entry("upper-latin", "A"),
            Map.entry("lower-roman", "i"),
            Map.entry("upper-roman", "I"),
            Map.entry("lower-greek", "α"),
            Map.entry("lower-russian", "а"),
            Map.entry("upper-russian", "А"));

    Styling inside(Element element, String name, Map<String, String> css) {
        boolean list = name.equals("ol") || name.equals("ul") || name.equals("menu") || name.equals("dir");
        String own = list ? name.equals("ol") ? "decimal" : "disc" : marker;
        if (list || name.equals("li")) {
            own = TYPES.getOrDefault(element.attr("type"), own);
            own = css.containsKey("list-style-type") ? marker(css.get("list-style-type"), own) : own;
            own = css.getOrDefault("marker.content", "normal").equals("normal") ? own : "none";
        }
        return new Styling(look(element, name, css), paragraph(element, name, css), listDepth + (list ? 1 : 0), own);
    }

    /** A note or a cell starts a flow of its own. */
    Styling fresh() {
        return new Styling(look, ParagraphStyle.PLAIN, 0, marker);
    }

    String label(int number, String end) {
        if (marker.equals("none")) {
            return "";
        }
        if (Declarations.isString(marker)) {
            return Declarations.textOf(marker);
        }
        return marker.matches("disc|circle|square")
                ? Block.Text.BULLET
                : numerals(marker).write(number) + end;
    }

    static Numerals numerals(String style) {
        return new Numerals(style.equals("none") ? "" : ONES.getOrDefault(style, "1"), false);
    }

    private static String marker(String value, String otherwise) {
        if (Declarations.isString(value)) {
            return value;
        }
        return Arrays.stream(value.split("\\s+", -1))
                .filter(word -> word.matches("[a-z-]+") && !word.matches("inside|outside|inherit|initial|revert|unset"))
                .min((first, second) -> Boolean.compare(first.equals("none"), second.equals("none")))
                .orElse(otherwise);
    }

    private ParagraphStyle paragraph(Element element, String name, Map<String, String> css) {
        if (name.length() == 2 && name.charAt(0) == 'h' && Character.isDigit(name.charAt(1))) {
            return ParagraphStyle.heading(name.charAt(1) - '0');
        }
        if (name.equals("pre")
                || name.equals("xmp")
                || css.getOrDefault("white-space", "").equals("pre")) {
            return new ParagraphStyle(Kind.VERBATIM, 0);
        }
        if (!element.hasAttr("class")) {
            return paragraph;
        }
        Optional<ParagraphStyle> verse = element.classNames().stream()
                .map(ParagraphStyle::named)
                .filter(style -> style.kind() == Kind.VERSE)
                .findFirst();
        return verse.orElse(paragraph);
    }

    private Look look(Element element, String name, Map<String, String> css) {
        Look own =
                switch (name) {
                    case "i", "em", "cite", "dfn" -> look.with(Trait.ITALIC, true);
                    case "b", "strong" -> look.with(Trait.BOLD, true);
                    case "u" -> look.with(Trait.UNDERLINE, true);
                    case "s", "strike", "del" -> look.with(Trait.STRUCK, true);
                    case "font" -> element.hasAttr("face") ? look.with(SymbolFonts.named(element.attr("face"))) : look;
                    default -> look;
                };
        // Style sheets often put a superscript on the line and then move it up again, so the tag is trusted.
        double height = name.equals("sup") ? 1 : name.equals("sub") ? -1 : height(name, css);
        own = height == 0 ? own : own.shifted(height > 0 ? Trait.RAISED : Trait.LOWERED);
        if (css.isEmpty()) {
            return own;
        }
        own = styled(hasBar(element, name, css) ? own.shifted(Trait.OVERLINE) : own, name, css);
        return isVanishing(element, name, css) ? own.with(Trait.HIDDEN, true) : own;
    }

    /** A border is mostly an ornament, but not right after a root sign. */
    private static boolean hasBar(Element element, String name, Map<String, String> css) {
        return IN_LINE.contains(name)
                && !name.equals("a")
                && (css.getOrDefault("text-decoration", "").contains("overline")
                        || (hasBorder(css, "top")
                                && element.previousSibling() instanceof TextNode before
                                && before.getWholeText().endsWith("√")));
    }

    static boolean hasBorder(Map<String, String> css, String side) {
        String border = css.getOrDefault("border-" + side, "");
        return border.contains("solid") && !border.matches("(.* )?(0[a-z]*|transparent)( .*)?");
    }

    /** On a box these are tricks of layout, which its parts or a script undo. */
    private static boolean isVanishing(Element element, String name, Map<String, String> css) {
        return name.equals("span")
                && element.childrenSize() == 0
                && (ZERO.matcher(css.getOrDefault("font-size", "")).matches()
                        || ZERO.matcher(css.getOrDefault("opacity", "")).matches());
    }

    private static Look styled(Look given, String name, Map<String, String> css) {
        Look own = given;
        String slant = css.getOrDefault("font-style", css.getOrDefault("font", "inherit"));
        if (!slant.equals("inherit")) {
            own = own.with(Trait.ITALIC, slant.contains("italic") || slant.contains("oblique"));
        }
        String weight = css.getOrDefault("font-weight", css.getOrDefault("font", "inherit"));
        if (!weight.equals("inherit")) {
            own = own.with(Trait.BOLD, BOLD.matcher(weight).matches());
        }
        if (css.containsKey("font-family")) {
            own = own.with(SymbolFonts.named(css.get("font-family")));
        }
        String visibility = css.getOrDefault("visibility", "inherit");
        if (!visibility.equals("inherit")) {
            own = own.with(Trait.HIDDEN, visibility.equals("hidden") || visibility.equals("collapse"));
        }
        String lines = css.getOrDefault("text-decoration", "");
        own = lines.contains("underline") && !name.equals("a") ? own.with(Trait.UNDERLINE, true) : own;
        return lines.contains("line-through") ? own.with(Trait.STRUCK, true) : own;
    }

    /** Only the parts of a line can be indices; for boxes and cells the same properties mean something else. */
    private static double height(String name, Map<String, String> css) {
        if (css.isEmpty()
                || !IN_LINE.contains(name)
                || !css.getOrDefault("display", "inline").equals("inline")) {
            return 0;
        }
        String align = css.getOrDefault("vertical-align", "");
        if (align.equals("super") || align.equals("sub")) {
            return align.equals("super") ? 1 : -1;
        }
        boolean moved = css.getOrDefault("position", "").equals("relative");
        return length(align)
                + (moved ? length(css.getOrDefault("bottom", "")) - length(css.getOrDefault("top", "")) : 0);
    }

    /** Returns the sign of a length, unless it is a nudge of a pixel or two. */
    private static double length(String value) {
        if (!LENGTH.matcher(value).matches()) {
            return 0;
        }
        double number = Double.parseDouble(value.replaceAll("[a-z%]+$", ""));
        double least = value.endsWith("%") ? 10 : value.endsWith("px") ? 2.5 : value.endsWith("pt") ? 1.5 : 0.15;
        return Math.abs(number) < least ? 0 : Math.signum(number);
    }
}
