package org.dot8.documents.docx;

import static org.dot8.documents.blocks.ListCounter.number;
import static org.dot8.documents.maths.OfficeMath.isOn;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Grid;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.blocks.SymbolFonts;
import org.dot8.documents.docx.DocxStyles.Style;
import org.dot8.documents.input.Tree;
import org.dot8.documents.input.Xml;
import org.dot8.documents.maths.OfficeMath;
import org.dot8.documents.word.Fields;
import org.dot8.manuscript.Block;

/** Reads one flow of text in a DOCX file: the body, a cell, a note or a text box. */
final class DocxReader {
    private static final Set<String> WRAPPERS = Set.of("body", "sdt", "sdtContent", "customXml", "ins", "moveTo");

    private final DocxPackage document;
    private final BlockWriter out;
    private final Fields fields = new Fields();
    private Style style;
    private boolean inLink;
    private boolean dropCap;

    DocxReader(DocxPackage document, BlockWriter out) {
        this.document = document;
        this.out = out;
        style = document.styles.of(Tree.ABSENT);
    }

    /** Holds one paragraph or table at a time. */
    void read(Xml xml) throws IOException {
        stream(xml);
        fields.finish(out);
    }

    void read(Tree flow) throws IOException {
        inside(flow, Look.PLAIN);
        fields.finish(out);
    }

    /** Chooses among the versions of one thing that a file keeps for newer and older programs. */
    static Tree chosen(Tree alternatives) {
        Tree choice = alternatives.child("Choice");
        return choice.exists() && !choice.attribute("Requires").equals("w16se")
                ? choice
                : alternatives.child("Fallback");
    }

    private void stream(Xml xml) throws IOException {
        xml.children(name -> {
            if (WRAPPERS.contains(name)) {
                stream(xml);
            } else {
                element(xml.tree(), Look.PLAIN);
            }
        });
    }

    private void inside(Tree parent, Look look) throws IOException {
        for (Tree child : parent.content()) {
            element(child, look);
        }
    }

    private void element(Tree element, Look look) throws IOException {
        switch (element.name()) {
            case "p" -> paragraph(element);
            case "r" -> run(element);
            case "t", "instrText" -> text(element, look);
            case "tab", "ptab" ->
                fields.text("\t", DocxStyles.isRuled(element) ? look.with(Trait.UNDERLINE, true) : look, out);
            case "softHyphen" -> fields.text("\u00AD", look, out);
            case "noBreakHyphen" -> fields.text("\u2011", look, out);
            case "sym" -> fields.text(symbol(element), look.with(SymbolFonts.named("")), out);
            case "fldChar" -> fieldCharacter(element);
            case "fldSimple" -> simpleField(element);
            case "hyperlink" -> {
                inLink = true;
                inside(element, look);
                inLink = false;
            }
            case "ruby" -> {
                inside(element.child("rubyBase"), look);
                fields.text(" (", look, out);
                inside(element.child("rt"), look);
                fields.text(")", look, out);
            }
            case "tbl" -> table(element);
            case "AlternateContent" -> inside(chosen(element), look);
            case "br",
                    "cr",
                    "footnoteReference",
                    "endnoteReference",
                    "commentReference",
                    "drawing",
                    "pict",
                    "object",
                    "contentPart",
                    "subDoc",
                    "altChunk",
                    "oMath",
                    "oMathPara" -> {
                if (look.isShown() && fields.isShowing()) {
                    shown(element, look);
                }
            }
            case "del", "moveFrom", "pPr", "rPr", "tcPr", "sdtPr", "sdtEndPr", "sectPr", "background" -> {}
            default -> inside(element, look);
        }
    }

    private void shown(Tree element, Look look) throws IOException {
        switch (element.name()) {
            case "br", "cr" -> {
                if (element.attribute("type").matches("page|column")) {
                    out.end();
                } else {
                    out.lineBreak();
                }
            }
            case "footnoteReference", "endnoteReference" -> note(element, "");
            case "commentReference" -> out.count(What.COMMENT);
            case "altChunk" -> insert(document.part(element.attribute("id")));
            case "oMath" -> out.formula(OfficeMath.read(element), look);
            case "oMathPara" -> {
                for (Tree formula : element.children("oMath")) {
                    if (!out.isLineBlank()) {
                        out.end();
                    }
                    out.formula(OfficeMath.read(formula), look);
                    out.text(" ");
                }
            }
            case "drawing", "pict", "object" -> new DocxDrawing(document, out).read(element);
            default -> out.omit(What.OBJECT, "");
        }
    }

