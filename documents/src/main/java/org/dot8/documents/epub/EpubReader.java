package org.dot8.documents.epub;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.html.Pages;
import org.dot8.documents.html.Site;
import org.dot8.documents.input.Archive;
import org.dot8.documents.input.Limits;
import org.dot8.documents.input.Markup;
import org.dot8.documents.input.Tree;
import org.dot8.messages.Messages;
import org.dot8.text.TextInput;

/** Reads the chapters of an EPUB book in the order of its spine. */
public final class EpubReader implements Site {
    public static final String CONTAINER = "META-INF/container.xml";

    private static final Messages MESSAGES = Messages.of(EpubReader.class);

    private final Archive archive;
    private final String name;
    /** The media type of each chapter. */
    private final Map<String, String> spine = new LinkedHashMap<>();
    /** Fonts are often scrambled in books that anyone may read, so only the parts that are opened count. */
    private final Set<String> encrypted;

    private EpubReader(Archive archive, String name) throws IOException {
        this.archive = archive;
        this.name = name;
        encrypted = archive.tree("META-INF/encryption.xml")
                .descendants("CipherReference")
                .map(reference -> Archive.resolve("", reference.attribute("URI")))
                .collect(Collectors.toSet());
    }

    public static void read(Archive archive, String name, BlockWriter out) throws IOException {
        var book = new EpubReader(archive, name);
        String index =
                archive.tree(CONTAINER).descendant("rootfile").attributes().getOrDefault("full-path", "content.opf");
        archive.readXml(index, xml -> book.readIndex(xml.tree(), index, out));
        var pages = new Pages(book);
        try (var texts = new ReadAhead(book.shortChapters(), book::text)) {
            for (String chapter : book.spine.keySet()) {
                if (book.isPicture(chapter)) {
                    out.omit(What.PICTURE, "");
                    out.end();
                } else {
                    pages.readXhtml(chapter, texts.open(chapter), out);
                }
            }
        }
    }

    @Override
    public Optional<Reader> open(String path) throws IOException {
        return archive.has(path) ? Optional.of(text(path)) : Optional.empty();
    }

    @Override
    public boolean isRead(String path) {
        return spine.containsKey(path);
    }

    private void readIndex(Tree index, String path, BlockWriter out) throws IOException {
        Tree about = index.child("metadata");
        out.title(
                about.descendant("title").text(),
                about.descendants("creator").map(Tree::text).toList());
        var items = new HashMap<String, Tree>();
        index.descendants("item").forEach(item -> items.put(item.attribute("id"), item));
        for (Tree reference : index.descendants("itemref").toList()) {
            String id = reference.attribute("idref");
            Tree item = items.getOrDefault(id, Tree.ABSENT);
            spine.put(item.exists() ? Archive.resolve(path, item.attribute("href")) : id, item.attribute("media-type"));
        }
    }

    private boolean isPicture(String chapter) {
        String type = spine.getOrDefault(chapter, "");
        return type.startsWith("image/") && !type.startsWith("image/svg");
    }

    private List<String> shortChapters() throws IOException {
        var chapters = new ArrayList<String>();
        for (String chapter : spine.keySet()) {
            if (!isPicture(chapter) && archive.has(chapter) && archive.size(chapter) <= ReadAhead.LONGEST_BYTES) {
                chapters.add(chapter);
            }
        }
        return chapters;
    }

    /** A stray byte in a style sheet's comment is no reason to refuse a book. */
    private Reader text(String part) throws IOException {
        if (encrypted.contains(part)) {
            throw MESSAGES.failure("encrypted");
        }
        Limits.checkFile(archive.size(part), Limits.HTML_MIB);
        return part.endsWith(".css")
                ? new InputStreamReader(archive.open(part), UTF_8)
                : Markup.decode(archive.open(part), name, TextInput.AUTO);
    }
}
