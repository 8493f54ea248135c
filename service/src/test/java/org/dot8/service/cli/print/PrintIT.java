package org.dot8.service.cli.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dot8.testing.Standard.cells;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dot8.documents.Samples;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;

class PrintIT {
    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @Test
    void realTextArrivesCellForCellOnA4() throws Exception {
        String text = String.join("\n", Standard.fortunes());
        Files.write(dot8.file("koi"), Standard.koi8n1(text));

        Program.Result result =
                print("koi --encoding koi8-n1 --no-hyphenation --no-page-numbers --duplex --output out.txt");

        result.succeeded();
        List<String> pages = List.of(read("out.txt").split("\f"));
        assertThat(result.err()).isEqualTo("Pages: %d, sheets: %d.%n", pages.size(), (pages.size() + 1) / 2);
        assertThat(pages.get(0).lines()).hasSize(22);
        assertThat(pages.stream()
                        .flatMap(String::lines)
                        .mapToInt(String::length)
                        .max())
                .hasValue(31);
        assertThat(String.join("", pages).replaceAll("[\n⠀]", "")).isEqualTo(cells(text.replaceAll("\\s", "")));
    }

    @Test
    void eachInputStartsASheetAndChosenPagesKeepTheirSide() throws Exception {
        write("one", "а");
        String command = "print one - --cells 4 --lines 2 --duplex --pages 1,4- --output out.txt";

        dot8.runWithInput("б\nв\nг\nд".getBytes(UTF_8), command.split(" ")).succeeded();

        assertThat(read("out.txt")).isEqualTo(page("   1", " а") + page(" в", " г") + page("   5", " д"));
    }

    @Test
    void anEmptyInputAmongOthersIsMentioned() throws Exception {
        write("one", "а");
        write("two", "");

        assertThat(print("one two --output out.txt").err())
                .isEqualTo("dot8: two: there is no text to print.\nPages: 1, sheets: 1.\n");
    }

    @Test
    void aHyphenIsStandardOutputAndAnEmbossersBytesNeedAnEmbosser() throws Exception {
        write("in", "аб");

        assertThat(print("in --no-page-numbers --embosser generic --output -").succeeded())
                .startsWith(" AB");
        assertThat(dot8.file("-")).doesNotExist();
        assertThat(print("in --output out.docx").failed(1)).contains("--embosser", "ends in .pdf");
    }

    /** Wrong margin: https://github.com/aphtech/brailleblaster/pull/47 */
    @Test
    void paperAndMarginsAreEcma63Numbers() throws Exception {
        write("in", "аа бб вв гг");
        String rest = " --indent 0 --no-page-numbers --duplex --output out.txt";

        for (String sizes : List.of("62,5x+3.25E+01 --margin-left 6,5mm", "62.5x32,5 --margin-left 2")) {
            print("in --paper " + sizes + rest).succeeded();
            assertThat(read("out.txt")).isEqualTo(page("  аа бб") + page("  вв гг"));
        }
    }

    @Test
    void volumesAreFilesOfTheirOwnOrPartsOfOnePef() throws Exception {
        write("in", "А\fБ\fВ\fГ\fД");

        assertThat(print("in --duplex --volume-sheets 2 --copies 2 --no-page-numbers --output out.txt")
                        .err())
                .isEqualTo("Pages: 5, sheets: 3. Volumes: 2. Copies: 2, sheets in all: 6.\n");
        print("in --duplex --volume-sheets 2 --no-page-numbers --output out.pef")
                .succeeded();
        print("out.pef --output back.txt").succeeded();

        assertThat(read("out-2.txt")).isEqualTo(page(" Д"));
        assertThat(read("back.txt")).isEqualTo(read("out-1.txt") + read("out-2.txt"));
        String volumes = "count(//*[local-name()='volume'][@cols=31][@rows=28][@rowgap=1][@duplex='true'])";
        assertThat(dot8.startTool("xmllint", "--xpath", volumes, "out.pef")
                        .finish()
                        .succeeded())
                .isEqualToIgnoringNewLines("2");
    }

