package org.dot8.documents.html;

import static org.dot8.documents.blocks.ListCounter.number;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Grid;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.blocks.Notes;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.input.Limits;
import org.dot8.manuscript.Formula;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Reads one flow of text in HTML or XHTML: a page, a cell or a note. */
final class HtmlReader {
    private static final Set<String> BLOCKS = names("address article aside blockquote body caption center dd details"
            + " dialog dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup legend main"
            + " menu nav ol p pre section summary td textarea th tr ul xmp");
    private static final Set<String> EMBEDS =
            names("math script img svg canvas input select audio video embed object iframe frame applet");
    private static final Set<String> UNSHOWN = names("head title style template datalist rp xml noembed");
    private static final Set<String> SPECIAL = names("a br hr li q rt table switch");
    /** These may hold a whole book, so they are read before their end has been parsed. */
    private static final Set<String> CONTAINERS = names("html body div section article main");

    private static final Pattern TEX = Pattern.compile("(?s)\\s*\\\\[(\\[](.*)\\\\[)\\]]\\s*");
    private static final Pattern NOTE = Pattern.compile("(?i)(^|[\\s-])((foot|end|rear)note|fn)(\\s|$)");

    private final Pages pages;
    private final String path;
    private final Page page;
    private final StyleSheets styles;
    private final GeneratedText generated;
    private final BlockWriter out;
    private int depth;
    private int nextNumber = 1;
    private int step = 1;
    private String ownMark = "";

    HtmlReader(Pages pages, String path, Page page, StyleSheets styles, BlockWriter out) {
        this(pages, path, page, styles, new GeneratedText(pages, styles), out);
    }

    private HtmlReader(
            Pages pages, String path, Page page, StyleSheets styles, GeneratedText generated, BlockWriter out) {
        this.pages = pages;
        this.path = path;
        this.page = page;
        this.styles = styles;
        this.generated = generated;
        this.out = out;
    }

    void read(Element flow, Styling styling) throws IOException {
        block(flow, styling, styling);
    }

    /** A tag that was never closed holds the rest of its parent, so any number of them is followed in a loop. */
    private void inside(Element first, Styling given) throws IOException {
        Limits.checkNesting(++depth);
        Element parent = first;
        Styling styling = given;
        boolean inBlock = false;
        int index = 0;
        // A note has its mark already.
        if (ownMark.isEmpty() || !out.isLineBlank()) {
            generated.open(first, given, out);
        }
        for (Node node; (node = page.child(parent, index++)) != null; ) {
            if (node instanceof TextNode text) {
                out.text(page.whole(text).getWholeText(), styling.look());
            } else if (node instanceof Element element) {
                String name = Embeds.nameOf(element);
                Map<String, String> css = styles.of(CONTAINERS.contains(name) ? element : page.whole(element));
                Styling inner = styling.inside(element, name, css);
                if (readSpecially(element, name, css, styling, inner)) {
                    continue;
                }
                boolean block =
                        BLOCKS.contains(name) || css.getOrDefault("display", "").matches("block|list-item");
                if (page.isLast(element) && !GeneratedText.follows(css)) {
                    if (block) {
                        restyle(inner);
                    }
                    generated.open(element, inner, out);
                    inBlock |= block;
                    parent = element;
                    styling = inner;
                    index = 0;
                } else if (block) {
                    block(element, styling, inner);
                } else {
                    inside(element, inner);
                }
            }
        }
        if (inBlock) {
            restyle(given);
        }
        generated.close(first, given, out);
        depth--;
    }

    /** Reads an element that is more than a block or a span of styled text, and tells whether it was one. */
    private boolean readSpecially(Element element, String name, Map<String, String> css, Styling outer, Styling inner)
            throws IOException {
        String role = element.attributesSize() == 0 ? "" : element.attr("role") + " " + element.attr("epub:type");
        Optional<String> mark = BLOCKS.contains(name) || name.equals("li") ? markOf(element, role) : Optional.empty();
        if (mark.isPresent()) {
            out.end();
            note(element, mark.get(), inner);
            out.end();
        } else if (UNSHOWN.contains(name) || role.contains("backlink")) {
            backlink(element);
        } else if (role.contains("pagebreak")
                && isPageNumber(page.whole(element).text())) {
            printPage(element);
        } else if (isHidden(element, css) && !name.equals("script") && !holdsFormula(element)) {
            hiddenNotes(page.whole(element));
        } else if (EMBEDS.contains(name)) {
            embed(element, inner);
        } else if (Embeds.isGap(element, css)) {
            out.text(Embeds.EMPTY_FIELD, inner.look());
        } else if (element.hasClass("math")
                && TEX.matcher(page.whole(element).wholeText()).matches()) {
            Embeds.tex(TEX.matcher(element.wholeText()).replaceFirst("$1"), inner.look(), out);
        } else if (css.getOrDefault("display", "").startsWith("inline-")
                && DrawnFraction.isOne(page.whole(element), styles)) {
            fraction(element, inner);
        } else if (name.equals("ol") || name.equals("ul")) {
            list(element, outer, inner);
        } else if (element.hasClass("stanza")) {
            block(element, outer, inner);
            out.gap();
        } else if (SPECIAL.contains(name)) {
            special(element, name, outer, inner);
        } else {
            return false;
        }
        return true;
    }

