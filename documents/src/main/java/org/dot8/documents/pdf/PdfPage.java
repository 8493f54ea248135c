package org.dot8.documents.pdf;

import static org.dot8.manuscript.Formula.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.dot8.documents.blocks.Look;
import org.dot8.documents.blocks.Look.Trait;
import org.dot8.documents.maths.Formulas;
import org.dot8.documents.pdf.Glyph.Before;
import org.dot8.manuscript.Formula;

/** Makes lines of a page's glyphs, and finds the indices, fractions and struck-out words among them. */
final class PdfPage {
    /** In letter heights; no space between words is as wide. */
    private static final float CELL_GAP = 2.5f;

    private static final String OPERATOR = "[+−=<>≤≥≠×⋅·÷±]";
    private static final float MARGIN = 0.15f;
    /** A page with more is a drawing or a form. */
    private static final int MOST_RULES = 200;

    private static final int MOST_BORDERS = 1000;

    /** An upright line, such as parts two cells of a table. */
    private record Border(float x, float top, float bottom) {
        boolean parts(Glyph left, Glyph right) {
            return left.right() < x && x < right.left() && top < right.y() - 0.8 * right.size() && bottom > right.y();
        }
    }

    private record Rule(float left, float right, float y) {
        boolean spans(Glyph glyph) {
            return glyph.middle() > left && glyph.middle() < right;
        }

        /** In letter heights, how far above the glyph's baseline this lies. */
        float over(Glyph glyph) {
            return (glyph.y() - y) / glyph.size();
        }

        boolean fits(List<Glyph> glyphs) {
            Glyph first = Collections.min(glyphs, Comparator.comparingDouble(Glyph::left));
            Glyph last = Collections.max(glyphs, Comparator.comparingDouble(Glyph::right));
            return first.left() - left < first.size() / 2 && right - last.right() < last.size() / 2;
        }
    }

    private final int number;
    private final float height;
    private final List<Glyph> glyphs = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final List<Border> borders = new ArrayList<>();

    PdfPage(int number, float height) {
        this.number = number;
        this.height = height;
    }

    void add(Glyph glyph) {
        glyphs.add(glyph);
    }

    void addRule(float from, float to, float y) {
        if (rules.size() < MOST_RULES && Math.abs(to - from) > 2) {
            rules.add(new Rule(Math.min(from, to), Math.max(from, to), y));
        }
    }

    void addBorder(float x, float from, float to) {
        if (borders.size() < MOST_BORDERS && Math.abs(to - from) > 2) {
            borders.add(new Border(x, Math.min(from, to), Math.max(from, to)));
        }
    }

    List<PdfLine> lines() {
        // The inner fractions have the shorter bars.
        rules.sort(Comparator.comparingDouble(rule -> rule.right() - rule.left()));
        rules.forEach(this::interpret);
        var lines = new ArrayList<PdfLine>();
        for (int from = 0, to = 1; from < glyphs.size(); to++) {
            if (to == glyphs.size() || startsLine(glyphs.get(to), glyphs.get(to - 1))) {
                lines.add(line(withIndices(withWholeFormulas(glyphs.subList(from, to)))));
                from = to;
            }
        }
        return lines;
    }

    /** Tells, once the lines are made, whether the page has mathematics whose shape had to be guessed, or is lost. */
    boolean hasFormulas() {
        return glyphs.stream()
                .anyMatch(glyph ->
                        !glyph.formula().equals(NONE) || glyph.text().chars().anyMatch(PdfPage::isOfAFormula));
    }

    /** Signs that stand over or around others, the pieces of tall brackets, and the letters of mathematical fonts. */
    private static boolean isOfAFormula(int unit) {
        return "√∛∑∏∫∬∮\u20D7\uD835".indexOf(unit) >= 0 || (unit >= '⎛' && unit <= '⎳');
    }

    /** PDFBox ends a line at many an index. A wide gap or a border parts two cells, and each becomes a line. */
    private boolean startsLine(Glyph glyph, Glyph last) {
        float size = Math.max(glyph.size(), last.size());
        float gap = (glyph.left() - last.right()) / size;
        boolean goesOn = gap > -0.7 && gap < 1 && Math.abs(glyph.y() - last.y()) < 0.7 * size;
        return gap > CELL_GAP
                || (glyph.before() == Before.NEW_LINE && !goesOn)
                || (gap > 0.4 && borders.stream().anyMatch(border -> border.parts(last, glyph)));
    }