    /** Eight dots in a 6-dot format: https://github.com/liblouis/liblouis/issues/2035 */
    @Test
    void eightDotsNeverReachASixDotFileOrDevice() throws Exception {
        write("in", "да\nнет Аa");
        write("out.brf", "old");
        write("device", "");

        for (String target : List.of("--output out.brf", "--embosser generic@file:device")) {
            assertThat(print("in --table gost " + target).failed(1)).contains("line 2, column 5", "--table literary");
        }
        assertThat(read("out.brf")).isEqualTo("old");
        assertThat(read("device")).isEmpty();
    }

    @Test
    void aBookHasItsTitlePageAndContentsAndAChoiceOfPagesHasNeither() throws Exception {
        write("in.html", "<title>Дом</title><h1>Да</h1><p>м<sup>2</sup>");
        String book = "in.html --cells 14 --lines 5 --title-page --contents --output out.brf";

        print(book).succeeded();
        String text = "            #A\r\n      DA\r\n M/2\r\n\f";
        assertThat(read("out.brf")).containsSubsequence("DOM\r\n\f", ".I\r\n", "DA''''''''''#A\r\n\f" + text);
        print(book + " --pages 1").succeeded();
        assertThat(read("out.brf")).isEqualTo(text);
    }

    @Test
    void aSixDotOutputTakesLiteraryUnlessATableIsNamed() throws Exception {
        write("in", "Да 5");
        assertThat(print("in --no-page-numbers --output out.brf").err()).contains("the table is literary");
        assertThat(read("out.brf")).isEqualTo(" DA #E\r\n\f");
    }

    /**
     * Text leaks into output: https://github.com/liblouis/liblouis/issues/1261. BRF dialects:
     * https://github.com/liblouis/liblouis/pull/1586
     */
    @Test
    void literaryBrailleMakesCleanBrf() throws Exception {
        write("in", "\uFEFFЁж, № 5\nэ\u00ADхо\u00A0тут\n中😉");

        Program.Result result = print("in --table literary --no-page-numbers --output out.brf");

        result.succeeded();
        assertThat(read("out.brf")).isEqualTo(" *J1N#E\r\n [HO TUT\r\n ==\r\n\f");
        assertThat(result.err()).contains("full cell: 2; the first is U+4E2D");
    }

