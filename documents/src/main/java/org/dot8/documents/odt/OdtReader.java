package org.dot8.documents.odt;

import static org.dot8.documents.blocks.ListCounter.number;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Grid;
import org.dot8.documents.blocks.ListCounter;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.blocks.ParagraphStyle;
import org.dot8.documents.input.Tree;
import org.dot8.documents.input.Xml;
import org.dot8.documents.odt.OdtStyles.Style;
import org.dot8.manuscript.Block;

/** Reads one flow of an OpenDocument text, as it looks with all changes accepted: the body, a cell, a note or a box. */
final class OdtReader {
    private static final int MOST_SPACES = 255;

    private final OdtFile file;
    private final BlockWriter out;
    private ListCounter list = new ListCounter(Map.of());
    private String listStyle = "";
    private int listDepth;
    private String deletion = "";

    OdtReader(OdtFile file, BlockWriter out) {
        this.file = file;
        this.out = out;
    }

    /** Holds one paragraph, list or table at a time. */
    void read(Xml xml) throws IOException {
        xml.children(name -> {
            if (name.equals("text")
                    || (name.equals("section") && xml.attribute("display").isEmpty())) {
                read(xml);
            } else {
                element(xml.tree(), Look.PLAIN);
            }
        });
    }

    void read(Tree flow) throws IOException {
        blocks(flow);
    }

    private void blocks(Tree parent) throws IOException {
        for (Tree child : parent.children()) {
            element(child, Look.PLAIN);
        }
    }

    private void inside(Tree parent, Look look) throws IOException {
        for (Tree child : parent.content()) {
            element(child, look);
        }
    }

    private void element(Tree element, Look given) throws IOException {
        Look look = deletion.isEmpty() ? given : given.with(Trait.HIDDEN, true);
        if (isHidden(element)) {
            return;
        }
        switch (element.name()) {
            case "" -> out.text(element.characters().replace('\n', ' '), look);
            case "h" -> heading(element);
            case "p" -> paragraph(element, file.styles.of(element, "paragraph").paragraph());
            case "span" ->
                inside(element, given.with(file.styles.of(element, "text").traits()));
            case "a" -> link(element, given);
            case "s" ->
                out.text(" ".repeat(Math.max(1, Math.min(MOST_SPACES, number(element.attribute("c"), 1)))), look);
            case "tab" -> out.text("\t", look);
            case "ruby-text" -> out.text(" (" + element.text() + ")", look);
            case "list" -> list(element);
            case "numbered-paragraph" -> numberedParagraph(element);
            case "table" -> table(element);
            case "section", "index-body", "index-title" -> blocks(element);
            case "tracked-changes" ->
                element.children().stream()
                        .filter(change -> change.has("deletion"))
                        .forEach(change -> file.deletions.add(change.attribute("id")));
            case "change-start" ->
                deletion = file.deletions.contains(element.attribute("change-id"))
                        ? element.attribute("change-id")
                        : deletion;
            case "change-end" -> deletion = deletion.equals(element.attribute("change-id")) ? "" : deletion;
            case "forms" ->
                element.descendants().forEach(control -> file.controls.put(control.attribute("id"), control));
            case "number", "script" -> {}
            default -> {
                if (look.isShown()) {
                    shown(element, given);
                } else if (look.has(Trait.STRUCK)) {
                    out.text(element.text(), look);
                }
            }
        }
    }

    private void shown(Tree element, Look look) throws IOException {
        switch (element.name()) {
            case "line-break" -> out.lineBreak();
            case "annotation" -> out.count(What.COMMENT);
            case "note" -> {
                BlockWriter note = out.note(element.child("note-citation").attribute("label"));
                new OdtReader(file, note).read(element.child("note-body"));
            }
            case "note-ref" -> {
                if (look.has(Trait.RAISED)) {
                    out.noteMark(element.text());
                } else {
                    inside(element, look);
                }
            }
            case "fieldmark", "fieldmark-start" -> OdtForms.field(element, out);
            case "control" ->
                OdtForms.control(file.controls.getOrDefault(element.attribute("control"), Tree.ABSENT), out);
            default -> {
                if (OdtDrawing.is(element)) {
                    new OdtDrawing(file, out, (text, box) -> new OdtReader(file, box).read(text)).read(element, look);
                } else if (!element.name().endsWith("-source")
                        && !element.name().endsWith("-decls")) {
                    inside(element, look);
                }
            }
        }
    }

    /** The result of a condition is taken from the file, unless the condition is a constant. */
    private static boolean isHidden(Tree element) {
        boolean conditional = element.name().equals("hidden-text")
                || element.attribute("display").equals("condition");
        return element.attribute("display").equals("none") || (conditional && conditionHolds(element));
    }

    private static boolean conditionHolds(Tree element) {
        return element.attribute("is-hidden").equals("true")
                || element.attribute("condition").matches("(?i)(\\w+:)?(1|true)");
    }

    private void link(Tree link, Look look) throws IOException {
        for (Tree child : link.content()) {
            if (child.name().equals("span")) {
                Look own = look.with(file.styles.of(child, "text").traits());
                inside(child, own.with(Trait.UNDERLINE, false));
            } else {
                element(child, look);
            }
        }
    }

