package org.dot8.documents.docx;

import static org.dot8.documents.blocks.ListCounter.number;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dot8.documents.blocks.ListCounter.Level;
import org.dot8.documents.docx.DocxStyles.Style;
import org.dot8.documents.input.Tree;
import org.dot8.documents.maths.OfficeMath;
import org.dot8.documents.word.Word;
import org.dot8.documents.word.WordLists;

/** The lists that a DOCX file defines. */
final class DocxLists {
    private final WordLists lists = new WordLists();
    /** The level that names a paragraph style as its own. */
    private final Map<String, Integer> levelsOfStyles = new HashMap<>();

    DocxLists(Tree numbering, DocxStyles styles) {
        var definitionsOfLists = new HashMap<String, String>();
        numbering
                .children("num")
                .forEach(num -> definitionsOfLists.put(num.attribute("numId"), num.value("abstractNumId")));
        var linksTo = new HashMap<String, String>();
        var linkedFrom = new HashMap<String, String>();
        for (Tree definition : numbering.children("abstractNum")) {
            String id = definition.attribute("abstractNumId");
            lists.define(id, levels(definition.children("lvl")));
            linkedFrom.put(definition.value("styleLink"), id);
            if (definition.has("numStyleLink")) {
                linksTo.put(id, definition.value("numStyleLink"));
            }
        }
        for (Tree num : numbering.children("num")) {
            String definition = num.value("abstractNumId");
            String style = linksTo.get(definition);
            if (style != null) {
                String list = DocxStyles.value(styles.style(style).paragraph(), "numId");
                definition = linkedFrom.getOrDefault(style, definitionsOfLists.getOrDefault(list, definition));
            }
            add(num, definition);
        }
    }

    int level(Style paragraph) {
        if (!lists.has(DocxStyles.value(paragraph.paragraph(), "numId"))) {
            return 0;
        }
        int ofStyle = paragraph.lineage().stream()
                .filter(levelsOfStyles::containsKey)
                .findFirst()
                .map(levelsOfStyles::get)
                .orElse(0);
        return Word.listLevel(number(DocxStyles.value(paragraph.paragraph(), "ilvl"), ofStyle));
    }

    /** Counts a paragraph, if it is an item, and returns its label. */
    Optional<String> next(Style paragraph) {
        return lists.next(DocxStyles.value(paragraph.paragraph(), "numId"), level(paragraph));
    }

    private void add(Tree num, String definition) {
        var levels = new HashMap<Integer, Level>();
        var starts = new HashMap<Integer, Integer>();
        for (Tree override : num.children("lvlOverride")) {
            levels.putAll(levels(override.children("lvl")));
            if (override.has("startOverride")) {
                starts.put(number(override.attribute("ilvl"), 0), number(override.value("startOverride"), 1));
            }
        }
        lists.add(num.attribute("numId"), definition, levels, starts);
    }

    private Map<Integer, Level> levels(List<Tree> definitions) {
        var levels = new HashMap<Integer, Level>();
        for (Tree level : definitions) {
            int index = number(level.attribute("ilvl"), 0);
            Tree format = level.descendant("numFmt");
            levels.put(
                    index,
                    Word.level(
                            format.attribute(format.attribute("val").equals("custom") ? "format" : "val"),
                            level.value("lvlText"),
                            number(level.value("start"), 0),
                            number(level.value("lvlRestart"), Level.ALL_ABOVE),
                            OfficeMath.isOn(level.child("isLgl"))));
            levelsOfStyles.putIfAbsent(level.value("pStyle"), index);
        }
        return levels;
    }
}
