package org.dot8.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Formula;
import org.dot8.manuscript.PrintPage;
import org.dot8.manuscript.Span;
import org.dot8.manuscript.Table;

/**
 * Shows all that a block holds in a short form, much like Markdown with TeX. A heading starts with a "#" for each rank,
 * verse with "| ", a kept line with "> ", and each level with two spaces. A merged cell ends in its width and height.
 */
final class Outline {
    private Outline() {}

    static List<String> lines(Block block) {
        var lines = new ArrayList<String>();
        if (block instanceof Block.Text text) {
            lines.add(line(text));
        } else if (block instanceof Block.Note note) {
            lines.add("[^" + note.mark() + "]: " + joined(note.blocks()));
        } else if (block instanceof PrintPage page) {
            lines.add(span(page));
        } else if (block instanceof Table table) {
            if (!table.caption().isEmpty()) {
                lines.add("Table: " + spans(table.caption()));
            }
            for (int row = 0; row < table.rows().size(); row++) {
                String bar = row < table.headerRows() ? "‖" : "¦";
                lines.add(table.rows().get(row).stream().map(Outline::cell).collect(Collectors.joining(bar, bar, bar)));
            }
        }
        return lines;
    }

    private static String cell(Table.Cell cell) {
        boolean merged = cell.columnSpan() > 1 || cell.rowSpan() > 1;
        return joined(cell.blocks()) + (merged ? "@" + cell.columnSpan() + "x" + cell.rowSpan() : "");
    }

    private static String joined(List<? extends Block> blocks) {
        return blocks.stream().flatMap(block -> lines(block).stream()).collect(Collectors.joining(" ¶ "));
    }

    private static String line(Block.Text text) {
        String indent = "  ".repeat(text.level());
        String start =
                switch (text.kind()) {
                    case HEADING -> "#".repeat(text.level()) + " ";
                    case VERSE -> indent + "| ";
                    case VERBATIM -> indent + "> ";
                    default -> indent;
                };
        return start
                + (text.label() + " " + spans(text.spans()))
                        .replaceAll("[\\s\u00A0]+", " ")
                        .strip();
    }

    private static String spans(List<Span> spans) {
        return spans.stream().map(Outline::span).collect(Collectors.joining());
    }

    private static String span(Span span) {
        if (span instanceof Span.Text text) {
            String marks = (text.emphasis().contains(Span.Emphasis.BOLD) ? "**" : "")
                    + (text.emphasis().contains(Span.Emphasis.ITALIC) ? "*" : "")
                    + (text.emphasis().contains(Span.Emphasis.UNDERLINE) ? "__" : "");
            return marks + text.text() + new StringBuilder(marks).reverse();
        } else if (span instanceof Span.Raised raised) {
            return "^{" + spans(raised.spans()) + "}";
        } else if (span instanceof Span.Lowered lowered) {
            return "_{" + spans(lowered.spans()) + "}";
        } else if (span instanceof Span.NoteMark mark) {
            return "[^" + mark.mark() + "]";
        } else if (span instanceof Span.Maths maths) {
            return "$" + formula(maths.formula()) + "$";
        }
        return span instanceof PrintPage page
                ? "<p." + page.number() + ">"
                : "![" + ((Span.Omitted) span).words() + "]";
    }

    /** A blank parts the members of a row, and brackets that are paired have a backslash. */
    static String formula(Formula formula) {
        if (formula instanceof Formula.Row row) {
            return row.parts().stream().map(Outline::formula).collect(Collectors.joining(" "));
        } else if (formula instanceof Formula.Numeral numeral) {
            return numeral.digits();
        } else if (formula instanceof Formula.Letter letter) {
            return letter.letter();
        } else if (formula instanceof Formula.Sign sign) {
            return sign.sign();
        } else if (formula instanceof Formula.Function function) {
            return "\\" + function.name();
        } else if (formula instanceof Formula.Words words) {
            return '"' + words.text() + '"';
        } else if (formula instanceof Formula.Fenced fenced) {
            return "\\" + fenced.open() + formula(fenced.content()) + "\\" + fenced.close();
        } else if (formula instanceof Formula.Fraction fraction) {
            return "{" + formula(fraction.numerator()) + "}/{" + formula(fraction.denominator()) + "}";
        } else if (formula instanceof Formula.Root root) {
            return part("", root.index()) + "√{" + formula(root.radicand()) + "}";
        } else if (formula instanceof Formula.Scripts scripts) {
            return formula(scripts.base()) + part("_", scripts.lower()) + part("^", scripts.upper());
        } else if (formula instanceof Formula.Stacked stacked) {
            return "{" + formula(stacked.base()) + "}" + part("↓", stacked.below()) + part("↑", stacked.above());
        } else if (formula instanceof Formula.Lines lines) {
            return lines.lines().stream().map(Outline::formula).collect(Collectors.joining(" ¶ "));
        }
        return "![" + ((Formula.Uncovered) formula).name() + "]";
    }

    private static String part(String sign, Formula part) {
        return part.equals(Formula.NONE) ? "" : sign + "{" + formula(part) + "}";
    }
}