    /** A parser of XML puts what follows an unclosed empty tag inside it. */
    private void special(Element element, String name, Styling outer, Styling inner) throws IOException {
        switch (name) {
            case "a" -> link(element, inner);
            case "li" -> item(element, outer, inner);
            case "table" -> table(element, inner);
            case "q" -> enclose("«", element, inner, "»");
            case "rt" -> enclose(" (", element, inner, ")");
            case "switch" -> inside(element.childrenSize() > 0 ? element.child(0) : element, inner);
            default -> {
                if (name.equals("hr")) {
                    out.gap();
                } else {
                    out.lineBreak();
                }
                inside(element, outer);
            }
        }
    }

    private static boolean isHidden(Element element, Map<String, String> css) {
        return css.getOrDefault("display", element.hasAttr("hidden") ? "none" : "")
                        .equals("none")
                || css.getOrDefault("mso-hide", "").equals("all")
                || (element.nameIs("dialog") && !element.hasAttr("open"))
                || Embeds.isDrawnFormula(element);
    }

    /** Wikipedia shows a picture of each formula, and hides the formula itself. */
    private static boolean holdsFormula(Element element) {
        return element.className().contains("mwe-math-mathml");
    }

    private void embed(Element element, Styling styling) throws IOException {
        if (styling.look().isShown()) {
            Embeds.write(element, styling.look(), out);
        }
        if (element.nameIs("img") || element.nameIs("input")) {
            inside(element, styling);
        }
    }

    private void fraction(Element fraction, Styling styling) throws IOException {
        var parts = new ArrayList<Formula>();
        for (Element part : List.of(fraction.child(0), fraction.child(fraction.childrenSize() - 1))) {
            parts.add(DrawnFraction.formulaOf(out.gather(writer -> flow(writer).read(part, Styling.TOP))));
        }
        if (styling.look().isShown()) {
            out.formula(new Formula.Fraction(parts.get(0), parts.get(1)), styling.look());
        }
    }

    private static boolean isPageNumber(String text) {
        return text.length() <= Notes.LONGEST_MARK;
    }

    private void printPage(Element marker) throws IOException {
        for (String given : List.of(marker.attr("title"), marker.attr("aria-label"), marker.text())) {
            Matcher number = Pattern.compile("(?i)\\d+|\\b[ivxlc]+\\b").matcher(given);
            if (number.find()) {
                out.printPage(number.group());
                return;
            }
        }
    }

    private void list(Element list, Styling outer, Styling inner) throws IOException {
        int outerNumber = nextNumber;
        int outerStep = step;
        step = list.hasAttr("reversed") ? -1 : 1;
        nextNumber = number(list.attr("start"), step < 0 ? list.select("> li").size() : 1);
        block(list, outer, inner);
        nextNumber = outerNumber;
        step = outerStep;
    }

    private void item(Element item, Styling outer, Styling inner) throws IOException {
        int number = number(item.attr("value"), nextNumber);
        nextNumber = number + step;
        generated.number(item, number);
        restyle(inner);
        out.label(
                inner.look().isShown()
                        ? inner.label(number, item.attr("data-end").equals(")") ? ")" : ".")
                        : "");
        inside(item, inner);
        out.endItem();
        restyle(outer);
    }

    private void table(Element table, Styling styling) throws IOException {
        out.end();
        generated.count(table, styles.of(table));
        var grid = new Grid();
        for (Element part : table.children()) {
            if (!part.nameIs("tfoot")) {
                rows(part, styling, grid);
            }
        }
        for (Element foot : table.select("> tfoot")) {
            rows(foot, styling, grid);
        }
        grid.writeTo(out, table.is("[role=presentation], [role=none]"));
    }

    private void rows(Element part, Styling outer, Grid grid) throws IOException {
        String name = Embeds.nameOf(part);
        Map<String, String> css = styles.of(part);
        Styling inner = outer.inside(part, name, css).fresh();
        if (isHidden(part, css) || (name.equals("tr") && inner.look().has(Trait.HIDDEN))) {
            return;
        }
        switch (name) {
            case "caption" -> grid.caption(out.gather(writer -> flow(writer).read(part, inner)));
            case "td", "th" -> {
                int rows = number(part.attr("rowspan"), 1);
                grid.cell(
                        out.gather(writer -> flow(writer).read(part, inner)),
                        number(part.attr("colspan"), 1),
                        rows == 0 ? Short.MAX_VALUE : rows);
            }
            default -> {
                generated.count(part, css);
                if (name.equals("tr")) {
                    grid.row(isHeader(part));
                }
                Limits.checkNesting(++depth);
                for (Element child : part.children()) {
                    rows(child, inner, grid);
                }
                depth--;
                if (name.matches("thead|tbody|tfoot")) {
                    grid.endRowGroup();
                }
            }
        }
    }