    /** A paragraph whose mark was deleted runs into the next, and is no item. A hidden item still counts. */
    private void paragraph(Tree paragraph) throws IOException {
        Tree properties = paragraph.child("pPr");
        Tree mark = properties.child("rPr");
        style = document.styles.of(properties);
        dropCap = style.paragraph()
                .getOrDefault("framePr", Tree.ABSENT)
                .attribute("dropCap")
                .matches("drop|margin");
        if (mark.has("del") || mark.has("moveFrom") || dropCap) {
            inside(paragraph, Look.PLAIN);
            return;
        }
        style.named().apply(out, document.lists.level(style));
        out.label(document.lists.next(style).orElse(""));
        out.tabStops(style.ruledTabs());
        inside(paragraph, Look.PLAIN);
        out.endParagraph(document.styles.look(style, mark).has(Trait.HIDDEN));
    }

    private void run(Tree run) throws IOException {
        Look look = document.styles.look(style, run.child("rPr"));
        look = inLink ? look.with(Trait.UNDERLINE, false) : look;
        look = dropCap ? look.with(Look.position(0)) : look;
        Tree reference = run.child(run.has("endnoteReference") ? "endnoteReference" : "footnoteReference");
        String ownMark =
                run.has("sym") ? symbol(run.child("sym")) : run.child("t").text();
        if (reference.attribute("customMarkFollows").matches("1|true|on") && look.isShown() && !ownMark.isBlank()) {
            note(reference, ownMark);
        } else {
            inside(run, look);
        }
    }

    /** A code that lies outside any field is not shown. */
    private void text(Tree element, Look look) throws IOException {
        if (element.name().equals("t") || !fields.isShowing()) {
            fields.text(element.text(), look, out);
        }
    }

    private void fieldCharacter(Tree character) throws IOException {
        switch (character.attribute("fldCharType")) {
            case "begin" -> {
                fields.begin();
                Tree box = character.child("ffData").child("checkBox");
                Tree list = character.child("ffData").child("ddList");
                int ticked = isOn(box.child(box.has("checked") ? "checked" : "default")) ? 1 : 0;
                fields.choose(
                        box.exists() ? ticked : number(list.value("result"), number(list.value("default"), 0)),
                        list.children("listEntry").stream()
                                .map(entry -> entry.attribute("val"))
                                .toList());
            }
            case "separate" -> fields.separate(out);
            default -> fields.end(out);
        }
    }

    private void simpleField(Tree field) throws IOException {
        fields.begin();
        fields.text(
                field.attribute("instr"),
                document.styles.look(style, field.child("r").child("rPr")),
                out);
        fields.separate(out);
        inside(field, Look.PLAIN);
        fields.end(out);
    }

    private void note(Tree reference, String ownMark) throws IOException {
        Tree note = document.takeNote(reference);
        if (note.exists()) {
            new DocxReader(document, out.note(ownMark)).read(note);
        } else {
            out.count(What.NOTE);
        }
    }

    private void insert(Optional<String> part) throws IOException {
        if (part.isPresent()) {
            out.blocks(out.gather(inner -> document.inserts.read(part.get(), inner)));
        } else {
            out.omit(What.OBJECT, "");
            out.end();
        }
    }

    private void table(Tree table) throws IOException {
        var grid = new Grid();
        for (Tree row : unwrapped(table, "tr")) {
            if (!row.child("trPr").has("del")) {
                row(row, grid);
            }
        }
        grid.writeTo(out);
    }

    private void row(Tree row, Grid grid) throws IOException {
        grid.row(isOn(row.child("trPr").child("tblHeader")));
        int skipped = number(row.child("trPr").value("gridBefore"), 0);
        if (skipped > 0) {
            grid.cell(List.of(), skipped, 1);
        }
        List<Tree> cells = unwrapped(row, "tc");
        for (int i = 0; i < cells.size(); ) {
            boolean mergedUp = continues(cells.get(i), "vMerge");
            var blocks = new ArrayList<Block>();
            int span = 0;
            do {
                Tree cell = cells.get(i++);
                blocks.addAll(out.gather(inner -> new DocxReader(document, inner).read(cell)));
                span += Math.max(1, number(cell.child("tcPr").value("gridSpan"), 1));
            } while (i < cells.size() && continues(cells.get(i), "hMerge"));
            if (mergedUp) {
                grid.cellMergedUp(blocks, span);
            } else {
                grid.cell(blocks, span, 1);
            }
        }
    }

    private static boolean continues(Tree cell, String merge) {
        return cell.child("tcPr").has(merge) && !cell.child("tcPr").value(merge).equals("restart");
    }

    private static List<Tree> unwrapped(Tree parent, String name) {
        var found = new ArrayList<Tree>();
        for (Tree child : parent.content()) {
            if (child.name().equals(name)) {
                found.add(child);
            } else if (WRAPPERS.contains(child.name())) {
                found.addAll(unwrapped(child, name));
            }
        }
        return found;
    }

    private static String symbol(Tree symbol) {
        String hex = symbol.attribute("char");
        String code = hex.matches("\\p{XDigit}{2,4}") ? Character.toString(Integer.parseInt(hex, 16)) : "\uFFFD";
        return SymbolFonts.decode(code, Look.PLAIN.with(SymbolFonts.named(symbol.attribute("font"))));
    }
}
