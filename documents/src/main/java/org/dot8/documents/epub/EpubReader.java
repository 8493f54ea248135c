package org.dot8.documents.epub;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.html.HtmlReader;
import org.dot8.documents.input.Archive;
import org.dot8.documents.input.Limits;
import org.dot8.documents.input.Markup;
import org.dot8.messages.Messages;
import org.dot8.text.TextInput;

/** Reads the chapters of an EPUB book in the order of its spine. */
public final class EpubReader {
    public static final String CONTAINER = "META-INF/container.xml";

    private static final Messages MESSAGES = Messages.of(EpubReader.class);

    private record Item(String part, String mediaType) {}

    private EpubReader() {}

    public static void read(Archive archive, String name, BlockWriter out) throws IOException {
        Set<String> encrypted = encryptedParts(archive);
        for (Item item : spine(archive)) {
            if (encrypted.contains(item.part())) {
                throw MESSAGES.failure("encrypted");
            }
            if (item.mediaType().startsWith("image/")) {
                out.omit(What.PICTURE);
            } else {
                Limits.checkFile(archive.size(item.part()), Limits.HTML_MIB);
                HtmlReader.readXhtml(Markup.decode(archive.open(item.part()), name, TextInput.AUTO), out);
            }
        }
    }

    private static Set<Item> spine(Archive archive) throws IOException {
        var packages = new ArrayList<String>();
        archive.readXml(
                CONTAINER,
                xml -> xml.descendants(element -> {
                    if (element.equals("rootfile")) {
                        packages.add(xml.attribute("full-path"));
                    }
                }));
        String index = packages.isEmpty() ? "content.opf" : packages.get(0);
        var items = new HashMap<String, Item>();
        var order = new ArrayList<String>();
        archive.readXml(
                index,
                xml -> xml.descendants(element -> {
                    if (element.equals("item")) {
                        String part = resolve(index, xml.attribute("href"));
                        items.put(xml.attribute("id"), new Item(part, xml.attribute("media-type")));
                    } else if (element.equals("itemref")) {
                        order.add(xml.attribute("idref"));
                    }
                }));
        var spine = new LinkedHashSet<Item>();
        for (String id : order) {
            spine.add(items.getOrDefault(id, new Item(id, "")));
        }
        return spine;
    }

    /** Fonts are often scrambled in books that anyone may read, so only the chapters count. */
    private static Set<String> encryptedParts(Archive archive) throws IOException {
        var parts = new HashSet<String>();
        archive.readXmlIfPresent(
                "META-INF/encryption.xml",
                xml -> xml.descendants(element -> {
                    if (element.equals("CipherReference")) {
                        parts.add(resolve("", xml.attribute("URI")));
                    }
                }));
        return parts;
    }

    /** Returns the name inside the archive that a link means. */
    private static String resolve(String base, String link) {
        String escaped = link.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
        return Path.of(base)
                .resolveSibling(URLDecoder.decode(escaped, UTF_8))
                .normalize()
                .toString();
    }
}
