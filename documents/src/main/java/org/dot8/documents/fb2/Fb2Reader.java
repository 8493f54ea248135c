package org.dot8.documents.fb2;

import java.io.IOException;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.input.Xml;
import org.dot8.manuscript.Block.Kind;

/** Reads FictionBook 2. Its notes are a second body, and stay at the end as in a printed book. */
public final class Fb2Reader {
    private final Xml xml;
    private final BlockWriter out;
    private boolean inNotes;
    private Kind kind = Kind.PARAGRAPH;

    private Fb2Reader(Xml xml, BlockWriter out) {
        this.xml = xml;
        this.out = out;
    }

    public static void read(Xml xml, BlockWriter out) throws IOException {
        var reader = new Fb2Reader(xml, out);
        xml.children(part -> {
            if (part.equals("body")) {
                reader.body();
            } else if (part.equals("description")) {
                xml.descendants(reader::frontMatter);
            }
        });
    }

    /** The rest of the description is for catalogues; the body repeats the author and the title. */
    private void frontMatter(String name) throws IOException {
        if (name.equals("annotation")) {
            block(Kind.PARAGRAPH);
        } else if (name.equals("image")) {
            out.omit(What.PICTURE);
        }
    }

    /** The title of a note is only its number, but that of all the notes is a heading. */
    private void body() throws IOException {
        inNotes = xml.attribute("name").matches("notes|comments|footnotes");
        xml.children(part -> element(part.equals("title") ? "subtitle" : part));
    }

    private void element(String name) throws IOException {
        switch (name) {
            case "title" -> block(inNotes ? Kind.PARAGRAPH : Kind.HEADING);
            case "subtitle" -> block(Kind.HEADING);
            case "v" -> block(Kind.VERSE);
            case "p", "text-author", "date", "section" -> block(kind);
            case "stanza", "epigraph", "cite" -> {
                out.gap();
                block(kind);
                out.gap();
            }
            case "empty-line" -> out.gap();
            case "image" -> out.omit(What.PICTURE);
            case "tr" -> out.row(this::inside);
            case "td", "th" -> out.cell(this::inside);
            case "sup" -> out.superscript(this::inside);
            default -> inside();
        }
    }

    private void block(Kind inner) throws IOException {
        Kind outer = kind;
        restyle(inner);
        inside();
        restyle(outer);
    }

    private void restyle(Kind next) throws IOException {
        out.end();
        kind = next;
        out.style(next, 0);
    }

    private void inside() throws IOException {
        xml.content(this::element, out::text);
    }
}
