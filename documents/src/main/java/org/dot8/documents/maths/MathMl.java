package org.dot8.documents.maths;

import static org.dot8.manuscript.Formula.NONE;

import java.util.ArrayList;
import java.util.List;
import org.dot8.documents.input.Tree;
import org.dot8.manuscript.Formula;
import org.dot8.manuscript.Formula.Row;
import org.dot8.manuscript.Formula.Scripts;
import org.dot8.manuscript.Formula.Stacked;
import org.dot8.manuscript.Formula.Uncovered;

/** Reads presentation MathML, which web pages, EPUB and OpenDocument use. */
public final class MathMl {
    private MathMl() {}

    public static Formula read(Tree node) {
        return switch (node.name()) {
            case "" -> Formulas.text(node.characters().strip());
            case "math", "mrow", "mstyle", "mpadded", "merror", "mtd" -> all(node);
            case "mi", "mn", "mo" -> Formulas.text(node.text().strip());
            case "mtext", "ms" -> Formulas.words(node.text());
            case "mspace" -> node.attribute("width").matches("-.*|0*(\\.0*)?[a-z]*") ? NONE : Formulas.BLANK;
            case "semantics", "maction" -> part(node, 0);
            case "mfrac" ->
                node.attribute("linethickness").matches("0+(\\.0*)?[a-z]*")
                        ? new Uncovered("binomial")
                        : new Formula.Fraction(part(node, 0), part(node, 1));
            case "msqrt" -> new Formula.Root(all(node), NONE);
            case "mroot" -> new Formula.Root(part(node, 0), part(node, 1));
            case "msub" -> new Scripts(part(node, 0), part(node, 1), NONE);
            case "msup" -> new Scripts(part(node, 0), NONE, part(node, 1));
            case "msubsup" -> new Scripts(part(node, 0), part(node, 1), part(node, 2));
            case "munder" -> new Stacked(part(node, 0), part(node, 1), NONE);
            case "mover" -> new Stacked(part(node, 0), NONE, part(node, 1));
            case "munderover" -> new Stacked(part(node, 0), part(node, 1), part(node, 2));
            case "mmultiscripts" -> multiscripts(node.children());
            case "mfenced" -> fenced(node);
            case "menclose" -> enclosed(node);
            case "mtable" ->
                Formulas.array(node.children().stream().map(MathMl::cells).toList());
            case "mstack", "mlongdiv" -> new Uncovered("column");
            case "mphantom", "annotation", "annotation-xml", "none", "maligngroup", "malignmark" -> NONE;
            default -> new Uncovered(node.name());
        };
    }

    private static Formula all(Tree node) {
        return new Row(node.content().stream().map(MathMl::read).toList());
    }

    private static Formula part(Tree node, int index) {
        return part(node.children(), index);
    }

    private static Formula part(List<Tree> children, int index) {
        return index < children.size() ? read(children.get(index)) : NONE;
    }

    /** The label of a row comes first in the markup, and last in print. */
    private static List<Formula> cells(Tree row) {
        if (!row.name().endsWith("tr")) {
            return List.of(read(row));
        }
        var cells = new ArrayList<>(row.children().stream().map(MathMl::read).toList());
        if (row.name().equals("mlabeledtr") && !cells.isEmpty()) {
            cells.add(cells.remove(0));
        }
        return cells;
    }

    private static Formula multiscripts(List<Tree> children) {
        var left = new ArrayList<Formula>();
        var right = new ArrayList<>(List.of(part(children, 0)));
        boolean before = false;
        for (int i = 1; i < children.size(); i++) {
            if (children.get(i).name().equals("mprescripts")) {
                before = true;
                // An HTML parser knows no empty elements, and puts what follows inside.
                List<Tree> swallowed = children.get(i).children();
                left.add(new Scripts(NONE, part(swallowed, 0), part(swallowed, 1)));
            } else {
                var scripts = new Scripts(before ? NONE : Formulas.PREVIOUS, part(children, i), part(children, ++i));
                (before ? left : right).add(scripts);
            }
        }
        return Formulas.row(new Row(left), new Row(right));
    }

    private static Formula fenced(Tree node) {
        String separators = node.attributes().getOrDefault("separators", ",").replace(" ", "");
        var parts = new ArrayList<Formula>();
        List<Tree> children = node.children();
        for (int i = 0; i < children.size(); i++) {
            if (i > 0 && !separators.isEmpty()) {
                char separator = separators.charAt(Math.min(i, separators.length()) - 1);
                parts.add(Formulas.text(separator + " "));
            }
            parts.add(read(children.get(i)));
        }
        return new Formula.Fenced(
                node.attributes().getOrDefault("open", "("),
                new Row(parts),
                node.attributes().getOrDefault("close", ")"));
    }

    private static Formula enclosed(Tree node) {
        String notation = node.attribute("notation").strip();
        return switch (notation) {
            case "box", "roundedbox", "circle" -> Formulas.framed(all(node));
            case "radical" -> new Formula.Root(all(node), NONE);
            case "top" -> Formulas.over(all(node), "¯");
            case "bottom" -> Formulas.under(all(node), "¯");
            default -> new Uncovered(notation.contains("strike") ? "cancelled" : "column");
        };
    }
}
