package org.dot8.documents.fb2;

import static org.dot8.documents.blocks.ListCounter.number;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Grid;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.blocks.Notes;
import org.dot8.documents.blocks.Omissions.What;
import org.dot8.documents.input.Tree;
import org.dot8.documents.input.Xml;
import org.dot8.manuscript.Block.Kind;

/** Reads FictionBook 2. Its notes are a second body, and stay at the end as in a printed book. */
public final class Fb2Reader {
    private final BlockWriter out;
    /** The marks that the text has given to notes, by the notes' ids. */
    private final Map<String, String> marks;

    private boolean inNotes;
    private int sectionDepth;
    private int topRank;
    private Kind kind = Kind.PARAGRAPH;
    private int rank;

    private Fb2Reader(BlockWriter out, Map<String, String> marks) {
        this.out = out;
        this.marks = marks;
    }

    public static void read(Xml xml, BlockWriter out) throws IOException {
        var reader = new Fb2Reader(out, new HashMap<>());
        xml.children(part -> {
            if (part.equals("body")) {
                reader.inNotes = xml.attribute("name").matches("(?i)notes|comments|footnotes|endnotes");
                reader.topRank = 0;
                reader.sections(xml);
            } else if (part.equals("description")) {
                reader.frontMatter(xml.tree());
            }
        });
    }

    /** The rest of the description is for catalogues. */
    private void frontMatter(Tree description) throws IOException {
        Tree about = description.child("title-info");
        out.title(
                about.child("book-title").text(),
                about.children("author").stream().map(Fb2Reader::name).toList());
        about.descendants("image").forEach(cover -> out.count(What.PICTURE));
        block(about.child("annotation"), Kind.PARAGRAPH, Look.PLAIN);
    }

    private static String name(Tree author) {
        String name = Stream.of("first-name", "middle-name", "last-name")
                .map(part -> author.child(part).text())
                .collect(Collectors.joining(" "));
        return name.isBlank() ? author.child("nickname").text() : name;
    }

    /** Holds one paragraph, poem or note at a time. A body's own title ranks above those of its sections. */
    private void sections(Xml xml) throws IOException {
        xml.content(
                name -> {
                    if (name.equals("section") && !isNote(xml.attribute("id"))) {
                        out.end();
                        sectionDepth++;
                        sections(xml);
                        sectionDepth--;
                    } else {
                        topRank = name.equals("title") && sectionDepth == 0 ? 1 : topRank;
                        element(xml.tree(), Look.PLAIN);
                    }
                },
                out::text);
        out.end();
    }

    private boolean isNote(String id) {
        return marks.containsKey(id) || (inNotes && !id.isEmpty());
    }

    private void element(Tree element, Look look) throws IOException {
        switch (element.name()) {
            case "" -> out.text(element.characters(), look);
            case "title" -> heading(element, Math.max(1, topRank + sectionDepth));
            case "subtitle" -> heading(element, topRank + sectionDepth + 1);
            case "section" -> section(element);
            case "v" -> block(element, Kind.VERSE, look);
            case "p", "text-author", "date" -> block(element, kind, look);
            case "poem", "stanza", "epigraph", "cite" -> {
                out.gap();
                sectionDepth++;
                block(element, kind, look);
                sectionDepth--;
                out.gap();
            }
            case "empty-line" -> out.gap();
            case "image" ->
                out.omit(What.PICTURE, element.attributes().getOrDefault("alt", element.attribute("title")));
            case "table" -> table(element);
            case "a" -> link(element, look);
            case "sup" -> inside(element, look.shifted(Trait.RAISED));
            case "sub" -> inside(element, look.shifted(Trait.LOWERED));
            case "emphasis" -> inside(element, look.with(Trait.ITALIC, true));
            case "strong" -> inside(element, look.with(Trait.BOLD, true));
            case "strikethrough" -> inside(element, look.with(Trait.STRUCK, true));
            default -> inside(element, look);
        }
    }

    private void link(Tree link, Look look) throws IOException {
        String text = link.text().strip();
        String target = link.attribute("href");
        boolean setApart = look.has(Trait.RAISED) || link.has("sup") || text.matches("[\\[{*].*");
        boolean note = link.attribute("type").equals("note")
                ? text.length() <= Notes.LONGEST_MARK
                : target.startsWith("#") && Notes.looksLikeMark(text) && (setApart || out.endsInWord());
        if (note && look.isShown()) {
            String mark = text.isEmpty() ? "*" : Notes.bare(text);
            marks.put(target.replaceFirst("^#", ""), mark);
            out.noteMark(mark);
        } else {
            inside(link, look);
        }
    }

    /** The title of a note is its number. A section that holds notes is no note itself. */
    private void section(Tree section) throws IOException {
        String title = Notes.bare(section.child("title").text());
        String mark = marks.getOrDefault(section.attribute("id"), Notes.looksLikeMark(title) ? title : "");
        out.end();
        if (mark.isEmpty() || (section.has("section") && !marks.containsKey(section.attribute("id")))) {
            sectionDepth++;
            block(section, Kind.PARAGRAPH, Look.PLAIN);
            sectionDepth--;
        } else {
            new Fb2Reader(out.noteText(mark), marks).inside(section, Look.PLAIN);
            out.end();
        }
    }

    /** The paragraphs of a title are the lines of one heading. */
    private void heading(Tree heading, int own) throws IOException {
        Kind outer = kind;
        rank = own;
        restyle(Kind.HEADING);
        for (Tree line : heading.content()) {
            if (line.name().equals("p") || line.name().equals("empty-line")) {
                inside(line, Look.PLAIN);
                out.lineBreak();
            } else if (!heading.has("p") || !line.text().isBlank()) {
                element(line, Look.PLAIN);
            }
        }
        restyle(outer);
    }

    private void table(Tree table) throws IOException {
        var grid = new Grid();
        for (Tree row : table.children("tr")) {
            List<Tree> cells = row.children();
            grid.row(!row.has("td"));
            for (Tree cell : cells) {
                grid.cell(
                        out.gather(inner -> new Fb2Reader(inner, marks).inside(cell, Look.PLAIN)),
                        number(cell.attribute("colspan"), 1),
                        number(cell.attribute("rowspan"), 1));
            }
        }
        grid.writeTo(out);
    }

    private void block(Tree element, Kind inner, Look look) throws IOException {
        Kind outer = kind;
        restyle(inner);
        inside(element, look);
        restyle(outer);
    }

    private void restyle(Kind next) throws IOException {
        out.end();
        kind = next;
        out.style(next, next == Kind.HEADING ? rank : 0);
    }

    private void inside(Tree parent, Look look) throws IOException {
        for (Tree child : parent.content()) {
            element(child, look);
        }
    }
}