    private void interpret(Rule rule) {
        for (int at = 0; at < glyphs.size(); at++) {
            Glyph first = glyphs.get(at);
            float over = rule.over(first);
            if (over < -1 || over > 1.3 || !rule.spans(first)) {
                continue;
            }
            int end = skip(
                    at,
                    glyph -> rule.spans(glyph)
                            && Math.abs(rule.over(glyph) - over) < 0.7
                            && rule.over(glyph) * over > 0);
            end = Math.max(end, at + 1);
            List<Glyph> run = glyphs.subList(at, end);
            if (over < 0) {
                int last = skip(end, glyph -> rule.spans(glyph) && rule.over(glyph) > 0.5 && rule.over(glyph) < 2);
                if (last > end
                        && rule.fits(glyphs.subList(at, last))
                        && isCentred(run, rule)
                        && isCentred(glyphs.subList(end, last), rule)) {
                    var fraction = new Formula.Fraction(formula(run), formula(glyphs.subList(end, last)));
                    replace(at, last, fraction, rule.left(), rule.right(), rule.y() + first.size() / 4);
                    return;
                }
            } else if (over > 0.15 && over < 0.45 && rule.fits(run)) {
                run.replaceAll(glyph -> glyph.with(glyph.look().with(Trait.STRUCK, true)));
                return;
            } else if (over > 0.5 && at > 0 && glyphs.get(at - 1).text().equals("√") && rule.fits(run)) {
                replace(
                        at - 1,
                        end,
                        new Formula.Root(formula(run), NONE),
                        glyphs.get(at - 1).left(),
                        rule.right(),
                        first.y());
                return;
            }
            at = end - 1;
        }
    }

    private static boolean isCentred(List<Glyph> run, Rule rule) {
        float before = run.get(0).left() - rule.left();
        return Math.abs(before - (rule.right() - run.get(run.size() - 1).right()))
                < run.get(0).size() / 3;
    }

    private int skip(int from, Predicate<Glyph> belongs) {
        int end = from;
        while (end < glyphs.size() && belongs.test(glyphs.get(end))) {
            end++;
        }
        return end;
    }

    private void replace(int from, int to, Formula formula, float left, float right, float y) {
        // The sign of a root is stretched, and says nothing of the size of the text.
        float size =
                glyphs.get(formula instanceof Formula.Root ? from + 1 : from).size();
        glyphs.subList(from, to).clear();
        glyphs.add(from, new Glyph("\uFFFC", left, right, y, size, Look.PLAIN, Before.NEW_LINE, formula));
    }

    /** The signs, numbers and single letters around a fraction or a root are of the same formula. */
    private static List<Glyph> withWholeFormulas(List<Glyph> given) {
        var line = new ArrayList<>(given);
        for (int at = 0; at < line.size(); at++) {
            if (!line.get(at).formula().equals(NONE)) {
                Glyph core = line.get(at);
                int from = at;
                int to = at + 1;
                while (from > 0 && isMathematics(line, from - 1) && areBound(line.get(from - 1), line.get(from))) {
                    from--;
                }
                while (to < line.size() && isMathematics(line, to) && areBound(line.get(to - 1), line.get(to))) {
                    to++;
                }
                List<Glyph> run = line.subList(from, to);
                Glyph first = run.get(0);
                var whole = new Glyph(
                        core.text(),
                        first.left(),
                        line.get(to - 1).right(),
                        core.y(),
                        core.size(),
                        Look.PLAIN,
                        first.before(),
                        formula(run));
                run.clear();
                line.add(from, whole);
                at = from;
            }
        }
        return line;
    }

    private static boolean isMathematics(List<Glyph> line, int at) {
        String text = line.get(at).text();
        boolean inWord = (at > 0 && joinsLetter(line.get(at), line.get(at - 1), line.get(at - 1)))
                || (at + 1 < line.size() && joinsLetter(line.get(at + 1), line.get(at), line.get(at + 1)));
        return text.matches(OPERATOR + "|[\\d()\\uFFFC]") || (text.matches("[A-Za-z\\p{IsGreek}]") && !inWord);
    }

