package org.dot8.louis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dot8.manuscript.Formula.NONE;
import static org.dot8.manuscript.Span.Emphasis.BOLD;
import static org.dot8.manuscript.Span.Emphasis.ITALIC;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dot8.manuscript.Block;
import org.dot8.manuscript.Formula;
import org.dot8.manuscript.Formula.Fenced;
import org.dot8.manuscript.Formula.Fraction;
import org.dot8.manuscript.Formula.Root;
import org.dot8.manuscript.Formula.Scripts;
import org.dot8.manuscript.Span;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;
import org.dot8.wording.Wording;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Cells are worked out by sections 1.3.7, 2.4 and 2.5 of the Chtenie guide, and linear forms by docs/mathematics.md. */
class WordingTest {
    private static BrailleCode literary;

    @BeforeAll
    static void load() throws IOException {
        literary = new LouisCode("literary", "ru-litbrl.ctb");
    }

    static Stream<Arguments> spans() {
        return Stream.of(
                spans("м^2", "134 34 23", "м", raised("2")),
                spans("2^(n+1)", "3456 12 34 6 1345 0 235 3456 1 156", "2", raised("n+1")),
                spans("2^n+1", "3456 12 34 6 1345 156 0 235 3456 1", "2", raised("n"), "+1"),
                spans("6^(4)9", "3456 124 34 256 3456 24", "6", raised("4"), "9"),
                spans("H_2O", "46 125 16 23 135", "H", lowered("2"), "O"),
                spans("SO_4^(2-)", "46 234 135 16 256 34 23 36", "SO", lowered("4"), raised("2-")),
                spans("V_(ср) да", "46 1236 16 5 234 1235 156 0 145 1", "V", lowered("ср "), "да"),
                spans("x+α", "6 1346 0 235 56 1", "𝑥+𝛼"),
                spans("[угол]A", "456 246 46 1", "∠A"),
                spans("15[1].", "3456 1 15 0 3456 2 6 256", "15", new Span.NoteMark("1"), "."),
                spans("а [ёж]", "1 0 6 12356 16 245 6 23456", "а ", new Span.Omitted("ёж")),
                spans("3 1/2", "3456 14 3456 1 23", "3", new Fraction(row("1"), row("2"))),
                spans(
                        "да, нет",
                        "456 145 1 456 2 12456 1345 15 2345 12456",
                        marked("да", ITALIC),
                        ", ",
                        marked("нет", BOLD)),
                spans("— а б в", "36 456 1 0 12 456 0 2456", marked("— а", ITALIC), " ", marked("б ", ITALIC), "в"),
                spans("\"да\"", "456 236 145 1 356 456", marked("\"да\"", ITALIC)),
                spans("7 - 2", "3456 1245 0 36 12456 3456 12 12456", "7 - ", marked("2", BOLD)),
                spans(
                        "(x+1)/y",
                        "23 6 1346 0 235 3456 1 0 1256 6 13456 56",
                        new Fraction(row("x", "+", "1"), row("y"))),
                spans("a/b", "6 1 1256 12", new Fraction(row("a"), row("b"))),
                spans("1/(2a)", "23 3456 1 0 1256 3456 12 6 1 56", new Fraction(row("1"), row("2", "a"))),
                spans("(1/2)x", "3456 1 23 6 1346", row(new Fraction(row("1"), row("2")), "x")),
                spans(
                        "(1/2)^3",
                        "126 3456 1 23 345 34 25",
                        new Scripts(new Fraction(row("1"), row("2")), NONE, row("3"))),
                spans("√9=3", "146 156 3456 24 1456 0 2356 3456 14", row(new Root(row("9"), NONE), "=", "3")),
                spans("√(2)x", "146 156 3456 12 1456 6 1346", row(new Root(row("2"), NONE), "x")),
                spans("x^(1/3)", "146 25 156 6 1346 1456", new Root(row("x"), row("3"))),
                spans("a^-2", "6 1 34 36 23", new Scripts(row("a"), NONE, row("−", "2"))),
                spans("L=2πr", "46 123 0 2356 3456 12 56 1234 6 1235", row("L", "=", "2", "π", "r")),
                spans("8:2", "3456 125 0 256 3456 12", row("8", ":", "2")),
                spans(
                        "log_2 8",
                        "1246 123 16 23 3456 125",
                        row(new Scripts(new Formula.Function("log"), row("2"), NONE), "8")),
                spans("a sin x", "6 1 1246 234 6 1346", row("a", new Formula.Function("sin"), "x")),
                spans(
                        "{x=1; y}",
                        "4 246 6 1346 0 2356 3456 1 6 23 6 13456 4 135",
                        new Fenced("{", new Formula.Lines(List.of(row("x", "=", "1"), row("y"))), "")),
                spans("A=[ёж]", "46 1 0 2356 6 12356 16 245 6 23456", row("A", "=", new Formula.Uncovered("ёж"))),
                spans("и x=5.", "24 0 6 1346 0 2356 3456 15 6 256", "и ", row("x", "=", "5"), "."));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void spans(String linear, String dots, Block.Text paragraph) {
        assertThat(new Wording(BrailleTable.standard()).lines(paragraph)).containsExactly(linear);
        var wording = new Wording(literary);
        assertThat(literary.translate(wording.of(paragraph)).cells().toDots())
                .as("on paper")
                .isEqualTo(dots);
        assertThat(literary.translate(wording.lines(paragraph).get(0)).cells().toDots())
                .as("on a display")
                .isEqualTo(dots);
    }

    @Test
    void aNoteStartsWithItsMark() {
        var note = new Block.Note("2", List.of(new Block.Text(Block.Kind.PARAGRAPH, "да")));
        assertThat(new Wording(BrailleTable.standard()).lines(note)).containsExactly("[2] да");
        assertThat(literary.translate(new Wording(literary).lines(note).get(0))
                        .cells()
                        .toDots())
                .isEqualTo("3456 23 0 145 1");
    }

    private static Arguments spans(String linear, String dots, Object... parts) {
        List<Span> spans = Stream.of(parts)
                .map(part -> part instanceof String text
                        ? new Span.Text(text)
                        : part instanceof Formula formula ? new Span.Maths(formula) : (Span) part)
                .toList();
        return arguments(linear, dots, new Block.Text(Block.Kind.PARAGRAPH, 0, "", spans));
    }

    private static Formula row(Object... parts) {
        List<Formula> row = Stream.of(parts)
                .map(part -> part instanceof String text ? leaf(text) : (Formula) part)
                .toList();
        return row.size() == 1 ? row.get(0) : new Formula.Row(row);
    }

    private static Formula leaf(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return new Formula.Numeral(text);
        }
        return Character.isLetter(text.charAt(0)) ? new Formula.Letter(text) : new Formula.Sign(text);
    }

    private static Span raised(String text) {
        return new Span.Raised(List.of(new Span.Text(text)));
    }

    private static Span lowered(String text) {
        return new Span.Lowered(List.of(new Span.Text(text)));
    }

    private static Span marked(String text, Span.Emphasis emphasis) {
        return new Span.Text(text, Set.of(emphasis));
    }
}
