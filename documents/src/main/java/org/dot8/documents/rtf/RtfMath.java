package org.dot8.documents.rtf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dot8.documents.input.Tree;
import org.dot8.documents.maths.OfficeMath;
import org.dot8.manuscript.Formula;

/** RTF writes an element of Word's formulas as a group with an m before its name, and a value as the group's text. */
final class RtfMath {
    private RtfMath() {}

    static Formula read(Tree group) {
        return OfficeMath.read(Tree.element("oMath", Map.of(), content(group)));
    }

    private static List<Tree> content(Tree group) {
        var content = new ArrayList<Tree>();
        for (Tree child : group.content()) {
            boolean element = child.name().startsWith("m") && !child.content().isEmpty();
            String name = element ? child.name().substring(1) : "";
            if (child.isRun() || name.equals("r")) {
                content.add(run(child));
            } else if (name.endsWith("Pr")) {
                content.add(Tree.element(name, Map.of(), properties(child)));
            } else if (name.isEmpty()) {
                content.addAll(content(child));
            } else if (!name.equals("mathPict")) {
                content.add(Tree.element(name, Map.of(), content(child)));
            }
        }
        return content;
    }

    private static Tree run(Tree run) {
        Tree text = Tree.element("t", Map.of(), List.of(Tree.run(run.text())));
        var properties = new ArrayList<Tree>();
        if (run.descendant("mnor").exists()) {
            properties.add(Tree.element("nor", Map.of(), List.of()));
        }
        run.descendants("strike").filter(struck -> !struck.text().isEmpty()).forEach(properties::add);
        return Tree.element("r", Map.of(), List.of(Tree.element("rPr", Map.of(), properties), text));
    }

    private static List<Tree> properties(Tree group) {
        return group.descendants()
                .filter(property -> property.name().startsWith("m"))
                .map(property -> Tree.element(
                        property.name().substring(1),
                        Map.of("val", property.text().strip()),
                        List.of()))
                .toList();
    }
}
