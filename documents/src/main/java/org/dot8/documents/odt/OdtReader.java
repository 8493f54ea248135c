package org.dot8.documents.odt;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.ListCounter;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.input.Archive;
import org.dot8.documents.input.Xml;
import org.dot8.manuscript.Block.Kind;
import org.dot8.messages.Messages;

/** Reads OpenDocument text, zipped or flat, as it looks with all changes accepted. */
public final class OdtReader {
    private static final Messages MESSAGES = Messages.of(OdtReader.class);
    private static final int MOST_SPACES = 255;

    private final Xml xml;
    private final OdtStyles styles;
    private final BlockWriter out;
    private final ListCounter headings;
    private final Map<String, ListCounter> listsById = new HashMap<>();
    private final Map<String, ListCounter> listsByStyle = new HashMap<>();
    private ListCounter list = new ListCounter(Map.of());
    private int listDepth;

    private OdtReader(Xml xml, OdtStyles styles, BlockWriter out) {
        this.xml = xml;
        this.styles = styles;
        this.out = out;
        headings = new ListCounter(styles.outline());
    }

    public static void read(Archive archive, BlockWriter out) throws IOException {
        archive.readXmlIfPresent(
                "META-INF/manifest.xml",
                xml -> xml.descendants(element -> {
                    if (element.equals("encryption-data")) {
                        throw MESSAGES.failure("encrypted");
                    }
                }));
        var styles = new OdtStyles();
        archive.readXmlIfPresent("styles.xml", styles::read);
        archive.readXml("content.xml", xml -> read(xml, styles, out));
    }

    public static void read(Xml xml, OdtStyles styles, BlockWriter out) throws IOException {
        xml.children(part -> {
            if (part.equals("body")) {
                new OdtReader(xml, styles, out).inside();
            } else {
                styles.read(xml);
            }
        });
    }

    private void inside() throws IOException {
        xml.content(this::element, text -> out.text(text.replace('\n', ' ')));
    }

    private void element(String name) throws IOException {
        String style = xml.attribute("style-name");
        if (styles.isHidden(style)) {
            return;
        }
        switch (name) {
            case "h" -> heading();
            case "p" -> paragraph(styles.kindOf(style));
            case "span" -> {
                out.raise(styles.isRaised(style));
                inside();
                out.raise(false);
            }
            case "s" ->
                out.text(" ".repeat(Math.max(1, Math.min(MOST_SPACES, ListCounter.number(xml.attribute("c"), 1)))));
            case "tab" -> out.text("\t");
            case "line-break" -> out.lineBreak();
            case "list" -> list(style);
            case "list-item" -> item();
            case "table-row" -> out.row(this::inside);
            case "table-cell" -> out.cell(this::inside);
            case "frame" -> frame();
            case "custom-shape", "rect", "ellipse", "line", "polygon", "path" -> {
                out.omit(What.PICTURE);
                new OdtReader(xml, styles, out.aside()).inside();
            }
            case "annotation" -> out.omit(What.COMMENT);
            case "note" ->
                xml.children(part -> {
                    if (part.equals("note-body")) {
                        new OdtReader(xml, styles, out.note()).inside();
                    }
                });
            case "tracked-changes", "forms", "number" -> {}
            default -> {
                boolean description = xml.namespace().contains("svg");
                if (!description && !name.endsWith("-source") && !name.endsWith("-decls")) {
                    inside();
                }
            }
        }
    }

    private void heading() throws IOException {
        int level = ListCounter.number(xml.attribute("outline-level"), 1) - 1;
        if (listDepth == 0
                && styles.outline().containsKey(level)
                && !xml.attribute("is-list-header").equals("true")) {
            out.mark(headings.next(level));
        }
        paragraph(Kind.HEADING);
    }

    private void paragraph(Kind kind) throws IOException {
        out.end();
        out.style(kind, Math.max(0, listDepth - 1));
        inside();
        out.endParagraph();
    }

    private void list(String style) throws IOException {
        ListCounter outer = list;
        ListCounter continued = xml.attribute("continue-numbering").equals("true")
                ? listsByStyle.get(style)
                : listsById.get(xml.attribute("continue-list"));
        if (listDepth == 0 || !style.isEmpty()) {
            list = continued != null ? continued : new ListCounter(styles.list(style));
            listsByStyle.put(style, list);
            if (!xml.attribute("id").isEmpty()) {
                listsById.put(xml.attribute("id"), list);
            }
        }
        listDepth++;
        inside();
        listDepth--;
        list = outer;
    }

    /** An item that only wraps a deeper list shows no label. */
    private void item() throws IOException {
        if (!xml.attribute("start-value").isEmpty()) {
            list.restart(listDepth - 1, ListCounter.number(xml.attribute("start-value"), 1));
        }
        var seen = new ArrayList<String>();
        xml.children(name -> {
            if (seen.isEmpty() && !name.equals("number") && !name.equals("soft-page-break")) {
                seen.add(name);
                out.mark(name.equals("list") ? "" : list.next(listDepth - 1));
            }
            element(name);
        });
    }

    /** A frame's children are versions of one thing, the best first. */
    private void frame() throws IOException {
        var seen = new ArrayList<String>();
        xml.children(name -> {
            if (seen.isEmpty()) {
                seen.add(name);
                switch (name) {
                    case "text-box" -> new OdtReader(xml, styles, out.aside()).inside();
                    case "image" -> out.omit(What.PICTURE);
                    default -> out.omit(What.OBJECT);
                }
            }
        });
    }
}