    /** The corner of a head is often an ordinary cell, and empty. */
    private static boolean isHeader(Element row) {
        List<Element> cells = row.children();
        return (row.parent() != null && row.parent().nameIs("thead"))
                || (cells.stream().anyMatch(cell -> cell.nameIs("th"))
                        && cells.stream().allMatch(cell -> cell.nameIs("th") || !cell.hasText()));
    }

    /** A reference to a note looks as it does in other formats. The way back from the note is of no use on paper. */
    private void link(Element link, Styling styling) throws IOException {
        String text = link.text();
        if (text.matches("[↩↑⤴]\\p{M}?")
                || (!ownMark.isEmpty() && out.isLineBlank() && Notes.bare(text).equals(ownMark))) {
            backlink(link);
        } else if (styling.look().isShown() && isReference(link, text, styling.look())) {
            refer(Pages.target(path, link.attr("href")), text.isEmpty() ? "*" : Notes.bare(text));
        } else {
            inside(link, styling);
        }
    }

    /** One that repeats the note's mark is kept as such, so that the stop after it goes with it. */
    private void backlink(Element link) {
        if (link.nameIs("a") && out.isLineBlank() && !ownMark.isEmpty()) {
            out.noteMark(ownMark);
        }
    }

    private boolean isReference(Element link, String text, Look look) {
        if ((link.attr("role") + link.attr("epub:type")).contains("noteref")) {
            return text.length() <= Notes.LONGEST_MARK;
        }
        String address = link.attr("href");
        boolean elsewhere =
                address.contains("://") && !Pages.target("", address).startsWith(path + "#");
        return address.contains("#")
                && !elsewhere
                && Notes.looksLikeMark(text)
                && (look.has(Trait.RAISED) || link.is(":has(sup)") || text.matches("[\\[{*].*") || out.endsInWord());
    }

    private void refer(String target, String mark) throws IOException {
        out.noteMark(mark);
        if (pages.isRead(target)) {
            pages.marks.put(target, mark);
        } else if (pages.marks.put(target, mark) == null) {
            Optional<Element> note = pages.takeUnread(target);
            if (note.isPresent()) {
                note(note.get(), mark, Styling.TOP);
            } else {
                out.count(What.NOTE);
            }
        }
    }

    /** A block is a note if a mark has referred to it or to an anchor at its start, or if it says so and is numbered. */
    private Optional<String> markOf(Element block, String role) throws IOException {
        if (pages.marks.isEmpty() || !ownMark.isEmpty()) {
            return Optional.empty();
        }
        for (Element start = block; ; ) {
            String id = start.hasAttr("id") ? start.id() : start.attr("name");
            String mark = id.isEmpty() ? null : pages.marks.remove(path + "#" + id);
            if (mark != null) {
                return Optional.of(mark);
            }
            Element next = page.firstElement(start);
            boolean leads =
                    !next.equals(start) && !(next.previousSibling() instanceof TextNode text && !text.isBlank());
            boolean wholeNote = NOTE.matcher(role + " " + block.className()).find()
                    || block.id().matches("(sd|_?f|_?e).*\\d");
            if (!leads || (BLOCKS.contains(next.normalName()) && !wholeNote) || next.nameIs("li")) {
                return Optional.empty();
            }
            start = next;
        }
    }

    /** Books hide the notes that a reading program shows in a window. */
    private void hiddenNotes(Element hidden) throws IOException {
        for (Element inner : pages.marks.isEmpty() ? List.<Element>of() : hidden.select("[id]")) {
            String mark = pages.marks.remove(path + "#" + inner.id());
            if (mark != null) {
                note(inner, mark, Styling.TOP);
            }
        }
    }

    private void note(Element note, String mark, Styling styling) throws IOException {
        HtmlReader reader = flow(out.noteText(mark));
        reader.ownMark = mark;
        reader.read(note, styling.fresh());
    }

    private HtmlReader flow(BlockWriter writer) {
        var reader = new HtmlReader(pages, path, page, styles, generated, writer);
        reader.depth = depth;
        return reader;
    }

    private void enclose(String opening, Element element, Styling styling, String closing) throws IOException {
        out.text(opening, styling.look());
        inside(element, styling);
        out.text(closing, styling.look());
    }

    private void block(Element element, Styling outer, Styling inner) throws IOException {
        restyle(inner);
        inside(element, inner);
        restyle(outer);
    }

    private void restyle(Styling next) throws IOException {
        out.end();
        next.paragraph().apply(out, Math.max(0, next.listDepth() - 1));
    }

    private static Set<String> names(String names) {
        return Set.of(names.split(" ", -1));
    }
}
