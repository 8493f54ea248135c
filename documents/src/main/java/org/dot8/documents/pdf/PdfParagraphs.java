package org.dot8.documents.pdf;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.documents.blocks.Grid;
import org.dot8.documents.blocks.Omissions;
import org.dot8.documents.blocks.ParagraphStyle;
import org.dot8.manuscript.Formula;

/** Finds paragraphs and headings in a PDF's lines, which is all that a PDF is sure to have. */
final class PdfParagraphs {
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}-]{0,60}");
    private static final Pattern BROKEN_WORD = Pattern.compile("(\\p{L}{1,40})[-‐]$");
    private static final Pattern ITEM = Pattern.compile("([•◦▪\\uF0B7]|(\\d{1,3}[.)]|[IVX]{2,5}\\.|\\p{L}\\)) ).*");
    private static final Pattern ALWAYS_HYPHENED = Pattern.compile(
            "(кое|кой)-.*|из-(за|под)|.*-(либо|нибудь|таки)|(кто|что|где|как|когда|куда|чей|почему|как\\p{L}{2,3})-то"
                    + "|по-.*(ски|цки|ему)|во?-.*[ыи]х");
    private static final Pattern LEADER = Pattern.compile("(?:\\. ?){5,}+");
    private static final Pattern BROKEN_ADDRESS = Pattern.compile("://\\S{0,200}[/._-]$");
    /** In letter heights; the first line of a paragraph starts no further in. */
    private static final int DEEPEST_INDENT = 5;

    /** In letter heights; anything narrower is a list or a table. */
    private static final int NARROWEST_COLUMN = 14;

    private static final float HEADING_SCALE = 1.12f;
    private static final float GAP_SCALE = 1.2f;
    /** So many lines on each side show where the edge of a column is. */
    private static final int NEIGHBOURS = 6;

    /** A picture by its lower edge, or a page that is nothing else. */
    record Picture(int page, float y, Omissions.What what) {}

    private final List<PdfLine> lines;
    private final Set<String> words = new HashSet<>();
    private final float bodySize;
    private final float leading;
    private final PdfNotes notes;
    private final List<Integer> headingSizes;

    PdfParagraphs(List<PdfLine> all, Omissions omissions) {
        var lettersBySize = new HashMap<Integer, Integer>();
        all.forEach(line ->
                lettersBySize.merge(Math.round(line.size() * 10), line.text().length(), Integer::sum));
        bodySize = commonest(lettersBySize) / 10f;
        List<PdfLine> text = RunningHeads.remove(all, bodySize * HEADING_SCALE, omissions);
        PdfNotes found = new PdfNotes(text, bodySize);
        notes = found;
        lines = text.stream().filter(line -> !found.holds(line)).toList();
        headingSizes = lines.stream()
                .filter(this::isHeading)
                .map(line -> Math.round(line.size()))
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        var linesByLeading = new HashMap<Integer, Integer>(Map.of(12, 0));
        for (int i = 0; i < lines.size(); i++) {
            PdfLine line = lines.get(i);
            if (i > 0
                    && line.y() > lines.get(i - 1).y()
                    && Character.isLowerCase(line.text().charAt(0))) {
                linesByLeading.merge(Math.round((line.y() - lines.get(i - 1).y()) / line.size() * 10), 1, Integer::sum);
            }
            WORD.matcher(line.text().toLowerCase(Locale.ROOT)).results().forEach(word -> words.add(word.group()));
        }
        leading = commonest(linesByLeading) / 10f;
    }

    void writeTo(BlockWriter out, List<Picture> pictures) throws IOException {
        var waiting = new PriorityQueue<>(Comparator.comparingInt(Picture::page).thenComparingDouble(Picture::y));
        waiting.addAll(pictures);
        for (int i = 0; i < lines.size(); ) {
            if (out.isLineBlank()) {
                mark(
                        waiting,
                        lines.get(i).page(),
                        lines.get(i).y() - lines.get(i).size(),
                        out);
            }
            boolean startsRow = i == 0 || !lines.get(i - 1).isBeside(lines.get(i));
            List<List<PdfTables.Cell>> table = startsRow && out.isLineBlank() ? PdfTables.at(lines, i) : List.of();
            if (table.isEmpty()) {
                writeLine(i++, out);
            } else {
                write(table, out);
                i += table.stream()
                        .flatMap(List::stream)
                        .mapToInt(cell -> cell.lines().size())
                        .sum();
            }
        }
        mark(waiting, Integer.MAX_VALUE, 0, out);
    }

    /** Marks the pictures that lie before a place, between two paragraphs. */
    private static void mark(Queue<Picture> waiting, int page, float y, BlockWriter out) throws IOException {
        ParagraphStyle.PLAIN.apply(out, 0);
        while (!waiting.isEmpty()
                && (waiting.element().page() < page
                        || (waiting.element().page() == page
                                && waiting.element().y() < y))) {
            out.mark(waiting.remove().what(), "");
        }
        out.end();
    }

    private void writeLine(int index, BlockWriter out) throws IOException {
        PdfLine line = lines.get(index);
        int rank = headingSizes.indexOf(Math.round(line.size())) + 1;
        (isHeading(line) ? ParagraphStyle.heading(rank) : ParagraphStyle.PLAIN).apply(out, 0);
        if (index + 1 < lines.size() && goesOn(index)) {
            write(line, joined(line.text(), lines.get(index + 1).text()), out);
        } else {
            write(line, line.text(), out);
            out.end();
        }
    }

    private void write(List<List<PdfTables.Cell>> table, BlockWriter out) throws IOException {
        var grid = new Grid();
        for (List<PdfTables.Cell> row : table) {
            grid.row(false);
            int column = 0;
            for (PdfTables.Cell cell : row) {
                while (column++ < cell.column()) {
                    grid.cell(List.of(), 1, 1);
                }
                grid.cell(out.gather(inner -> writeJoined(cell.lines(), 0, inner)), 1, 1);
            }
        }
        grid.writeTo(out);
    }

    /** Writes a line run by run. Its text may have lost a hyphen at the end, or gained a blank. */
    private void write(PdfLine line, String text, BlockWriter out) throws IOException {
        List<Glyph> glyphs =
                line.glyphs().subList(0, Math.min(text.length(), line.glyphs().size()));
        for (int from = 0, to; from < glyphs.size(); from = to) {
            Glyph first = glyphs.get(from);
            Optional<PdfNotes.Note> note = notes.at(first);
            to = from + 1;
            if (note.isPresent()) {
                writeJoined(
                        note.get().lines(),
                        note.get().mark().length(),
                        out.note(note.get().mark()));
                to = from + note.get().mark().length();
            } else if (!first.formula().equals(Formula.NONE)) {
                out.formula(first.formula(), first.look());
            } else {
                while (to < glyphs.size()
                        && glyphs.get(to).look().equals(first.look())
                        && glyphs.get(to).formula().equals(Formula.NONE)) {
                    to++;
                }
                out.text(
                        LEADER.matcher(text.substring(from, to).replace('\uF0B7', '•'))
                                .replaceAll("… "),
                        first.look());
            }
        }
        out.text(text.substring(glyphs.size()));
    }

    /** Writes the lines of a note or a cell as one paragraph, from an offset in the first. */
    private void writeJoined(List<PdfLine> paragraph, int start, BlockWriter out) throws IOException {
        for (int i = 0; i < paragraph.size(); i++) {
            PdfLine line = paragraph.get(i);
            String own = i + 1 < paragraph.size()
                    ? joined(line.text(), paragraph.get(i + 1).text())
                    : line.text();
            int from = i == 0 ? start : 0;
            write(line.from(from), own.substring(from), out);
        }
    }

    private boolean isHeading(PdfLine line) {
        return line.size() > bodySize * HEADING_SCALE;
    }

    private static int commonest(Map<Integer, Integer> counts) {
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private boolean goesOn(int index) {
        PdfLine line = lines.get(index);
        PdfLine next = lines.get(index + 1);
        if (Math.abs(line.size() - next.size()) > line.size() / 10
                || ITEM.matcher(next.text()).matches()) {
            return false;
        }
        boolean below = next.page() == line.page() && next.y() > line.y();
        if (below && next.y() - line.y() > line.size() * leading * GAP_SCALE) {
            return false;
        }
        if (isHeading(line)) {
            return below;
        }
        boolean beside = line.isBeside(next);
        boolean nextRow = below && line.left() - next.left() > DEEPEST_INDENT * line.size();
        if (beside || nextRow || LEADER.matcher(line.text()).find()) {
            return false;
        }
        boolean midSentence = Character.isLowerCase(next.text().charAt(0));
        if (midSentence && BROKEN_WORD.matcher(line.text()).find()) {
            return true;
        }
        boolean indented = next.left() > line.left() + line.size()
                && !ITEM.matcher(line.text()).matches();
        return isFull(index)
                && (midSentence || (below && !indented && line.right() - line.left() > NARROWEST_COLUMN * line.size()));
    }

    /** A line is full if the next one's first word would not have fitted on it. */
    private boolean isFull(int index) {
        PdfLine line = lines.get(index);
        PdfLine next = lines.get(index + 1);
        float edge = line.right();
        for (PdfLine other :
                lines.subList(Math.max(0, index - NEIGHBOURS), Math.min(lines.size(), index + NEIGHBOURS))) {
            edge = other.page() == line.page() && other.left() < line.right() ? Math.max(edge, other.right()) : edge;
        }
        int firstWord = (next.text() + " ").indexOf(' ');
        float letterWidth = (next.right() - next.left()) / next.text().length();
        return line.right() + (firstWord + 3) * letterWidth > edge;
    }

    /** Returns a line as it runs into the next. The document's other words tell a typesetter's hyphen from a word's. */
    private String joined(String line, String next) {
        if (line.endsWith("\u00AD")) {
            return line.substring(0, line.length() - 1);
        }
        if (BROKEN_ADDRESS.matcher(line).find() && next.charAt(0) >= 'a' && next.charAt(0) <= 'z') {
            return line;
        }
        Matcher head = BROKEN_WORD.matcher(line);
        Matcher tail = WORD.matcher(next);
        if (!head.find()) {
            return line + " ";
        }
        if (!tail.lookingAt()
                || Character.isUpperCase(next.charAt(0)) != head.group(1).matches("\\p{Lu}{2,}")) {
            return line;
        }
        String hyphened = (head.group(1) + "-" + tail.group()).toLowerCase(Locale.ROOT);
        boolean own =
                words.contains(hyphened) || ALWAYS_HYPHENED.matcher(hyphened).matches();
        return own ? line : line.substring(0, line.length() - 1);
    }
}
