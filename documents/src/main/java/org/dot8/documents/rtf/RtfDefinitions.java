package org.dot8.documents.rtf;

import static org.dot8.documents.blocks.ListCounter.number;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dot8.documents.blocks.ListCounter.Level;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.blocks.ParagraphStyle;
import org.dot8.documents.input.Tree;
import org.dot8.documents.word.Word;
import org.dot8.documents.word.WordLists;

/** The styles and lists that an RTF file defines before its text. */
final class RtfDefinitions {
    record Style(ParagraphStyle paragraph, Map<Trait, Boolean> traits) {}

    private static final Style NO_STYLE = new Style(ParagraphStyle.PLAIN, Map.of());
    private static final int MOST_ANCESTORS = 50;
    private static final List<String> OLD_FORMATS = List.of("pndec", "pnucrm", "pnlcrm", "pnucltr", "pnlcltr");

    final WordLists lists = new WordLists();

    private final Map<Integer, Tree> definitions = new HashMap<>();
    private final Map<Integer, Style> styles = new HashMap<>();

    Style style(int index) {
        return definitions.containsKey(index) ? styles.computeIfAbsent(index, this::resolve) : NO_STYLE;
    }

    Look look(RtfGroup group) {
        return group.look(style(group.style).traits());
    }

    void readStyles(Tree sheet) {
        for (Tree style : sheet.children()) {
            if (!style.content().isEmpty()) {
                definitions.putIfAbsent(
                        number(style.value(style.has("cs") ? "cs" : "s"), style.has("ts") ? -1 : 0), style);
            }
        }
    }

    void readLists(Tree table) {
        for (Tree list : table.children("list")) {
            var levels = new HashMap<Integer, Level>();
            list.children("listlevel").forEach(level -> levels.put(levels.size(), level(level)));
            lists.define(list.value("listid"), levels);
        }
    }

    void readListUses(Tree table) {
        for (Tree use : table.children("listoverride")) {
            var levels = new HashMap<Integer, Level>();
            var starts = new HashMap<Integer, Integer>();
            List<Tree> overrides = use.children("lfolevel");
            for (int i = 0; i < overrides.size(); i++) {
                Tree override = overrides.get(i);
                if (override.has("listlevel")) {
                    levels.put(i, level(override.child("listlevel")));
                }
                if (override.has("listoverridestartat") || override.has("listoverridestart")) {
                    starts.put(i, number(override.descendant("levelstartat").attribute("val"), 1));
                }
            }
            lists.add(use.value("ls"), use.value("listid"), levels, starts);
        }
    }

    /** Reads the numbering of Word 95, which a paragraph defines for itself. */
    static Level oldLevel(Tree numbering) {
        int format = OLD_FORMATS.stream()
                .filter(numbering::has)
                .findFirst()
                .map(OLD_FORMATS::indexOf)
                .orElse(0);
        String text = numbering.child("pntxtb").text()
                + '\0'
                + numbering.child("pntxta").text();
        return numbering.has("pnlvlblt")
                ? Level.BULLETS
                : Word.level(format, text, number(numbering.value("pnstart"), 1), Level.ALL_ABOVE, false);
    }

    private Style resolve(int index) {
        var lineage = new ArrayList<Tree>();
        for (Tree next = definitions.get(index); next != null && lineage.size() < MOST_ANCESTORS; ) {
            lineage.add(0, next);
            next = next.has("sbasedon") ? definitions.get(number(next.value("sbasedon"), -1)) : null;
        }
        var properties = new RtfGroup();
        ParagraphStyle named = ParagraphStyle.PLAIN;
        for (Tree style : lineage) {
            style.children()
                    .forEach(word -> properties.set(
                            word.name(),
                            number(word.attribute("val"), 1),
                            !word.attributes().isEmpty()));
            named = ParagraphStyle.named(style.text().replace(";", "")).or(named);
        }
        return new Style(named.outlined(properties.outline), properties.traits());
    }

    /** The text of a level comes after its length, and before a semicolon. */
    private static Level level(Tree level) {
        String text = level.child("leveltext").text();
        return Word.level(
                number(level.value("levelnfc"), number(level.value("levelnfcn"), 0)),
                text.isEmpty() ? "" : text.substring(1, Math.min(text.length(), 1 + text.charAt(0))),
                number(level.value("levelstartat"), 1),
                number(level.value("levelnorestart"), 0) == 0 ? Level.ALL_ABOVE : 0,
                number(level.value("levellegal"), 0) != 0);
    }
}
