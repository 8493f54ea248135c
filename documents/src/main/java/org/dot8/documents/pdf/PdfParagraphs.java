package org.dot8.documents.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dot8.documents.blocks.BlockWriter;
import org.dot8.manuscript.Block.Kind;

/** Finds paragraphs and headings in a PDF's lines, which is all that a PDF is sure to have. */
final class PdfParagraphs {
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}-]{0,60}");
    private static final Pattern BROKEN_WORD = Pattern.compile("(\\p{L}{1,40})[-‐]$");
    private static final Pattern ITEM = Pattern.compile("([•◦▪\\uF0B7]|\\d{1,3}[.)] ).*");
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

    private final List<PdfLine> lines;
    private final Set<String> words = new HashSet<>();
    private final float bodySize;
    private final float leading;

    PdfParagraphs(List<PdfLine> all) {
        lines = withoutPageNumbers(all);
        var lettersBySize = new HashMap<Integer, Integer>();
        var linesByLeading = new HashMap<Integer, Integer>(Map.of(12, 0));
        for (int i = 0; i < lines.size(); i++) {
            PdfLine line = lines.get(i);
            lettersBySize.merge(Math.round(line.size() * 10), line.text().length(), Integer::sum);
            if (i > 0
                    && line.y() > lines.get(i - 1).y()
                    && Character.isLowerCase(line.text().charAt(0))) {
                linesByLeading.merge(Math.round((line.y() - lines.get(i - 1).y()) / line.size() * 10), 1, Integer::sum);
            }
            WORD.matcher(line.text().toLowerCase(Locale.ROOT)).results().forEach(word -> words.add(word.group()));
        }
        bodySize = commonest(lettersBySize) / 10f;
        leading = commonest(linesByLeading) / 10f;
    }

    void writeTo(BlockWriter out) throws IOException {
        for (int i = 0; i < lines.size(); i++) {
            PdfLine line = lines.get(i);
            String text = LEADER.matcher(line.text().replace('\uF0B7', '•')).replaceAll("… ");
            out.style(line.size() > bodySize * HEADING_SCALE ? Kind.HEADING : Kind.PARAGRAPH, 0);
            if (i + 1 < lines.size() && goesOn(i)) {
                out.text(joined(text, lines.get(i + 1).text()));
            } else {
                out.text(text);
                out.end();
            }
        }
    }

    /** A number alone at the top or foot of a page is its page number if a page next to it counts along. */
    private static List<PdfLine> withoutPageNumbers(List<PdfLine> all) {
        var candidates = new ArrayList<PdfLine>();
        for (List<PdfLine> page :
                all.stream().collect(Collectors.groupingBy(PdfLine::page)).values()) {
            candidates.add(Collections.min(page, Comparator.comparingDouble(PdfLine::y)));
            candidates.add(Collections.max(page, Comparator.comparingDouble(PdfLine::y)));
        }
        candidates.removeIf(line -> !line.text().matches("[0-9]{1,4}"));
        Set<List<Integer>> numbers = candidates.stream()
                .map(line -> List.of(line.page(), Integer.parseInt(line.text())))
                .collect(Collectors.toSet());
        Set<PdfLine> pageNumbers = candidates.stream()
                .filter(line -> numbers.contains(List.of(line.page() + 1, Integer.parseInt(line.text()) + 1))
                        || numbers.contains(List.of(line.page() - 1, Integer.parseInt(line.text()) - 1)))
                .collect(Collectors.toSet());
        List<PdfLine> rest =
                all.stream().filter(line -> !pageNumbers.contains(line)).toList();
        return rest.isEmpty() ? all : rest;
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
        if (line.size() > bodySize * HEADING_SCALE) {
            return below;
        }
        boolean beside = next.page() == line.page() && Math.abs(next.y() - line.y()) < line.size() / 2;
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