    @Test
    @EnabledIfSystemProperty(named = "os.arch", matches = "amd64", disabledReason = "liblouis-java has no other build")
    void ourOwnLiblouisIsLoadedFromAPrivateFolderThatDoesNotStay() throws Exception {
        write("in", "да");
        Path temporary = Files.createDirectory(dot8.file("temporary"));
        dot8.with(Map.of("DOT8_JAVA_OPTS", "-Djna.debug_load=true -Djava.io.tmpdir=" + temporary));

        Program.Result result = print("in --table literary --output out.brf");

        result.succeeded();
        assertThat(result.err())
                .containsPattern("Found library .* at " + temporary + "/dot8-\\d+/liblouis.so")
                .doesNotContain("liblouis.so.20");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void theSystemsLiblouisServesWhereOursIsMissingAndAgreesWithItsOwnTool() throws Exception {
        String text = "В 1825 году, читая Byron, он писал: «Буря мглою небо кроет».";
        write("in", text);
        dot8.startTool("cp", "-r", Dot8.LAUNCHER.getParent().getParent().toString(), "copy")
                .finish()
                .succeeded();
        dot8.startTool("sh", "-c", "rm copy/lib/liblouis-*-resources.jar")
                .finish()
                .succeeded();
        String outside = dot8.startTool("lou_translate", "unicode.dis,ru-litbrl.ctb")
                .sendLine(text)
                .finish()
                .succeeded();

        dot8.startTool(
                        "copy/bin/dot8 print in --table literary --cells 99 --indent 0 --no-page-numbers --output out.txt"
                                .split(" "))
                .finish()
                .succeeded();

        assertThat(read("out.txt")).isEqualTo(outside.replace(' ', '⠀') + "\f");
    }

    @Test
    void readyBrailleIsNeverTranslatedOrCut() throws Exception {
        write("wide", "ab3" + "=".repeat(37));

        assertThat(print("wide --format brf --paper a4 --output out.txt").failed(1))
                .contains("40 cells", "9 too few");
        assertThat(dot8.file("out.txt")).doesNotExist();
        assertThat(print("wide --format brf --table literary --output out.txt").err())
                .contains("cells too many: 9");
        assertThat(read("out.txt")).isEqualTo("⠁⠃⠒" + "⠿".repeat(37) + "\n\f");
    }

    @Test
    void thePreviewHasTrueSizeDotsWithTheirLetters() throws Exception {
        write("in", "Ёж");

        print("in --no-page-numbers --output out.pdf").succeeded();

        assertThat(dot8.startTool("pdftotext", "out.pdf", "-").finish().succeeded())
                .isEqualToIgnoringWhitespace("Ёж");
        // Ten pixels to the millimetre.
        dot8.startTool("pdftoppm", "-r", "254", "-png", "-singlefile", "out.pdf", "page")
                .finish()
                .succeeded();
        // Dots 167, then 245 one cell further on.
        assertThat(PreviewDots.in(dot8.file("page.png")))
                .containsExactly("0.0 0.0", "8.5 0.0", "6.0 2.5", "8.5 2.5", "2.5 5.0", "0.0 7.5");
    }

    @Test
    void oversizedInputIsRefusedUnderASmallHeap() throws Exception {
        Samples.zip(dot8.file("packed"), Map.of("word/document.xml", "<document>" + " ".repeat(65 << 20)));
        try (var sparse = new RandomAccessFile(dot8.file("large").toFile(), "rw")) {
            sparse.setLength(1L << 32);
        }
        dot8.with(Map.of("DOT8_JAVA_OPTS", "-Xmx32m"));

        for (String file : List.of("packed", "large", "/dev/zero")) {
            assertThat(print(file + " --output out.txt").failed(1)).contains(file, "larger than 64 MiB");
        }
    }

    @Test
    void mistakesGetOneSentenceAndLeaveNoFile() throws Exception {
        write("in.txt", "текст");
        write("empty", " \n");

        assertThat(print("in.txt --output in.txt").failed(1)).contains("also an input");
        assertThat(print("in.txt missing --output out.pef").failed(1)).contains("missing");
        assertThat(print("empty --output out.pef").failed(1)).contains("no text");
        assertThat(print("in.txt --pages 2 --output out.pef").failed(1)).contains("last page is 1");
        assertThat(print("in.txt --pages 3-1 --output out.pef").failed(2)).contains("1-3,7");
        assertThat(print("in.txt --table louis:none --output out.pef").failed(1))
                .contains("no table");
        try (var files = Files.list(dot8.file(""))) {
            assertThat(files).noneMatch(file -> file.getFileName().toString().matches("out.*|\\.dot8-.*"));
        }
        assertThat(read("in.txt")).isEqualTo("текст");
    }

    @Test
    void aVolumeLeftFromALongerPrintIsNamedAndKept() throws Exception {
        write("in", "А\fБ\fВ");
        assertThat(print("in --volume-sheets 1 --output out.txt").err()).doesNotContain("earlier print");

        assertThat(print("in --volume-sheets 2 --output out.txt").err())
                .contains("out-3.txt is left from an earlier print");
        assertThat(dot8.file("out-3.txt")).exists();
    }

    private Program.Result print(String arguments) throws Exception {
        return dot8.run(("print " + arguments).split(" "));
    }

    private static String page(String... lines) {
        var page = new StringBuilder();
        Stream.of(lines).forEach(line -> page.append(cells(line)).append('\n'));
        return page + "\f";
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(dot8.file(name), text);
    }

    private String read(String name) throws IOException {
        return Files.readString(dot8.file(name));
    }
}
