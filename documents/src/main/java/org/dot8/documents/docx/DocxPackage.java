package org.dot8.documents.docx;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.input.Archive;
import org.dot8.documents.input.Tree;

/** The parts of a DOCX file that its text refers to. */
public final class DocxPackage {
    /** Reads a whole document of any format that lies in a part. */
    public interface Inserts {
        void read(String part, BlockWriter out) throws IOException;
    }

    final Archive archive;
    final Inserts inserts;
    final DocxStyles styles;
    final DocxLists lists;

    private final String main;
    private final Map<String, String> links;
    private final Map<String, Tree> notes = new HashMap<>();

    private DocxPackage(Archive archive, String main, Inserts inserts) throws IOException {
        this.archive = archive;
        this.main = main;
        this.inserts = inserts;
        links = links(archive, main);
        styles = new DocxStyles(archive.tree(links.getOrDefault("/styles", "word/styles.xml")));
        lists = new DocxLists(archive.tree(links.getOrDefault("/numbering", "word/numbering.xml")), styles);
        for (String kind : List.of("footnotes", "endnotes")) {
            archive.readXmlIfPresent(
                    links.getOrDefault("/" + kind, "word/" + kind + ".xml"),
                    xml -> xml.children(name -> notes.put(name + "Reference" + xml.attribute("id"), xml.tree())));
        }
    }

    /** Reads an Office Open XML text document (ECMA-376), as it looks with all changes accepted. */
    public static void read(Archive archive, Inserts inserts, BlockWriter out) throws IOException {
        Map<String, String> links = links(archive, "");
        Tree about = archive.tree(links.getOrDefault("/core-properties", "docProps/core.xml"));
        out.title(
                about.child("title").text(),
                List.of(about.child("creator").text().split(";", -1)));
        var document = new DocxPackage(archive, links.getOrDefault("/officeDocument", "word/document.xml"), inserts);
        archive.readXml(document.main, xml -> new DocxReader(document, out).read(xml));
    }

    /** Returns the part that a relationship of the text names, if the file has it. */
    Optional<String> part(String relationship) {
        return Optional.ofNullable(links.get(relationship)).filter(archive::has);
    }

    /** Gives each note once, so that none can hold itself. */
    Tree takeNote(Tree reference) {
        Tree note = notes.remove(reference.name() + reference.attribute("id"));
        return note == null ? Tree.ABSENT : note;
    }

    /** Returns the parts that one links to, by the link's id and by the last step of its type. */
    private static Map<String, String> links(Archive archive, String part) throws IOException {
        int name = part.lastIndexOf('/') + 1;
        var links = new HashMap<String, String>();
        for (Tree link : archive.tree(part.substring(0, name) + "_rels/" + part.substring(name) + ".rels")
                .children()) {
            String target = Archive.resolve(part, link.attribute("Target"));
            links.put(link.attribute("Id"), target);
            links.putIfAbsent(link.attribute("Type").replaceFirst("^.*/", "/"), target);
        }
        return links;
    }
}
