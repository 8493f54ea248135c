package org.dot8.documents.rtf;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.word.Word;

/** The properties of characters and paragraphs, which hold until the end of a group in braces. */
final class RtfGroup {
    private static final int DEFAULT_SHIFT = 6;
    private static final int MOST_TABS = 64;

    int font;
    int fallbackLength = 1;
    boolean deleted;
    int style;
    int outline = -1;
    int list;
    int level;
    int tableDepth;
    boolean dropCap;
    List<Boolean> ruledTabs = List.of();

    private Map<Trait, Boolean> traits = Map.of();
    private int script;
    private int shift;
    private boolean nextTabIsRuled;

    RtfGroup inner() {
        var inner = new RtfGroup();
        inner.font = font;
        inner.fallbackLength = fallbackLength;
        inner.deleted = deleted;
        inner.style = style;
        inner.outline = outline;
        inner.list = list;
        inner.level = level;
        inner.tableDepth = tableDepth;
        inner.dropCap = dropCap;
        inner.ruledTabs = ruledTabs;
        inner.traits = traits;
        inner.script = script;
        inner.shift = shift;
        return inner;
    }

    /** Returns what was said of characters since the last {@code \plain}. */
    Map<Trait, Boolean> traits() {
        return traits;
    }

    Look look(Map<Trait, Boolean> ofParagraph) {
        Look look = Look.PLAIN.with(ofParagraph).with(traits);
        return (dropCap ? look.with(Look.position(0)) : look).with(Trait.HIDDEN, deleted || look.has(Trait.HIDDEN));
    }

    void apply(Map<Trait, Boolean> changes) {
        var changed = new EnumMap<Trait, Boolean>(Trait.class);
        changed.putAll(traits);
        changed.putAll(changes);
        traits = changed;
    }

    /** Takes a control word. One that is not about these properties does nothing. */
    void set(String word, int value, boolean hasValue) {
        switch (word) {
            case "f" -> font = value;
            case "uc" -> fallbackLength = value;
            case "plain" -> {
                traits = Map.of();
                deleted = false;
                script = 0;
                shift = 0;
            }
            case "b" -> apply(Map.of(Trait.BOLD, value != 0));
            case "i" -> apply(Map.of(Trait.ITALIC, value != 0));
            case "v" -> apply(Map.of(Trait.HIDDEN, value != 0));
            case "strike", "striked" -> apply(Map.of(Trait.STRUCK, value != 0));
            case "deleted", "mvfrom" -> deleted = value != 0;
            case "super", "sub", "nosupersub" -> {
                script = value == 0 || word.equals("nosupersub") ? 0 : word.equals("sub") ? -1 : 1;
                apply(Word.position(script, shift));
            }
            case "up", "dn" -> {
                shift = (hasValue ? value : DEFAULT_SHIFT) * (word.equals("up") ? 1 : -1);
                apply(Word.position(script, shift));
            }
            case "pard" -> {
                style = 0;
                outline = -1;
                list = 0;
                level = 0;
                tableDepth = 0;
                dropCap = false;
                ruledTabs = List.of();
            }
            case "tlul", "tlth" -> nextTabIsRuled = true;
            case "tx" -> {
                ruledTabs = Stream.concat(ruledTabs.stream(), Stream.of(nextTabIsRuled))
                        .limit(MOST_TABS)
                        .toList();
                nextTabIsRuled = false;
            }
            case "s" -> style = value;
            case "outlinelevel" -> outline = value;
            case "ls" -> list = value;
            case "ilvl" -> level = Word.listLevel(value);
            case "intbl" -> tableDepth = Math.max(1, tableDepth);
            case "itap" -> tableDepth = value;
            case "dropcapli" -> dropCap = value > 0;
            default -> {
                if (word.startsWith("ul") && !word.equals("ulc") && !word.equals("ultrailspace")) {
                    apply(Map.of(Trait.UNDERLINE, value != 0 && !word.equals("ulnone")));
                }
            }
        }
    }
}
