package org.dot8.documents.rtf;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.blocks.StyleNames;
import org.dot8.documents.input.Limits;
import org.dot8.documents.rtf.RtfTokens.Token;
import org.dot8.manuscript.Block.Kind;
import org.dot8.messages.Messages;

/** Reads RTF. The JDK's reader would lose tables and footnotes, and ignores the code page of a font. */
public final class RtfReader {
    private static final Messages MESSAGES = Messages.of(RtfReader.class);
    private static final int BODY_TEXT = 9;
    private static final int DEEPEST_LIST = 8;
    private static final Set<String> UNPRINTED = Set.of(("colortbl info header headerl headerr headerf footer footerl"
                    + " footerr footerf fldinst nonshppict shprslt nonesttables sp xe tc pn ftnsep ftnsepc aftnsep")
            .split(" ", -1));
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

    private enum Destination {
        TEXT,
        FONTS,
        STYLES,
        LABEL,
        NOWHERE
    }

    /** What holds until the end of a group. */
    private static final class Group {
        BlockWriter out;
        Destination destination = Destination.TEXT;
        int font;
        int fallbackLength = 1;
        boolean hidden;
        boolean raised;

        Group(BlockWriter out) {
            this.out = out;
        }

        Group inner() {
            var inner = new Group(out);
            inner.destination = destination;
            inner.font = font;
            inner.fallbackLength = fallbackLength;
            inner.hidden = hidden;
            inner.raised = raised;
            return inner;
        }
    }

    private final RtfTokens tokens;
    private final RtfCodePages codePages;
    private final Deque<Group> outer = new ArrayDeque<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final StringBuilder name = new StringBuilder();
    private final Map<Integer, Kind> styles = new HashMap<>();
    private Group group;
    private int defaultFont;
    private int style;
    private Kind kind = Kind.PARAGRAPH;
    private int fallbackLeft;
    private boolean optional;

    private RtfReader(InputStream in, String encoding, BlockWriter out) {
        tokens = new RtfTokens(in);
        codePages = new RtfCodePages(encoding);
        group = new Group(out);
    }

    public static void read(InputStream in, String encoding, BlockWriter out) throws IOException {
        try (in) {
            new RtfReader(in, encoding, out).read();
        } catch (EOFException e) {
            throw MESSAGES.failure(e, "cut.short");
        }
    }

    private void read() throws IOException {
        Token token = tokens.next();
        while (token == Token.BYTE) {
            token = tokens.next();
        }
        for (; token != Token.END; token = tokens.next()) {
            if (fallbackLeft > 0 && (token == Token.BYTE || token == Token.WORD)) {
                fallbackLeft--;
            } else if (token != Token.BYTE) {
                flush();
                fallbackLeft = 0;
                markup(token);
            } else if (group.destination != Destination.NOWHERE) {
                bytes.write(tokens.value());
            }
        }
        if (!outer.isEmpty()) {
            throw new EOFException();
        }
        group.out.end();
    }

    private void markup(Token token) throws IOException {
        if (token == Token.OPEN) {
            outer.push(group);
            Limits.checkNesting(outer.size());
            group = group.inner();
        } else if (token == Token.CLOSE) {
            close();
        } else if (group.destination != Destination.NOWHERE) {
            boolean skipIfUnknown = optional;
            optional = tokens.word().equals("*");
            if (!enter(tokens.word())) {
                if (skipIfUnknown) {
                    group.destination = Destination.NOWHERE;
                } else {
                    setProperty(tokens.word(), tokens.value());
                }
            }
        }
    }

    private void close() throws IOException {
        Group closed = group;
        group = outer.isEmpty() ? group : outer.pop();
        if (closed.out != group.out) {
            closed.out.end();
        }
        if (closed.destination == Destination.STYLES) {
            styles.putIfAbsent(style, StyleNames.kindOf(name.toString().replace(";", "")));
            name.setLength(0);
            style = 0;
        } else if (closed.destination == Destination.LABEL && group.destination != Destination.LABEL) {
            String label = name.toString().strip();
            boolean bullet = label.length() == 1 && (label.equals("o") || !Character.isLetterOrDigit(label.charAt(0)));
            group.out.mark(bullet ? BlockWriter.BULLET : label);
            name.setLength(0);
        }
    }

    /** Follows a word that says what its group is, and tells whether it was one. */
    private boolean enter(String word) {
        switch (word) {
            case "fonttbl" -> group.destination = Destination.FONTS;
            case "stylesheet" -> group.destination = Destination.STYLES;
            case "listtext", "pntext" -> group.destination = Destination.LABEL;
            case "footnote" -> group.out = group.out.note();
            case "shptxt" -> group.out = group.out.aside();
            case "pict" -> omit(What.PICTURE);
            case "object" -> omit(What.OBJECT);
            case "mmath" -> omit(What.FORMULA);
            case "annotation" -> omit(What.COMMENT);
            case "shppict", "shpinst", "nesttableprops" -> {}
            default -> {
                if (!UNPRINTED.contains(word)) {
                    return false;
                }
                group.destination = Destination.NOWHERE;
            }
        }
        return true;
    }

    private void omit(What what) {
        group.out.omit(what);
        group.destination = Destination.NOWHERE;
    }

    private void setProperty(String word, int value) throws IOException {
        switch (word) {
            case "ansicpg" -> codePages.setStandard(value);
            case "fcharset" -> codePages.setFontCharset(group.font, value);
            case "deff" -> {
                defaultFont = value;
                group.font = value;
            }
            case "f" -> group.font = value;
            case "uc" -> group.fallbackLength = value;
            case "u" -> {
                text(String.valueOf((char) value));
                fallbackLeft = group.fallbackLength;
            }
            case "plain" -> {
                group.font = defaultFont;
                group.hidden = false;
                group.raised = false;
            }
            case "v", "deleted" -> group.hidden = value != 0;
            case "super", "sub", "nosupersub" -> group.raised = word.equals("super");
            default -> {
                style = word.equals("s") ? value : style;
                text(CHARACTERS.getOrDefault(word, ""));
                if (group.destination == Destination.TEXT) {
                    setStructure(word, value, group.out);
                }
            }
        }
    }

    private void setStructure(String word, int value, BlockWriter out) throws IOException {
        switch (word) {
            case "pard" -> restyle(Kind.PARAGRAPH, 0);
            case "s" -> restyle(styles.getOrDefault(value, Kind.PARAGRAPH), 0);
            case "outlinelevel" -> restyle(value < BODY_TEXT ? Kind.HEADING : kind, 0);
            case "ilvl" -> restyle(kind, Math.max(0, Math.min(value, DEEPEST_LIST)));
            case "par" -> out.endParagraph();
            case "sect", "page", "column" -> out.end();
            case "line" -> out.lineBreak();
            case "cell", "nestcell" -> out.endCell();
            case "row", "nestrow" -> out.endRow();
            default -> {}
        }
    }

    private void restyle(Kind next, int level) {
        kind = next;
        group.out.style(next, level);
    }

    private void flush() throws IOException {
        if (bytes.size() > 0) {
            text(codePages.decode(bytes.toByteArray(), group.font));
            bytes.reset();
        }
    }

    private void text(String characters) throws IOException {
        if (group.destination == Destination.STYLES || group.destination == Destination.LABEL) {
            name.append(characters);
        } else if (group.destination == Destination.TEXT && !group.hidden) {
            group.out.raise(group.raised);
            group.out.text(characters);
        }
    }
}
