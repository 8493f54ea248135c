package org.dot8.documents.rtf;

import static org.dot8.documents.blocks.ListCounter.number;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.doc.OleFormulas;
import org.dot8.documents.input.Tree;
import org.dot8.documents.rtf.RtfText.Event;
import org.dot8.documents.word.Word;
import org.dot8.messages.Messages;

/** Reads RTF. The JDK's reader would lose tables and footnotes, and ignores the code page of a font. */
public final class RtfReader {
    private static final Messages MESSAGES = Messages.of(RtfReader.class);
    private static final String CONTAINER = "d0cf11e0a1b11ae1";
    private static final int FORM_UNCHANGED = 25;
    private static final Set<String> UNPRINTED =
            Set.of(("colortbl header headerl headerr headerf footer footerl footerr"
                            + " footerf nonshppict shprslt nonesttables xe tc ftnsep ftnsepc ftncn aftnsep aftnsepc aftncn")
                    .split(" ", -1));

    /** What has been found in a shape. */
    private static final class Drawing {
        String description = "";
        boolean hasWords;
    }

    private final RtfText text;
    private final RtfDefinitions definitions = new RtfDefinitions();
    private final BlockWriter document;
    private RtfFlow flow;
    private Drawing drawing = new Drawing();
    private int drawingDepth;
    private boolean numberedNote;

    private RtfReader(RtfText text, BlockWriter out) {
        this.text = text;
        document = out;
        flow = new RtfFlow(definitions, out);
    }

    public static void read(InputStream in, String encoding, BlockWriter out) throws IOException {
        try (in) {
            var reader = new RtfReader(new RtfText(in, encoding), out);
            reader.rest();
            reader.flow.finish();
        } catch (EOFException e) {
            throw MESSAGES.failure(e, "cut.short");
        }
    }

    /** Reads to the end of the current group. */
    private void rest() throws IOException {
        boolean optional = false;
        for (Event event; (event = text.next()) != Event.CLOSE; ) {
            if (event == Event.OPEN) {
                rest();
            } else if (event == Event.TEXT) {
                characters(text.characters());
            } else if (text.depth() > 1 && destination(text.word())) {
                return;
            } else if (optional && !text.word().equals("cs")) {
                text.skipGroup();
                return;
            } else {
                word(text.word(), text.value());
            }
            optional = event == Event.WORD && text.word().equals("*");
        }
    }

    private void characters(String characters) throws IOException {
        Look look = look();
        boolean shown = !look.has(Trait.HIDDEN) && flow.fields.isShowing();
        flow.fields.text(characters, look, shown ? out() : flow.current());
    }

    private void word(String word, int value) throws IOException {
        switch (word) {
            case "cs" -> text.group().apply(definitions.style(value).traits());
            case "chftn" -> numberedNote = true;
            default -> flow.set(word, value, text.group());
        }
    }

    /** If a word says what its group is, reads the rest of the group. */
    private boolean destination(String word) throws IOException {
        switch (word) {
            case "fonttbl" -> text.readFonts();
            case "stylesheet" -> definitions.readStyles(text.tree());
            case "listtable" -> definitions.readLists(text.tree());
            case "listoverridetable" -> definitions.readListUses(text.tree());
            case "info" -> {
                Tree about = text.tree();
                document.title(
                        last(about, "title"), List.of(last(about, "author").split(";", -1)));
            }
            case "listtext", "pntext" -> flow.label(text.tree().text());
            case "pn" -> flow.number(text.tree());
            case "field" -> field();
            case "fldrslt" -> {
                flow.fields.separate(writer());
                rest();
            }
            case "formfield" -> form(text.tree());
            case "nesttableprops" -> {
                flow.beginInnerRow();
                rest();
            }
            case "upr" -> twoVersions();
            case "fldinst", "shppict", "shpinst", "ud" -> rest();
            case "sp" -> shapeProperty(text.tree());
            case "footnote", "shptxt", "dptxbxtext", "shp", "shpgrp", "do", "pict", "object", "mmath", "annotation" -> {
                if (look().isShown() && flow.fields.isShowing()) {
                    shown(word);
                } else {
                    text.skipGroup();
                }
            }
            default -> {
                if (!UNPRINTED.contains(word)) {
                    return false;
                }
                text.skipGroup();
            }
        }
        return true;
    }

