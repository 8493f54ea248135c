package org.dot8.documents.odt;

import static org.dot8.documents.blocks.ListCounter.number;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dot8.documents.blocks.ListCounter.Level;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.blocks.Numerals;
import org.dot8.documents.blocks.ParagraphStyle;
import org.dot8.documents.blocks.SymbolFonts;
import org.dot8.documents.input.Tree;

/** What the styles of an OpenDocument text mean for its paragraphs, lists and spans. */
final class OdtStyles {
    private static final int MOST_ANCESTORS = 50;
    static final int DEEPEST_LIST = 10;

    /**
     * A style with all that it inherits.
     *
     * @param list the list style of a paragraph; an empty name says that it has no number
     */
    record Style(
            ParagraphStyle paragraph, Map<Trait, Boolean> traits, Optional<String> list, List<Boolean> ruledTabs) {}

    private final Map<List<String>, Tree> definitions = new HashMap<>();
    private final Map<List<String>, Style> resolved = new HashMap<>();
    private final Map<String, Map<Integer, Level>> lists = new HashMap<>();
    private Map<Integer, Level> outline = Map.of();
    private String outlineName = "Outline";

    void read(Tree styles) {
        for (Tree style : styles.children()) {
            String name = style.attribute("name");
            switch (style.name()) {
                case "style" -> definitions.put(List.of(style.attribute("family"), name), style);
                case "list-style" -> lists.put(name, levels(style));
                case "outline-style" -> {
                    outline = levels(style);
                    outlineName = name.isEmpty() ? outlineName : name;
                    lists.put(outlineName, outline);
                }
                default -> {}
            }
        }
    }

    /** Returns the style that an element names. The family is {@code paragraph} or {@code text}. */
    Style of(Tree element, String family) {
        return resolved.computeIfAbsent(List.of(family, element.attribute("style-name")), this::resolve);
    }

    Map<Integer, Level> list(String style) {
        return lists.getOrDefault(style, Map.of());
    }

    Map<Integer, Level> outline() {
        return outline;
    }

    boolean isOutline(String listStyle) {
        return listStyle.equals(outlineName);
    }

    private Style resolve(List<String> key) {
        var names = new ArrayList<String>();
        for (String name = key.get(1); !name.isEmpty() && names.size() < MOST_ANCESTORS; ) {
            names.add(0, name);
            name = definition(key.get(0), name).attribute("parent-style-name");
        }
        ParagraphStyle paragraph = ParagraphStyle.PLAIN;
        var traits = new EnumMap<Trait, Boolean>(Trait.class);
        Optional<String> list = Optional.empty();
        Tree tabs = Tree.ABSENT;
        for (String name : names) {
            Tree definition = definition(key.get(0), name);
            int rank = number(definition.attribute("default-outline-level"), 0);
            paragraph = ParagraphStyle.named(name).outlined(rank - 1).or(paragraph);
            definition.child("text-properties").attributes().forEach((property, value) -> add(property, value, traits));
            Tree ownTabs = definition.child("paragraph-properties").child("tab-stops");
            tabs = ownTabs.exists() ? ownTabs : tabs;
            if (definition.attributes().containsKey("list-style-name")) {
                list = Optional.of(definition.attribute("list-style-name"));
            }
        }
        return new Style(
                paragraph,
                traits,
                list,
                tabs.children().stream().map(OdtStyles::isRuled).toList());
    }

    private static boolean isRuled(Tree stop) {
        String leader = stop.attribute("leader-text");
        return leader.equals("_")
                || (leader.isEmpty() && stop.attribute("leader-style").equals("solid"));
    }

    private Tree definition(String family, String name) {
        return definitions.getOrDefault(
                List.of(family, name), definitions.getOrDefault(List.of("", name), Tree.ABSENT));
    }

    private static void add(String property, String value, Map<Trait, Boolean> traits) {
        switch (property) {
            case "font-style" -> traits.put(Trait.ITALIC, !value.equals("normal"));
            case "font-weight" -> traits.put(Trait.BOLD, value.matches("bold|[6-9]00"));
            case "text-underline-style" -> traits.put(Trait.UNDERLINE, !value.equals("none"));
            case "text-overline-style" -> traits.put(Trait.OVERLINE, !value.equals("none"));
            case "text-line-through-style" -> traits.put(Trait.STRUCK, !value.equals("none"));
            case "display" -> traits.put(Trait.HIDDEN, value.equals("none"));
            case "font-name", "font-family" -> traits.putAll(SymbolFonts.named(value));
            case "text-position" -> traits.putAll(Look.position(height(value.strip())));
            default -> {}
        }
    }

    /** Converters from PDF nudge ordinary text by a few per cent. */
    private static int height(String position) {
        if (position.matches("-?[0-7](\\.\\d*)?%( +100%)?|-?0%.*")) {
            return 0;
        }
        return position.startsWith("sub") || position.startsWith("-") ? -1 : 1;
    }

    private static Map<Integer, Level> levels(Tree style) {
        var levels = new HashMap<Integer, Level>();
        for (Tree definition : style.children()) {
            int level = number(definition.attribute("level"), 1);
            if (level >= 1 && level <= DEEPEST_LIST && !definition.name().matches(".*-(bullet|image)")) {
                levels.put(level - 1, level(definition, level));
            }
        }
        return levels;
    }

    /** LibreOffice names an alphabet by a sample, such as "а, б, .., аа, бб, ... (ru)". */
    private static Level level(Tree definition, int level) {
        String format = definition.attribute("num-format");
        boolean doubling = definition.attribute("num-letter-sync").equals("true") || format.matches("(?iu).*бб.*");
        int shown = format.isEmpty() ? 0 : Math.max(1, number(definition.attribute("display-levels"), 1));
        String numbers = IntStream.rangeClosed(Math.max(1, level - shown + 1), level)
                .mapToObj(outer -> "%" + outer + "%")
                .collect(Collectors.joining("."));
        String template = definition
                .attributes()
                .getOrDefault(
                        "num-list-format",
                        definition.attribute("num-prefix") + numbers + definition.attribute("num-suffix"));
        return new Level(
                new Numerals(format.replaceFirst(",.*", ""), doubling),
                template.replace("%10%", "%:%").replaceAll("(%[1-9:])%", "$1"),
                number(definition.attribute("start-value"), 1),
                Level.ALL_ABOVE,
                definition.attribute("is-legal").equals("true"));
    }
}
