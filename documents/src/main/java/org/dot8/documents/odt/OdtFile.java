package org.dot8.documents.odt;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.ListCounter;
import org.dot8.documents.input.Archive;
import org.dot8.documents.input.Tree;
import org.dot8.documents.input.Xml;
import org.dot8.messages.Messages;

/** An OpenDocument text, zipped or flat, and what all its flows of text have in common. */
public final class OdtFile {
    private static final Messages MESSAGES = Messages.of(OdtFile.class);

    interface Embedded {
        /** Returns the content of the embedded object that a link names, if it is a formula. */
        Tree formula(String link) throws IOException;
    }

    final OdtStyles styles = new OdtStyles();
    final Embedded objects;
    final Map<String, ListCounter> listsById = new HashMap<>();
    final Map<String, ListCounter> listsByStyle = new HashMap<>();
    final Map<String, Tree> controls = new HashMap<>();
    final Set<String> deletions = new HashSet<>();
    final ListCounter headings = new ListCounter(Map.of());

    private OdtFile(Embedded objects) {
        this.objects = objects;
    }

    public static void read(Archive archive, BlockWriter out) throws IOException {
        if (archive.tree("META-INF/manifest.xml").descendant("encryption-data").exists()) {
            throw MESSAGES.failure("encrypted");
        }
        var file = new OdtFile(link -> formula(archive, Archive.resolve("", link + "/content.xml")));
        title(archive.tree("meta.xml").child("meta"), out);
        archive.tree("styles.xml").children().forEach(file.styles::read);
        archive.readXml("content.xml", xml -> file.read(xml, out));
    }

    public static void readFlat(Xml xml, BlockWriter out) throws IOException {
        new OdtFile(link -> Tree.ABSENT).read(xml, out);
    }

    private void read(Xml xml, BlockWriter out) throws IOException {
        xml.children(part -> {
            switch (part) {
                case "body" -> new OdtReader(this, out).read(xml);
                case "meta" -> title(xml.tree(), out);
                case "styles", "automatic-styles" -> styles.read(xml.tree());
                default -> {}
            }
        });
    }

    private static void title(Tree about, BlockWriter out) throws IOException {
        out.title(
                about.child("title").text(),
                List.of(about.child(about.has("initial-creator") ? "initial-creator" : "creator")
                        .text()
                        .split(";", -1)));
    }

    private static Tree formula(Archive archive, String part) throws IOException {
        var found = new ArrayList<Tree>();
        archive.readXmlIfPresent(part, xml -> found.add(xml.name().equals("math") ? xml.tree() : Tree.ABSENT));
        return found.isEmpty() ? Tree.ABSENT : found.get(0);
    }
}
