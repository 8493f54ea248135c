package org.dot8.documents.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dot8.documents.blocks.Omissions;
import org.dot8.documents.blocks.Omissions.What;

/** Takes out the page numbers, and the lines that stand apart at the top or foot of page after page. */
final class RunningHeads {
    private static final Pattern PAGE_NUMBER = Pattern.compile(
            "(?iu)[-–—~\\[( ]*(?:(?:стр|страница|с|лист|page|p)\\.? ?)?(\\d{1,4})(?: ?(?:из|of|/) ?\\d{1,4})?[-–—~\\]) ]*");
    /** In letter heights, from the baseline of a head to that of the text. */
    private static final float APART = 1.7f;

    private static final int MOST_ROWS = 2;

    /** What the pages of one series have in common: the text, or the difference between their two numbers. */
    private record Sighting(int page, String series, int height) {}

    private RunningHeads() {}

    static List<PdfLine> remove(List<PdfLine> all, float largest, Omissions omissions) {
        List<PdfLine> lines = all;
        for (int row = 0; row < MOST_ROWS; row++) {
            var candidates = new ArrayList<PdfLine>();
            for (List<PdfLine> page :
                    lines.stream().collect(Collectors.groupingBy(PdfLine::page)).values()) {
                addOutermost(page, Comparator.comparingDouble(PdfLine::y), row == 0, candidates);
                addOutermost(page, Comparator.comparingDouble(PdfLine::y).reversed(), row == 0, candidates);
            }
            candidates.removeIf(line -> line.size() > largest && !line.text().matches("\\d+"));
            Set<Sighting> seen = new HashSet<>(
                    candidates.stream().map(line -> sighting(line, 0)).toList());
            Set<PdfLine> heads = Collections.newSetFromMap(new IdentityHashMap<>());
            candidates.stream().filter(line -> isRunning(line, seen)).forEach(heads::add);
            // What stands beside a head, such as the name of a section, is part of it.
            Map<Integer, List<PdfLine>> byPage = heads.stream().collect(Collectors.groupingBy(PdfLine::page));
            candidates.stream()
                    .filter(line ->
                            byPage.getOrDefault(line.page(), List.of()).stream().anyMatch(line::isBeside))
                    .forEach(heads::add);
            if (heads.size() == lines.size()) {
                break;
            }
            heads.stream().filter(line -> !isNumber(line)).forEach(line -> omissions.add(What.HEAD));
            lines = lines.stream().filter(line -> !heads.contains(line)).toList();
        }
        return lines;
    }

    private static void addOutermost(
            List<PdfLine> page, Comparator<PdfLine> order, boolean first, List<PdfLine> found) {
        PdfLine outermost = Collections.min(page, order);
        boolean apart = page.stream()
                .allMatch(line ->
                        outermost.isBeside(line) || Math.abs(line.y() - outermost.y()) > APART * outermost.size());
        page.stream()
                .filter(outermost::isBeside)
                .filter(line -> (apart && line.nearEdge()) || (first && isNumber(line)))
                .forEach(found::add);
    }

    /** Odd and even pages may have heads of their own. */
    private static boolean isRunning(PdfLine line, Set<Sighting> seen) {
        return (line.nearEdge() && line.text().matches("[-–—] ?" + line.page() + " ?[-–—]"))
                || IntStream.of(-2, -1, 1, 2).anyMatch(step -> seen.contains(sighting(line, step)));
    }

    private static boolean isNumber(PdfLine line) {
        return PAGE_NUMBER.matcher(line.text()).matches();
    }

    private static Sighting sighting(PdfLine line, int step) {
        Matcher number = PAGE_NUMBER.matcher(line.text());
        return number.matches()
                ? new Sighting(
                        line.page() + step, Integer.toString(Integer.parseInt(number.group(1)) - line.page()), -1)
                : new Sighting(line.page() + step, withoutPage(line), Math.round(line.y() / 2));
    }

    /** The numbered titles of tasks may count along with the pages too, so only a number called a page's is passed over. */
    private static String withoutPage(PdfLine line) {
        return line.text().replaceAll("(?iu)(стр\\.?|страница|page|[|•·]) ?\\d{1,4}", "$1");
    }
}
