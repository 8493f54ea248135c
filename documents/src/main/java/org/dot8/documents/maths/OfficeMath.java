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

/** Reads the formulas of Word 2007 and later: OMML, in part 1 of ECMA-376. RTF has the same elements. */
public final class OfficeMath {
    private OfficeMath() {}

    public static Formula read(Tree node) {
        Tree properties = node.child(node.name() + "Pr");
        if (properties.child("ctrlPr").has("del")) {
            return all(node);
        }
        return switch (node.name()) {
            case "r" -> run(node, properties);
            case "f" ->
                properties.value("type").equals("noBar")
                        ? new Uncovered("binomial")
                        : new Formula.Fraction(part(node, "num"), part(node, "den"));
            case "rad" -> new Formula.Root(part(node, "e"), unless(properties, "degHide", node, "deg"));
            case "sSub", "sSup", "sSubSup" -> new Scripts(part(node, "e"), part(node, "sub"), part(node, "sup"));
            case "sPre" -> Formulas.row(new Scripts(NONE, part(node, "sub"), part(node, "sup")), part(node, "e"));
            case "d" -> delimited(node, properties);
            case "nary" -> withLimits(node, properties);
            case "limLow" -> new Stacked(part(node, "e"), part(node, "lim"), NONE);
            case "limUpp" -> new Stacked(part(node, "e"), NONE, part(node, "lim"));
            case "acc" -> new Stacked(part(node, "e"), NONE, Formulas.text(character(properties, "chr", "^")));
            case "bar" -> marked(node, properties, "¯");
            case "groupChr" -> marked(node, properties, character(properties, "chr", "⏟"));
            case "eqArr" -> new Formula.Lines(each(node, "e"));
            case "m" ->
                Formulas.array(
                        node.children("mr").stream().map(row -> each(row, "e")).toList());
            case "borderBox" ->
                properties.children().stream().anyMatch(line -> line.name().startsWith("strike") && isOn(line))
                        ? new Uncovered("cancelled")
                        : Formulas.framed(part(node, "e"));
            case "phant" -> properties.has("show") && !isOn(properties.child("show")) ? NONE : part(node, "e");
            case "del", "moveFrom" -> NONE;
            default -> node.name().endsWith("Pr") ? NONE : all(node);
        };
    }

    /** Tells whether a switch of Word's is present and not turned off. */
    public static boolean isOn(Tree property) {
        return property.exists() && !List.of("0", "false", "off", "none").contains(property.attribute("val"));
    }

    /** An ampersand only lines equations up. */
    private static Formula run(Tree run, Tree properties) {
        if (run.has("del") || looks(run, "vanish")) {
            return NONE;
        }
        if (looks(run, "strike") || looks(run, "dstrike")) {
            return new Uncovered("cancelled");
        }
        var text = new StringBuilder();
        run.descendants("t").forEach(part -> text.append(part.text()));
        return isOn(properties.child("nor"))
                ? Formulas.words(text.toString())
                : Formulas.text(text.toString().replace("&", ""));
    }

    /** A run has the properties of a formula and those of text, under the same name. */
    private static boolean looks(Tree run, String property) {
        return run.children("rPr").stream().anyMatch(look -> isOn(look.child(property)));
    }

    private static Formula delimited(Tree node, Tree properties) {
        var parts = new ArrayList<Formula>();
        for (Formula argument : each(node, "e")) {
            if (!parts.isEmpty()) {
                parts.add(Formulas.text(character(properties, "sepChr", "|") + " "));
            }
            parts.add(argument);
        }
        return new Formula.Fenced(
                character(properties, "begChr", "("), new Row(parts), character(properties, "endChr", ")"));
    }

    private static Formula withLimits(Tree node, Tree properties) {
        String sign = character(properties, "chr", "∫");
        Formula lower = unless(properties, "subHide", node, "sub");
        Formula upper = unless(properties, "supHide", node, "sup");
        String place = character(properties, "limLoc", sign.matches("[∫-∳]") ? "subSup" : "undOvr");
        Formula base = Formulas.text(sign);
        return Formulas.row(
                place.equals("subSup") ? new Scripts(base, lower, upper) : new Stacked(base, lower, upper),
                part(node, "e"));
    }

    private static Formula marked(Tree node, Tree properties, String sign) {
        Formula base = part(node, "e");
        return properties.value("pos").equals("top") ? Formulas.over(base, sign) : Formulas.under(base, sign);
    }

    private static String character(Tree properties, String name, String otherwise) {
        return properties.has(name) ? properties.value(name) : otherwise;
    }

    private static Formula unless(Tree properties, String hidden, Tree node, String name) {
        return isOn(properties.child(hidden)) ? NONE : part(node, name);
    }

    private static Formula part(Tree node, String name) {
        return all(node.child(name));
    }

    private static List<Formula> each(Tree node, String name) {
        return node.children(name).stream().map(OfficeMath::all).toList();
    }

    private static Formula all(Tree node) {
        return new Row(node.children().stream().map(OfficeMath::read).toList());
    }
}
