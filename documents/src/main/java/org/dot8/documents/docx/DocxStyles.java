package org.dot8.documents.docx;

import static org.dot8.documents.maths.OfficeMath.isOn;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.documents.blocks.ListCounter;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.blocks.ParagraphStyle;
import org.dot8.documents.blocks.SymbolFonts;
import org.dot8.documents.input.Tree;
import org.dot8.documents.word.Word;

/** What the styles of a DOCX file mean for its paragraphs and runs. */
final class DocxStyles {
    private static final int MOST_ANCESTORS = 50;
    private static final Pattern LENGTH = Pattern.compile("(-?\\d{1,5}(?:\\.\\d{1,5})?)(pt)?");

    /**
     * A style with all that it inherits.
     *
     * @param lineage its id and those of the styles that it is based on
     * @param paragraph properties by name, with those of numbering among them
     */
    record Style(List<String> lineage, ParagraphStyle named, Map<String, Tree> paragraph, Map<String, Tree> run) {
        List<Boolean> ruledTabs() {
            return paragraph.getOrDefault("tabs", Tree.ABSENT).children().stream()
                    .filter(stop -> !stop.attribute("val").equals("clear"))
                    .map(DocxStyles::isRuled)
                    .toList();
        }
    }

    private final Map<String, Tree> definitions = new HashMap<>();
    private final Map<String, Style> resolved = new HashMap<>();
    private String standard = "";

    DocxStyles(Tree styles) {
        for (Tree style : styles.children("style")) {
            definitions.put(style.attribute("styleId"), style);
            if (style.attribute("type").equals("paragraph")
                    && style.attribute("default").matches("1|true|on")) {
                standard = style.attribute("styleId");
            }
        }
        definitions.remove("");
    }

    /** Returns a paragraph's style, overruled by its own properties. */
    Style of(Tree properties) {
        Style style = style(properties.has("pStyle") ? properties.value("pStyle") : standard);
        var paragraph = new HashMap<>(style.paragraph());
        addParagraph(properties, paragraph);
        int outline = ListCounter.number(value(paragraph, "outlineLvl"), -1);
        return new Style(style.lineage(), style.named().outlined(outline), paragraph, style.run());
    }

    Style style(String id) {
        return resolved.computeIfAbsent(id, this::resolve);
    }

    Look look(Style paragraph, Tree properties) {
        Map<String, Tree> character = style(properties.value("rStyle")).run();
        if (properties.content().isEmpty() && paragraph.run().isEmpty()) {
            return Look.PLAIN;
        }
        var run = new HashMap<>(paragraph.run());
        run.putAll(character);
        // A switch that both styles turn on is off.
        for (String toggle : List.of("b", "i", "strike", "vanish")) {
            if (isSet(paragraph.run(), toggle) && isSet(character, toggle)) {
                run.remove(toggle);
            }
        }
        addRun(properties, run);
        var traits = new EnumMap<Trait, Boolean>(Trait.class);
        traits.put(Trait.BOLD, isSet(run, "b"));
        traits.put(Trait.ITALIC, isSet(run, "i"));
        traits.put(Trait.UNDERLINE, isSet(run, "u"));
        traits.put(Trait.HIDDEN, isSet(run, "vanish"));
        traits.put(Trait.STRUCK, isSet(run, "strike") || isSet(run, "dstrike"));
        int script = List.of("subscript", "", "superscript").indexOf(value(run, "vertAlign"));
        traits.putAll(Word.position(script < 0 ? 0 : script - 1, halfPoints(value(run, "position"))));
        if (run.containsKey("rFonts")) {
            traits.putAll(SymbolFonts.named(run.get("rFonts").attribute("ascii")));
        }
        return Look.PLAIN.with(traits);
    }

    static boolean isRuled(Tree tab) {
        String leader = tab.attribute("leader");
        return leader.equals("underscore") || leader.equals("heavy");
    }

    static String value(Map<String, Tree> properties, String name) {
        return properties.getOrDefault(name, Tree.ABSENT).attribute("val");
    }

    private Style resolve(String id) {
        var lineage = new ArrayList<String>();
        for (String next = id; definitions.containsKey(next) && lineage.size() < MOST_ANCESTORS; ) {
            lineage.add(next);
            next = definition(next).value("basedOn");
        }
        ParagraphStyle named = lineage.isEmpty() ? ParagraphStyle.named(id) : ParagraphStyle.PLAIN;
        var paragraph = new HashMap<String, Tree>();
        var run = new HashMap<String, Tree>();
        for (int i = lineage.size() - 1; i >= 0; i--) {
            Tree definition = definition(lineage.get(i));
            named = ParagraphStyle.named(definition.value("name")).or(named);
            addParagraph(definition.child("pPr"), paragraph);
            addRun(definition.child("rPr"), run);
        }
        return new Style(lineage, named, paragraph, run);
    }

    private Tree definition(String id) {
        return definitions.getOrDefault(id, Tree.ABSENT);
    }

    private static void addParagraph(Tree properties, Map<String, Tree> all) {
        properties.children().forEach(property -> all.put(property.name(), property));
        properties.child("numPr").children().forEach(property -> all.put(property.name(), property));
    }

    private static void addRun(Tree properties, Map<String, Tree> all) {
        for (Tree property : properties.children()) {
            Map<String, String> fonts = property.attributes();
            if (!property.name().equals("rFonts") || fonts.containsKey("ascii") || fonts.containsKey("asciiTheme")) {
                all.put(property.name(), property);
            }
        }
    }

    private static boolean isSet(Map<String, Tree> properties, String name) {
        return isOn(properties.getOrDefault(name, Tree.ABSENT));
    }

    private static double halfPoints(String length) {
        Matcher number = LENGTH.matcher(length);
        return number.matches() ? Double.parseDouble(number.group(1)) * (number.group(2) == null ? 1 : 2) : 0;
    }
}