    private void heading(Tree heading) throws IOException {
        int rank = number(heading.attribute("outline-level"), 1);
        boolean outlined = file.styles
                .of(heading, "paragraph")
                .list()
                .map(file.styles::isOutline)
                .orElse(true);
        if (listDepth == 0
                && outlined
                && file.styles.outline().containsKey(rank - 1)
                && !heading.attribute("is-list-header").equals("true")) {
            ListCounter numbers = file.headings.labelled(file.styles.outline());
            if (heading.attribute("restart-numbering").equals("true")) {
                numbers.restart(rank - 1);
            }
            out.end();
            ParagraphStyle.heading(rank).apply(out, 0);
            out.label(next(numbers, rank - 1, heading));
        }
        paragraph(heading, ParagraphStyle.heading(rank));
    }

    private void paragraph(Tree paragraph, ParagraphStyle kind) throws IOException {
        Style style = file.styles.of(paragraph, "paragraph");
        Look look = Look.PLAIN.with(style.traits());
        boolean hidden = paragraph.descendants("hidden-paragraph").anyMatch(OdtReader::conditionHolds);
        out.end();
        kind.apply(out, Math.max(0, listDepth - 1));
        out.tabStops(style.ruledTabs());
        if (!hidden) {
            inside(paragraph, look);
        }
        out.endParagraph(hidden
                || look.has(Trait.HIDDEN)
                || !deletion.isEmpty()
                || !paragraph.text().isBlank());
    }

    private void list(Tree element) throws IOException {
        ListCounter outer = list;
        String outerStyle = listStyle;
        String style = element.attribute("style-name");
        if (listDepth == 0) {
            Tree first = element.descendants()
                    .filter(inner -> inner.name().matches("[ph]"))
                    .findFirst()
                    .orElse(Tree.ABSENT);
            listStyle =
                    style.isEmpty() ? file.styles.of(first, "paragraph").list().orElse("") : style;
            list = counter(element).labelled(file.styles.list(listStyle));
            file.listsByStyle.put(listStyle, list);
            file.listsById.put(element.attribute("id"), list);
            file.listsById.remove("");
        } else if (!style.isEmpty()) {
            listStyle = style;
            list = list.labelled(file.styles.list(style));
        }
        listDepth++;
        for (Tree item : element.children()) {
            item(item, listDepth - 1);
        }
        listDepth--;
        list = outer;
        listStyle = outerStyle;
    }

    private ListCounter counter(Tree element) {
        var fresh = new ListCounter(Map.of());
        if (file.styles.isOutline(listStyle)) {
            return file.headings;
        }
        return element.attribute("continue-numbering").equals("true")
                ? file.listsByStyle.getOrDefault(listStyle, fresh)
                : file.listsById.getOrDefault(element.attribute("continue-list"), fresh);
    }

    /** An item that only wraps a deeper list shows no label. */
    private void item(Tree item, int level) throws IOException {
        List<String> names = item.children().stream()
                .map(Tree::name)
                .filter(name -> !name.equals("number") && !name.equals("soft-page-break"))
                .toList();
        if (!item.name().equals("list-header")
                && !names.isEmpty()
                && !names.get(0).equals("list")) {
            String override = item.attribute("style-override");
            out.end();
            out.style(Block.Kind.PARAGRAPH, level);
            out.label(next(override.isEmpty() ? list : list.labelled(file.styles.list(override)), level, item));
        } else if (!item.attribute("start-value").isEmpty()) {
            next(list, level, item);
        }
        blocks(item);
    }

    private void numberedParagraph(Tree element) throws IOException {
        ListCounter outer = list;
        int outerDepth = listDepth;
        String id = element.attribute("list-id");
        String style = element.attribute("style-name");
        list = file.listsById.getOrDefault(id, new ListCounter(Map.of()));
        if (style.isEmpty() && !file.listsById.containsKey(id)) {
            style = file.styles.of(element.child("p"), "paragraph").list().orElse("");
        }
        list = style.isEmpty() ? list : list.labelled(file.styles.list(style));
        file.listsById.put(id, list);
        listDepth = Math.max(1, Math.min(number(element.attribute("level"), 1), OdtStyles.DEEPEST_LIST));
        item(element, listDepth - 1);
        list = outer;
        listDepth = outerDepth;
    }

    private static String next(ListCounter numbers, int level, Tree item) {
        if (!item.attribute("start-value").isEmpty()) {
            numbers.restart(level, number(item.attribute("start-value"), 1));
        }
        return numbers.next(level);
    }

    private void table(Tree table) throws IOException {
        var grid = new Grid();
        rows(table, false, grid);
        grid.writeTo(out);
    }

    private void rows(Tree group, boolean header, Grid grid) throws IOException {
        for (Tree row : group.children()) {
            if (!row.name().equals("table-row")) {
                rows(row, header || row.name().equals("table-header-rows"), grid);
            } else if (!row.attribute("visibility").equals("collapse")) {
                for (int i = 0; i < Math.max(1, number(row.attribute("number-rows-repeated"), 1)); i++) {
                    grid.row(header);
                    cells(row, grid);
                }
            }
        }
    }

    private void cells(Tree row, Grid grid) throws IOException {
        for (Tree cell : row.children("table-cell")) {
            List<Block> blocks = out.gather(inner -> new OdtReader(file, inner).read(cell));
            for (int i = 0; i < Math.max(1, number(cell.attribute("number-columns-repeated"), 1)); i++) {
                grid.cell(
                        blocks,
                        number(cell.attribute("number-columns-spanned"), 1),
                        number(cell.attribute("number-rows-spanned"), 1));
            }
        }
    }
}
