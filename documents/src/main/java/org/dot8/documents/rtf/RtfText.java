package org.dot8.documents.rtf;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.blocks.SymbolFonts;
import org.dot8.documents.input.Limits;
import org.dot8.documents.input.Tree;
import org.dot8.documents.rtf.RtfTokens.Token;

/** Turns the tokens of RTF into decoded text, and keeps the properties of the groups that are open. */
final class RtfText {
    enum Event {
        OPEN,
        /** The end of a group, or of a file in which all groups have ended. */
        CLOSE,
        WORD,
        TEXT
    }

    private static final Map<String, String> CHARACTERS = Map.ofEntries(
            Map.entry("~", "\u00A0"),
            Map.entry("-", "\u00AD"),
            Map.entry("_", "\u2011"),
            Map.entry("tab", "\t"),
            Map.entry("emspace", " "),
            Map.entry("enspace", " "),
            Map.entry("qmspace", " "),
            Map.entry("emdash", "—"),
            Map.entry("endash", "–"),
            Map.entry("bullet", "•"),
            Map.entry("lquote", "‘"),
            Map.entry("rquote", "’"),
            Map.entry("ldblquote", "“"),
            Map.entry("rdblquote", "”"));

    private final RtfTokens tokens;
    private final RtfCodePages codePages;
    private final Map<Integer, Map<Trait, Boolean>> fonts = new HashMap<>();
    private final Deque<RtfGroup> outer = new ArrayDeque<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final StringBuilder characters = new StringBuilder();
    private RtfGroup group = new RtfGroup();
    private Token ahead;
    private String word = "";
    private int value;
    private boolean hasValue;
    private int defaultFont;
    private int treeSize;

    RtfText(InputStream in, String encoding) throws IOException {
        tokens = new RtfTokens(in);
        codePages = new RtfCodePages(encoding);
        do {
            ahead = tokens.next();
        } while (ahead == Token.BYTE);
    }

    RtfGroup group() {
        return group;
    }

    int depth() {
        return outer.size();
    }

    String word() {
        return word;
    }

    int value() {
        return value;
    }

    String characters() {
        return characters.toString();
    }

    Map<Trait, Boolean> font() {
        return fonts.getOrDefault(group.font, Map.of());
    }

    Event next() throws IOException {
        if (readCharacters()) {
            return Event.TEXT;
        }
        Token token = ahead;
        word = tokens.word();
        value = tokens.value();
        hasValue = tokens.hasValue();
        ahead = tokens.next();
        if (token == Token.OPEN) {
            outer.push(group);
            Limits.checkNesting(outer.size());
            group = group.inner();
            return Event.OPEN;
        }
        if (token == Token.WORD) {
            set();
            return Event.WORD;
        }
        if (token == Token.END && !outer.isEmpty()) {
            throw new EOFException();
        }
        if (token == Token.CLOSE && outer.isEmpty()) {
            // Text after a brace too many is not lost.
            word = "";
            return Event.WORD;
        }
        group = outer.isEmpty() ? group : outer.pop();
        return Event.CLOSE;
    }

    void skipGroup() throws IOException {
        for (int open = 1; open > 0; ahead = tokens.next()) {
            if (ahead == Token.END) {
                throw new EOFException();
            }
            open += ahead == Token.OPEN ? 1 : ahead == Token.CLOSE ? -1 : 0;
        }
        group = outer.isEmpty() ? group : outer.pop();
    }

    /**
     * Returns the rest of the current group. A group inside it is named after its first control word, and a word
     * without a group is an empty element with its parameter in {@code val}.
     */
    Tree tree() throws IOException {
        treeSize = 0;
        return subtree(word);
    }

    void readFonts() throws IOException {
        int own = depth();
        for (Event event; (event = next()) != Event.CLOSE || depth() >= own; ) {
            if (event == Event.TEXT && !characters().isBlank() && depth() <= own + 1) {
                // The name of a symbol font has been decoded as if it were written in that font.
                var name = new StringBuilder();
                characters.chars().forEach(c -> name.append((char) (c & 0xFF)));
                fonts.putIfAbsent(group.font, SymbolFonts.named(name.toString()));
                if (font().containsValue(true)) {
                    codePages.setFontCharset(group.font, RtfCodePages.SYMBOL);
                }
            }
        }
    }

    private Tree subtree(String given) throws IOException {
        String name = given;
        List<Tree> content = new ArrayList<>();
        for (Event event; (event = next()) != Event.CLOSE; ) {
            Limits.checkParts(++treeSize);
            if (event == Event.OPEN) {
                content.add(subtree(""));
            } else if (event == Event.TEXT) {
                content.add(name.equals("pict") ? Tree.run("") : run());
            } else if (!word.equals("*")) {
                name = name.isEmpty() ? word : name;
                content.add(
                        Tree.element(word, hasValue ? Map.of("val", Integer.toString(value)) : Map.of(), List.of()));
            }
        }
        return Tree.element(name.isEmpty() ? "{}" : name, Map.of(), content);
    }

    /** Hidden text is left out, and struck text is an element {@code strike}. */
    private Tree run() {
        Look look = group.look(Map.of());
        Tree run = Tree.run(look.has(Trait.HIDDEN) ? "" : SymbolFonts.decode(characters(), Look.PLAIN.with(font())));
        return look.has(Trait.STRUCK) ? Tree.element("strike", Map.of(), List.of(run)) : run;
    }

    private void set() {
        switch (word) {
            case "ansicpg" -> codePages.setStandard(value);
            case "fcharset" -> codePages.setFontCharset(group.font, value);
            case "deff" -> {
                defaultFont = value;
                group.font = value;
            }
            case "plain" -> group.font = defaultFont;
            default -> {}
        }
        group.set(word, value, hasValue);
    }

    /** Gathers bytes and the words that stand for characters. Each Unicode character is followed by a stand-in. */
    private boolean readCharacters() throws IOException {
        characters.setLength(0);
        for (int standIns = 0; ahead == Token.BYTE || ahead == Token.WORD; ahead = tokens.next()) {
            if (standIns > 0) {
                standIns--;
            } else if (ahead == Token.BYTE) {
                bytes.write(tokens.value());
            } else if (tokens.word().equals("u")) {
                decodeBytes().append((char) tokens.value());
                standIns = group.fallbackLength;
            } else if (CHARACTERS.containsKey(tokens.word())) {
                decodeBytes().append(CHARACTERS.get(tokens.word()));
            } else {
                break;
            }
        }
        return !decodeBytes().isEmpty();
    }

    private StringBuilder decodeBytes() {
        if (bytes.size() > 0) {
            characters.append(codePages.decode(bytes.toByteArray(), group.font));
            bytes.reset();
        }
        return characters;
    }
}
