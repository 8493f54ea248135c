package org.dot8.documents.docx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Omissions;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.input.Archive;
import org.dot8.documents.input.Xml;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Block.Kind;
import org.dot8.manuscript.Span;

/** Reads Office Open XML text documents (ECMA-376), as they look with all changes accepted. */
public final class DocxReader {
    private static final Set<String> OFF = Set.of("0", "false", "off");

    private final DocxStyles styles;
    private final Map<String, List<Block>> notes = new HashMap<>();

    private DocxReader(DocxStyles styles) {
        this.styles = styles;
    }

    public static void read(Archive archive, BlockWriter out, Omissions omissions) throws IOException {
        var reader = new DocxReader(new DocxStyles(archive));
        for (String part : List.of("word/footnotes.xml", "word/endnotes.xml")) {
            archive.readXmlIfPresent(
                    part,
                    xml -> xml.children(kind -> {
                        var blocks = new ArrayList<Block>();
                        String key = kind + "Reference" + xml.attribute("id");
                        reader.inside(xml, new BlockWriter(blocks::add, omissions));
                        reader.notes.put(key, blocks);
                    }));
        }
        archive.readXml(mainPart(archive), xml -> reader.inside(xml, out));
    }

    private static String mainPart(Archive archive) throws IOException {
        var parts = new ArrayList<String>();
        archive.readXmlIfPresent(
                "_rels/.rels",
                xml -> xml.children(relationship -> {
                    if (xml.attribute("Type").endsWith("/officeDocument")) {
                        parts.add(xml.attribute("Target").replaceFirst("^/", ""));
                    }
                }));
        return parts.isEmpty() ? "word/document.xml" : parts.get(0);
    }

    private void inside(Xml xml, BlockWriter out) throws IOException {
        xml.children(name -> element(xml, name, out));
    }

    private void element(Xml xml, String name, BlockWriter out) throws IOException {
        switch (name) {
            case "p" -> paragraph(xml, out);
            case "r" -> run(xml, out);
            case "t" -> xml.content(child -> {}, out::text);
            case "tab", "ptab" -> out.text("\t");
            case "br", "cr" -> out.lineBreak();
            case "softHyphen" -> out.text("\u00AD");
            case "noBreakHyphen" -> out.text("\u2011");
            case "sym" -> out.text(symbol(xml.attribute("char")));
            case "tr" -> out.row(() -> inside(xml, out));
            case "tc" -> out.cell(() -> inside(xml, out));
            case "footnoteReference", "endnoteReference" -> note(name + xml.attribute("id"), out);
            case "drawing", "pict" -> drawing(xml, out);
            case "oMath" -> out.omit(What.FORMULA);
            case "object", "altChunk" -> out.omit(What.OBJECT);
            case "commentReference" -> out.omit(What.COMMENT);
            // A fallback repeats the choice before it for older programs.
            case "del", "moveFrom", "Fallback", "sdtPr", "sdtEndPr", "sectPr" -> {}
            default -> inside(xml, out);
        }
    }

    private void paragraph(Xml xml, BlockWriter out) throws IOException {
        out.style(Kind.PARAGRAPH, 0);
        xml.children(name -> {
            if (name.equals("pPr")) {
                var properties = new DocxStyles.Properties();
                properties.read(xml);
                styles.apply(properties, out);
            } else {
                element(xml, name, out);
            }
        });
        out.endParagraph();
    }

    private void run(Xml xml, BlockWriter out) throws IOException {
        var properties = new HashMap<String, String>();
        xml.children(name -> {
            if (name.equals("rPr")) {
                xml.children(property -> properties.put(property, xml.attribute("val")));
            } else if (OFF.contains(properties.getOrDefault("vanish", "off"))) {
                out.raise("superscript".equals(properties.get("vertAlign")));
                element(xml, name, out);
            }
        });
    }

    private void drawing(Xml xml, BlockWriter out) throws IOException {
        var found = new ArrayList<String>();
        xml.descendants(name -> {
            if (name.equals("txbxContent")) {
                found.add(name);
                inside(xml, out.aside());
            } else if (name.equals("blip") || name.equals("imagedata")) {
                found.add(name);
                out.omit(What.PICTURE);
            }
        });
        if (found.isEmpty()) {
            out.omit(What.PICTURE);
        }
    }

    private void note(String key, BlockWriter out) throws IOException {
        List<Block> blocks = notes.remove(key);
        if (blocks != null) {
            BlockWriter note = out.note();
            for (Block block : blocks) {
                if (block instanceof Block.Text text) {
                    note.style(text.kind(), text.level());
                    note.text(((Span.Text) text.spans().get(0)).text());
                }
                note.end();
            }
        }
    }

    private static String symbol(String hex) {
        return hex.matches("\\p{XDigit}{4}") ? Character.toString(Integer.parseInt(hex, 16)) : "\uFFFD";
    }
}
