package org.dot8.documents.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dot8.documents.maths.Formulas;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Formula;
import org.dot8.messages.Dot8Exception;
import org.jsoup.nodes.Element;

/** A fraction as pages without MathML draw it: a box in the line, with two parts and a border between them. */
final class DrawnFraction {
    /** A card or a menu is built alike, but has more to say. */
    private static final int LONGEST = 60;

    private static final String NOT_IN_ONE = "a, img, svg, input, button, table, li, p, h1, h2, h3, h4, h5, h6";

    private DrawnFraction() {}

    /** Some put a hidden slash between the parts, for those who copy the text. */
    static boolean isOne(Element box, StyleSheets styles) throws Dot8Exception {
        List<Element> parts = box.children();
        boolean twoParts =
                parts.size() == 2 || (parts.size() == 3 && parts.get(1).text().matches("[/⁄]?"));
        if (!twoParts || !box.ownText().matches("[/⁄]?")) {
            return false;
        }
        Element lowerPart = parts.get(parts.size() - 1);
        Map<String, String> upper = styles.of(parts.get(0));
        Map<String, String> lower = styles.of(lowerPart);
        return (Styling.hasBorder(upper, "bottom") || Styling.hasBorder(lower, "top"))
                && !Styling.hasBorder(upper, "top")
                && !Styling.hasBorder(lower, "bottom")
                && parts.get(0).hasText()
                && lowerPart.hasText()
                && box.text().length() <= LONGEST
                && box.selectFirst(NOT_IN_ONE) == null;
    }

    static Formula formulaOf(List<Block> part) {
        var pieces = new ArrayList<Formula>();
        for (Block block : part) {
            if (block instanceof Block.Text text) {
                pieces.add(Formulas.of(text.spans()));
            }
        }
        return new Formula.Row(pieces);
    }
}
