package org.dot8.documents.odt;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dot8.documents.blocks.ListCounter;
import org.dot8.documents.blocks.ListCounter.Level;
import org.dot8.documents.blocks.StyleNames;
import org.dot8.documents.input.Xml;
import org.dot8.manuscript.Block.Kind;

/** What the styles of an OpenDocument text mean for its paragraphs, lists and spans. */
public final class OdtStyles {
    private static final int MOST_ANCESTORS = 20;
    private static final int DEEPEST_LIST = 9;

    private final Map<String, String> parents = new HashMap<>();
    private final Set<String> raised = new HashSet<>();
    private final Set<String> hidden = new HashSet<>();
    private final Map<String, Map<Integer, Level>> lists = new HashMap<>();
    private final Map<Integer, Level> outline = new HashMap<>();

    void read(Xml xml) throws IOException {
        xml.descendants(element -> {
            String name = xml.attribute("name");
            switch (element) {
                case "style" -> readStyle(xml, name);
                case "list-style" -> readLevels(xml, lists.computeIfAbsent(name, unused -> new HashMap<>()));
                case "outline-style" -> readLevels(xml, outline);
                default -> {}
            }
        });
    }

    Kind kindOf(String style) {
        String next = style;
        for (int i = 0; next != null && i < MOST_ANCESTORS; i++, next = parents.get(next)) {
            if (StyleNames.kindOf(next) != Kind.PARAGRAPH) {
                return StyleNames.kindOf(next);
            }
        }
        return Kind.PARAGRAPH;
    }

    boolean isRaised(String style) {
        return raised.contains(style);
    }

    boolean isHidden(String style) {
        return hidden.contains(style);
    }

    Map<Integer, Level> list(String style) {
        return lists.getOrDefault(style, Map.of());
    }

    Map<Integer, Level> outline() {
        return outline;
    }

    private void readStyle(Xml xml, String name) throws IOException {
        parents.put(name, xml.attribute("parent-style-name"));
        xml.children(properties -> {
            if (xml.attribute("text-position").matches("(super|[1-9]).*")) {
                raised.add(name);
            }
            if (properties.equals("text-properties") && xml.attribute("display").equals("none")) {
                hidden.add(name);
            }
        });
    }

    private static void readLevels(Xml xml, Map<Integer, Level> levels) throws IOException {
        xml.children(element -> {
            int level = ListCounter.number(xml.attribute("level"), 1);
            if (level >= 1 && level <= DEEPEST_LIST && !element.endsWith("-bullet") && !element.endsWith("-image")) {
                String one = xml.attribute("num-format");
                int shown = one.isEmpty() ? 0 : Math.max(1, ListCounter.number(xml.attribute("display-levels"), 1));
                String numbers = IntStream.rangeClosed(Math.max(1, level - shown + 1), level)
                        .mapToObj(outer -> "%" + outer)
                        .collect(Collectors.joining("."));
                String template = xml.attribute("num-prefix") + numbers + xml.attribute("num-suffix");
                levels.put(level - 1, new Level(one, template, ListCounter.number(xml.attribute("start-value"), 1)));
            }
        });
    }
}
