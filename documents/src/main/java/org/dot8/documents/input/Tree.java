package org.dot8.documents.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A piece of markup that is held whole, for a reader that must look ahead in it. Names have no prefixes.
 *
 * @param name empty for a run of text
 * @param characters the text of such a run
 * @param content elements and runs of text, in order
 */
public record Tree(
        String name, String namespace, Map<String, String> attributes, String characters, List<Tree> content) {
    /** Stands for an element that is missing, so that a path can be followed without a check at each step. */
    public static final Tree ABSENT = element("?", Map.of(), List.of());

    public static Tree element(String name, Map<String, String> attributes, List<Tree> content) {
        return new Tree(name, "", attributes, "", content);
    }

    public static Tree run(String characters) {
        return new Tree("", "", Map.of(), characters, List.of());
    }

    public boolean isRun() {
        return name.isEmpty();
    }

    public boolean exists() {
        return !name.equals(ABSENT.name);
    }

    /** Returns an attribute, or an empty string. */
    public String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    public List<Tree> children() {
        return content.stream().filter(child -> !child.isRun()).toList();
    }

    public List<Tree> children(String named) {
        return content.stream().filter(child -> child.name.equals(named)).toList();
    }

    public Tree child(String named) {
        for (Tree child : content) {
            if (child.name.equals(named)) {
                return child;
            }
        }
        return ABSENT;
    }

    public boolean has(String child) {
        return child(child).exists();
    }

    /** Returns a child's attribute {@code val}, where Word's formats keep a property. */
    public String value(String child) {
        return child(child).attribute("val");
    }

    /** Returns all that lies inside, in the order of the document. */
    public Stream<Tree> descendants() {
        var all = new ArrayList<Tree>();
        collect(all);
        return all.stream();
    }

    public Stream<Tree> descendants(String named) {
        return descendants().filter(inner -> inner.name.equals(named));
    }

    public Tree descendant(String named) {
        return descendants(named).findFirst().orElse(ABSENT);
    }

    public String text() {
        if (content.size() <= 1) {
            return content.isEmpty() ? characters : content.get(0).text();
        }
        var text = new StringBuilder();
        content.forEach(child -> text.append(child.text()));
        return text.toString();
    }

    private void collect(List<Tree> all) {
        for (Tree child : content) {
            all.add(child);
            child.collect(all);
        }
    }
}
