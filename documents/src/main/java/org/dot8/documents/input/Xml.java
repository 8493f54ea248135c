package org.dot8.documents.input;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.jsoup.nodes.Entities;

/** Walks through XML without holding it, and without reading a DTD or anything else that it points to. */
public final class Xml {
    private static final Messages MESSAGES = Messages.of(Xml.class);

    /** Takes an element's local name, or a piece of text. */
    public interface Handler {
        void accept(String value) throws IOException;
    }

    public interface Root {
        void read(Xml xml) throws IOException;
    }

    private final XMLStreamReader parser;
    private int depth;
    private int treeSize;

    private Xml(XMLStreamReader parser) {
        this.parser = parser;
    }

    /** Hands over the root element, and closes the text. */
    public static void read(Reader text, Root root) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        try (var in = new PushbackReader(text)) {
            skipToMarkup(in);
            var xml = new Xml(factory.createXMLStreamReader(in));
            xml.children(name -> root.read(xml));
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    private static void skipToMarkup(PushbackReader in) throws IOException {
        int first = in.read();
        while (first == '\uFEFF' || Character.isWhitespace(first)) {
            first = in.read();
        }
        if (first >= 0) {
            in.unread(first);
        }
    }

    public String name() {
        return parser.getLocalName();
    }

    public String namespace() {
        return Objects.requireNonNullElse(parser.getNamespaceURI(), "");
    }

    /** Returns an attribute of the element just entered by its local name, or an empty string. */
    public String attribute(String name) {
        return Objects.requireNonNullElse(parser.getAttributeValue(null, name), "");
    }

    public int line() {
        return parser.getLocation().getLineNumber();
    }

    public void children(Handler element) throws IOException {
        content(element, text -> {});
    }

    /** Reads the element just entered to its end, and returns all of it. */
    public Tree tree() throws IOException {
        treeSize = 0;
        return subtree();
    }

    private Tree subtree() throws IOException {
        Limits.checkParts(++treeSize);
        var attributes = new HashMap<String, String>();
        for (int i = 0; i < parser.getAttributeCount(); i++) {
            attributes.putIfAbsent(parser.getAttributeLocalName(i), parser.getAttributeValue(i));
        }
        var content = new ArrayList<Tree>(0);
        var tree = new Tree(name(), namespace(), Map.copyOf(attributes), "", content);
        content(child -> content.add(subtree()), text -> content.add(Tree.run(text)));
        return tree;
    }

    /** Visits every element inside the current one, at any depth. */
    public void descendants(Handler element) throws IOException {
        children(name -> {
            int inside = depth;
            element.accept(name);
            if (depth == inside) {
                descendants(element);
            }
        });
    }

    /** Reads to the end of the current element. Whatever the handler leaves unread of a child is skipped. */
    public void content(Handler element, Handler text) throws IOException {
        int own = depth;
        try {
            while (depth >= own && parser.hasNext()) {
                int event = parser.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    Limits.checkNesting(++depth);
                    if (depth == own + 1) {
                        element.accept(name());
                    }
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                } else if (depth == own && event == XMLStreamConstants.ENTITY_REFERENCE) {
                    text.accept(entity(name()));
                } else if (depth == own && (parser.isCharacters() || event == XMLStreamConstants.CDATA)) {
                    text.accept(parser.getText());
                }
            }
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    /** Books that were made from web pages use HTML's names without declaring them. */
    private String entity(String name) throws Dot8Exception {
        if (!Entities.isNamedEntity(name)) {
            throw MESSAGES.failure("xml.entity", name, line());
        }
        return Entities.getByName(name);
    }

    private static IOException malformed(XMLStreamException failure) {
        if (failure.getNestedException() instanceof IOException reading) {
            return reading;
        }
        Location place = failure.getLocation();
        return MESSAGES.failure(
                failure,
                "xml.malformed",
                place == null ? 1 : place.getLineNumber(),
                place == null ? 1 : place.getColumnNumber());
    }
}