    private void shown(String word) throws IOException {
        BlockWriter out = out();
        switch (word) {
            case "footnote" -> {
                aside(out.note(numberedNote ? "" : out.takeRaised()));
                numberedNote = false;
            }
            case "shptxt", "dptxbxtext" -> {
                drawing.hasWords = true;
                aside(out.aside());
            }
            case "pict" -> out.omit(What.PICTURE, property(text.tree(), "wzDescription"));
            case "object" -> object(text.tree(), out);
            case "mmath" -> {
                Look look = look();
                out.formula(RtfMath.read(text.tree()), look);
            }
            case "annotation" -> {
                out.count(What.COMMENT);
                text.skipGroup();
            }
            default -> shape(out);
        }
    }

    /** An object's data is in hexadecimal, and has a header of its own before the container. */
    private static void object(Tree object, BlockWriter out) throws IOException {
        What what = Word.objectOf(object.child("objclass").text());
        String hex = what == What.FORMULA
                ? object.child("objdata").text().toLowerCase(Locale.ROOT).replaceAll("\\P{XDigit}", "")
                : "";
        int start = hex.indexOf(CONTAINER);
        if (start >= 0) {
            OleFormulas.write(HexFormat.of().parseHex(hex, start, hex.length() - (hex.length() - start) % 2), out);
        } else {
            out.omit(what, "");
        }
    }

    /** The shapes of a group are one drawing. */
    private void shape(BlockWriter out) throws IOException {
        Drawing own = drawingDepth++ == 0 ? new Drawing() : drawing;
        drawing = own;
        rest();
        drawing = own;
        if (--drawingDepth == 0 && !own.hasWords) {
            out.omit(What.PICTURE, own.description);
        }
    }

    private void shapeProperty(Tree property) throws IOException {
        String value = property.child("sv").text();
        switch (property.child("sn").text().strip()) {
            case "wzDescription" -> drawing.description = drawing.description.isBlank() ? value : drawing.description;
            case "gtextUNICODE" -> {
                drawing.hasWords = true;
                out().aside().text(value);
            }
            default -> {}
        }
    }

    private static String property(Tree picture, String name) {
        return picture.descendants("sp")
                .filter(property -> property.child("sn").text().strip().equals(name))
                .map(property -> property.child("sv").text())
                .findFirst()
                .orElse("");
    }

    /** Where there are two versions, the one in Unicode is the last. */
    private static String last(Tree about, String name) {
        return about.descendants(name).map(Tree::text).reduce("", (before, text) -> text.isEmpty() ? before : text);
    }

    private void aside(BlockWriter writer) throws IOException {
        RtfFlow outer = flow;
        int outerDepth = drawingDepth;
        flow = new RtfFlow(definitions, writer);
        drawingDepth = 0;
        text.group().set("pard", 1, false);
        text.group().set("plain", 1, false);
        rest();
        flow.finish();
        flow = outer;
        drawingDepth = outerDepth;
    }

    private void field() throws IOException {
        BlockWriter out = writer();
        flow.fields.begin();
        rest();
        flow.fields.end(out);
    }

    private void form(Tree form) {
        Tree data = Tree.element(
                "",
                Map.of(),
                form.descendants().filter(word -> word.content().isEmpty()).toList());
        int choice = number(data.value("ffres"), FORM_UNCHANGED);
        flow.fields.choose(
                choice == FORM_UNCHANGED ? number(data.value("ffdefres"), 0) : choice,
                form.descendants("ffl")
                        .filter(entry -> !entry.content().isEmpty())
                        .map(Tree::text)
                        .toList());
    }

    /** A group for old programs is followed by the same in Unicode. */
    private void twoVersions() throws IOException {
        Event first = text.next();
        if (first == Event.OPEN) {
            text.skipGroup();
        }
        if (first != Event.CLOSE) {
            rest();
        }
    }

    private Look look() {
        return definitions.look(text.group()).with(text.font());
    }

    private BlockWriter out() throws IOException {
        return flow.out(text.group());
    }

    private BlockWriter writer() throws IOException {
        return look().has(Trait.HIDDEN) ? flow.current() : out();
    }
}
