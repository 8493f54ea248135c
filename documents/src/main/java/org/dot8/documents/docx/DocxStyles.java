package org.dot8.documents.docx;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.ListCounter;
import org.dot8.documents.blocks.ListCounter.Level;
import org.dot8.documents.blocks.StyleNames;
import org.dot8.documents.input.Archive;
import org.dot8.documents.input.Xml;
import org.dot8.manuscript.Block.Kind;

/** What the styles and the list definitions of a DOCX file mean for its paragraphs. */
final class DocxStyles {
    private static final int UNSET = -1;
    private static final int BODY_TEXT = 9;
    private static final int DEEPEST_LIST = 8;
    private static final int MOST_ANCESTORS = 20;

    /** The properties of a style or of one paragraph. What they leave unset comes from the style {@code parent}. */
    static final class Properties {
        private String parent = "";
        private String name = "";
        private String list = "";
        private int level = UNSET;
        private int outline = UNSET;

        void read(Xml xml) throws IOException {
            xml.children(element -> {
                String value = xml.attribute("val");
                switch (element) {
                    case "pStyle", "basedOn" -> parent = value;
                    case "name" -> name = value.toLowerCase(Locale.ROOT);
                    case "numId" -> list = value;
                    case "ilvl" -> level = ListCounter.number(value, UNSET);
                    case "outlineLvl" -> outline = ListCounter.number(value, UNSET);
                    case "pPr", "numPr" -> read(xml);
                    default -> {}
                }
            });
        }
    }

    private record ListLevel(String list, int level) {}

    private final Map<ListLevel, Integer> restarts = new HashMap<>();
    private final Map<String, Properties> styles = new HashMap<>();
    private final Map<String, Map<Integer, Level>> definitions = new HashMap<>();
    private final Map<String, ListCounter> sharedCounters = new HashMap<>();
    private final Map<String, ListCounter> lists = new HashMap<>();

    DocxStyles(Archive archive) throws IOException {
        archive.readXmlIfPresent(
                "word/styles.xml",
                xml -> xml.children(element -> styles.computeIfAbsent(xml.attribute("styleId"), id -> new Properties())
                        .read(xml)));
        styles.remove("");
        archive.readXmlIfPresent(
                "word/numbering.xml",
                xml -> xml.children(element -> {
                    if (element.equals("abstractNum")) {
                        String id = xml.attribute("abstractNumId");
                        var levels = new HashMap<Integer, Level>();
                        xml.children(child -> readLevel(xml, levels));
                        definitions.put(id, levels);
                    } else if (element.equals("num")) {
                        readList(xml);
                    }
                }));
    }

    /** Gives the writer a paragraph's kind and label. Call it once for each, since it counts the items. */
    void apply(Properties paragraph, BlockWriter out) {
        Kind kind = Kind.PARAGRAPH;
        String list = "";
        int level = UNSET;
        int outline = UNSET;
        Properties next = paragraph;
        for (int i = 0; next != null && i < MOST_ANCESTORS; i++, next = styles.get(next.parent)) {
            list = list.isEmpty() ? next.list : list;
            level = level == UNSET ? next.level : level;
            outline = outline == UNSET ? next.outline : outline;
            kind = kind == Kind.PARAGRAPH ? StyleNames.kindOf(next.name) : kind;
        }
        ListCounter counter = lists.get(list);
        level = counter == null ? 0 : Math.max(0, Math.min(level, DEEPEST_LIST));
        out.style(outline >= 0 && outline < BODY_TEXT ? Kind.HEADING : kind, level);
        if (counter != null) {
            Integer restart = restarts.remove(new ListLevel(list, level));
            if (restart != null) {
                counter.restart(level, restart);
            }
            out.mark(counter.next(level));
        }
    }

    /** Lists of one definition count on from each other, unless they have levels of their own. */
    private void readList(Xml xml) throws IOException {
        String id = xml.attribute("numId");
        var levels = new HashMap<Integer, Level>();
        xml.children(element -> {
            if (element.equals("abstractNumId")) {
                String definition = xml.attribute("val");
                Map<Integer, Level> defined = definitions.getOrDefault(definition, Map.of());
                levels.putAll(defined);
                lists.put(id, sharedCounters.computeIfAbsent(definition, unused -> new ListCounter(defined)));
            } else if (element.equals("lvlOverride")) {
                int level = ListCounter.number(xml.attribute("ilvl"), 0);
                xml.children(override -> {
                    if (override.equals("startOverride")) {
                        restarts.put(new ListLevel(id, level), ListCounter.number(xml.attribute("val"), 1));
                    } else {
                        readLevel(xml, levels);
                        lists.put(id, new ListCounter(levels));
                    }
                });
            }
        });
    }

    private static void readLevel(Xml xml, Map<Integer, Level> levels) throws IOException {
        int index = ListCounter.number(xml.attribute("ilvl"), 0);
        if (!xml.name().equals("lvl") || index < 0 || index > DEEPEST_LIST) {
            return;
        }
        var values = new HashMap<String, String>();
        xml.descendants(element -> values.put(element, xml.attribute("val")));
        String format = values.getOrDefault("numFmt", "decimal");
        String template = values.getOrDefault("lvlText", "");
        String one =
                switch (format) {
                    case "lowerLetter" -> "a";
                    case "upperLetter" -> "A";
                    case "lowerRoman" -> "i";
                    case "upperRoman" -> "I";
                    case "russianLower" -> "а";
                    case "russianUpper" -> "А";
                    default -> "1";
                };
        levels.put(
                index,
                format.equals("bullet") && !template.isBlank()
                        ? Level.BULLETS
                        : new Level(one, template, ListCounter.number(values.getOrDefault("start", ""), 1)));
    }
}