    private static boolean joinsLetter(Glyph second, Glyph first, Glyph neighbour) {
        return !isAfterBlank(second, first)
                && Character.isLetter(neighbour.text().charAt(0));
    }

    private static boolean areBound(Glyph first, Glyph second) {
        return !isAfterBlank(second, first)
                || first.text().matches(OPERATOR)
                || second.text().matches(OPERATOR);
    }

    private static Formula formula(List<Glyph> run) {
        var parts = new ArrayList<Formula>();
        List<Glyph> placed = withIndices(run);
        for (int from = 0, to = 1; from < placed.size(); to++) {
            Look look = placed.get(from).look();
            if (to < placed.size() && placed.get(to).look().equals(look)) {
                continue;
            }
            Formula part = new Formula.Row(placed.subList(from, to).stream()
                    .map(glyph -> glyph.formula().equals(NONE) ? Formulas.text(glyph.text()) : glyph.formula())
                    .toList());
            parts.add(
                    look.has(Trait.RAISED)
                            ? Formulas.raised(part)
                            : look.has(Trait.LOWERED) ? Formulas.lowered(part) : part);
            from = to;
        }
        return new Formula.Row(parts);
    }

    /** Each glyph is measured against the last that stood on the line, since a scanned line may slope. */
    private static List<Glyph> withIndices(List<Glyph> line) {
        float usual = line.stream().map(Glyph::size).sorted().toList().get(line.size() / 2);
        Glyph base = line.stream()
                .filter(glyph -> glyph.size() < 2 * usual && glyph.formula().equals(NONE))
                .max(Comparator.comparingInt(glyph -> Math.round(glyph.size() / usual * 5)))
                .orElse(line.get(0));
        var placed = new ArrayList<Glyph>(line.size());
        for (Glyph glyph : line) {
            float height = (base.y() - glyph.y()) / base.size();
            boolean smaller = glyph.size() < 0.9 * base.size();
            boolean touches = !placed.isEmpty() && !isAfterBlank(glyph, placed.get(placed.size() - 1));
            boolean index = smaller ? Math.abs(height) > 0.06 : touches && Math.abs(height) > 0.2;
            if (index && glyph.formula().equals(NONE) && !glyph.text().matches("[√∑∫]")) {
                placed.add(glyph.with(glyph.look().with(Look.position(height))));
            } else {
                placed.add(glyph);
                base = smaller || glyph.size() > 2 * usual || !glyph.formula().equals(NONE) ? base : glyph;
            }
        }
        return placed;
    }

    private static boolean isAfterBlank(Glyph glyph, Glyph last) {
        return glyph.before() == Before.BLANK
                || (glyph.before() == Before.NEW_LINE
                        && glyph.left() - last.right() > Math.max(glyph.size(), last.size()) / 6);
    }

    private PdfLine line(List<Glyph> line) {
        var text = new StringBuilder();
        var byCharacter = new ArrayList<Glyph>();
        Glyph last = line.get(0);
        for (Glyph glyph : line) {
            if (!text.isEmpty() && isAfterBlank(glyph, last)) {
                text.append(' ');
                Look look = glyph.look().equals(last.look()) ? last.look() : Look.PLAIN;
                byCharacter.add(
                        new Glyph(" ", last.left(), last.right(), last.y(), last.size(), look, Before.NOTHING, NONE));
            }
            text.append(glyph.text());
            byCharacter.addAll(Collections.nCopies(glyph.text().length(), glyph));
            last = glyph;
        }
        List<Glyph> level = line.stream()
                .filter(glyph ->
                        !glyph.look().has(Trait.RAISED) && !glyph.look().has(Trait.LOWERED))
                .toList();
        Glyph middle = level.isEmpty() ? last : level.get(level.size() / 2);
        boolean nearEdge = middle.y() < MARGIN * height || middle.y() > (1 - MARGIN) * height;
        return new PdfLine(
                text.toString(),
                byCharacter,
                number,
                line.get(0).left(),
                last.right(),
                middle.y(),
                middle.size(),
                nearEdge);
    }
}
