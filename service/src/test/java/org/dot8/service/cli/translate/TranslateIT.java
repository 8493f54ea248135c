package org.dot8.service.cli.translate;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TranslateIT {
    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    private Program.Result pipe(String input, String... arguments) throws Exception {
        return dot8.runWithInput(input.getBytes(UTF_8), arguments);
    }

    @Test
    void realTextGivesTheStandardsCellsInEitherCodeAndComesBack() throws Exception {
        List<String> lines = Standard.fortunes();
        String text = String.join("\n", lines) + "\n";
        String cells = lines.stream().map(line -> Standard.cells(line) + "\n").collect(Collectors.joining());
        Files.writeString(dot8.file("utf8"), "\uFEFF" + text.strip());
        Files.write(dot8.file("koi8"), Standard.koi8n1(text.replace("\n", "\r\n") + "\u001A"));

        assertThat(dot8.run("translate", "utf8", "koi8").succeeded()).isEqualTo(cells + cells);
        assertThat(pipe(cells, "translate", "--back").succeeded()).isEqualTo(text.replace('~', '№'));
    }

    @Test
    void aBrfFileHoldsCellsAlready() throws Exception {
        Files.writeString(dot8.file("book.BRF"), "AB3 [\r\n");
        assertThat(dot8.run("translate", "--to", "dots", "book.BRF").succeeded())
                .isEqualTo("1 12 25 0 246\n");
    }

    @Test
    void keepsLinesOrShowsTheirEnds() throws Exception {
        assertThat(pipe("Аа A\r\n\n1", "translate", "--to", "dots").succeeded()).isEqualTo("17 1 0 178\n\n2\n");
        assertThat(pipe("а\r\nб", "translate", "--to", "dots", "--controls").succeeded())
                .isEqualTo("1 257 3568 12\n");
        assertThat(pipe("1 257 3568 12\n", "translate", "--back", "--controls").succeeded())
                .isEqualTo("а\r\nб");
    }

    @Test
    void reportsUnknownCharactersOnceOrFailsWhenStrict() throws Exception {
        Program.Result result = pipe("«а»\n😉б中😉\n", "translate", "--to", "dots");
        assertThat(result.succeeded()).isEqualTo("5678 1 4578\n12345678 12 12345678 12345678\n");
        assertThat(result.err())
                .hasLineCount(1)
                .contains(": 3;", "U+1F609 at line 2, column 1, 2 in all", "U+4E2D at line 2, column 3, 1 in all");
        assertThat(pipe("и\u0306\nа«", "translate", "--strict").failed(1)).contains("U+00AB at line 2, column 2");
    }

    @Test
    void plainLinesAndOthersMixFreely() throws Exception {
        String text = "Мой дом\n\nмои\u0306\u200B ﬁ\n".repeat(3000) + "да\nда😉";
        String cells = (Standard.cells("Мой дом") + "\n\n" + Standard.cells("мой fi") + "\n").repeat(3000);
        Program.Result result = pipe(text, "translate");
        assertThat(result.succeeded()).isEqualTo(cells + "⠙⠁\n⠙⠁⣿\n");
        assertThat(result.err()).contains("line 9002, column 3");
    }

    @Test
    void backNamesWhatIsNotACell() throws Exception {
        Program.Result result = pipe(" 17  78 0 1 \n⠁ ⠃", "translate", "--back");
        assertThat(result.succeeded()).isEqualTo("А⣀ а\nа б\n");
        assertThat(result.err()).contains("78 at line 1, column 6");
        assertThat(pipe("1 19", "translate", "--back").failed(1)).contains("line 1, column 3");
        assertThat(pipe("⠁ж", "translate", "--back").failed(1)).contains("U+0436 at line 1, column 2");
    }

    @Test
    void takesAUsersTable() throws Exception {
        Files.writeString(dot8.file("old.table"), "dot8-table 1\nextends be\nletter ѣ 1236\n");
        assertThat(dot8.run("translate", "--table", "old.table", "--no-stress", "--to", "dots", "--text", "Ѣ\u0301ў")
                        .succeeded())
                .isEqualTo("12367 346\n");
        assertThat(dot8.run("translate", "--table", "xx", "--text", "а").failed(1))
                .contains("gost-compat");
    }

    @Test
    void theManualShowsTheWholeTableAndAWorkingExample() throws Exception {
        String page = Files.readString(Dot8.CHECKOUT.resolve("docs/table.md"));
        List<MatchResult> rows = Pattern.compile("(?m)\\| (\\p{XDigit}{2}) \\| (\\d+) \\| . \\|$")
                .matcher(page)
                .results()
                .toList();
        byte[] bytes =
                HexFormat.of().parseHex(rows.stream().map(row -> row.group(1)).collect(Collectors.joining()));
        assertThat(dot8.runWithInput(
                                bytes, "translate", "--encoding", "koi8-n1", "--controls", "--strict", "--to", "dots")
                        .succeeded()
                        .strip()
                        .split(" "))
                .hasSize(197)
                .containsExactlyElementsOf(
                        rows.stream().map(row -> row.group(2)).toList());

        int start = page.indexOf("dot8-table 1");
        Files.writeString(dot8.file("example"), page.substring(start, page.indexOf("```", start)));
        assertThat(pipe("Ѣ\u0301ѳ)", "translate", "--table", "example", "--to", "dots")
                        .succeeded())
                .isEqualTo("3457 124 34568\n");
    }

    @Test
    void takesALiblouisTable() throws Exception {
        Program.Result result = pipe("Ёж, № 5\n\nа中", "translate", "--table", "literary", "--to", "dots");
        assertThat(result.succeeded()).isEqualTo("16 245 2 1345 3456 15\n\n1 123456\n");
        assertThat(result.err()).contains("U+4E2D at line 3, column 2");
    }

    @Test
    void answersEachLineAsItComes() throws Exception {
        Program program = dot8.start("translate", "--to", "dots");
        program.sendLine("a").awaitOutput("18\n");
        program.sendLine("ж").awaitOutput("245\n");
        assertThat(program.finish().status()).isZero();
    }

    @Test
    void aLineLongerThanTheHeapPassesAndAClosedPipeEndsTheRun() throws Exception {
        String script = "yes ж | tr -d '\\n' | \"$0\" translate | head -c 150000000 | wc -c";
        Program.Result result =
                dot8.startTool("sh", "-c", script, Dot8.LAUNCHER.toString()).finish();
        assertThat(result.succeeded()).isEqualTo("150000000\n");
        assertThat(result.err()).doesNotContain("dot8");
    }

    @Test
    void convertsBetweenAnyTwoCodes() throws Exception {
        Files.write(dot8.file("in"), "Новыи\u0306 год\r\n".getBytes(UTF_16LE));
        Program convert = dot8.start("convert", "in", "--to", "koi8-n1");
        convert.finish().succeeded();
        assertThat(convert.outBytes()).isEqualTo(Standard.koi8n1("Новый год\r\n"));

        byte[] dkoi = "Да\u0085Да".getBytes(Charset.forName("dkoi-k1"));
        assertThat(dot8.runWithInput(dkoi, "convert", "--from", "dkoi-k1", "--to", "koi7")
                        .succeeded())
                .isEqualTo("\u000EdA\u000F\n\u000EdA\u000F");
        assertThat(dot8.run("convert", "--list").succeeded().lines()).contains("koi8-n1", "ecma-44", "windows-1251");
    }

    @Test
    void convertNamesWhatDoesNotFit() throws Exception {
        assertThat(pipe("да\r\nеё", "convert", "--to", "koi7").failed(1)).contains("U+0451 at line 2, column 2");
        assertThat(pipe("\n" + "я".repeat(81), "convert", "--to", "ecma-44").failed(1))
                .contains("line 2 is longer");
        assertThat(dot8.run("convert").failed(2)).contains("--to");
    }
}
