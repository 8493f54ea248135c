package org.dot8.service.cli.translate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dot8.export.BrlttyTable;
import org.dot8.export.LiblouisTable;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The real liblouis and BRLTTY read what is exported, and must agree with dot8. */
class ExportIT {
    private static final String OWN = "Моя %(x)s, \"1\".table";
    /** liblouis takes these for the end of a line or of the text. */
    private static final String LINE_ENDS = "\0\n\r";

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    static Stream<String> tables() {
        return Stream.concat(BrailleTable.builtInNames().stream(), Stream.of(OWN));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void liblouisShowsAndTypesAsWeDo(String name) throws Exception {
        BrailleTable table = load(name);
        Files.writeString(dot8.file("t.utb"), LiblouisTable.of(table));

        List<String> texts = new ArrayList<>(characters(table));
        texts.addAll(texts.stream()
                .map(text -> Normalizer.normalize(text, Normalizer.Form.NFD))
                .toList());
        texts.addAll(List.of("中", "😉", "2²⁰", "м² м³5", "SO₄²⁻"));
        var random = new Random(50916);
        String alphabet = "ая x12.⁰⁴²³⁺⁻ⁿ₂₊ₙ½¾πѣ";
        for (int round = 0; round < 2000; round++) {
            texts.add(random.ints(8, 0, alphabet.length())
                    .mapToObj(index -> alphabet.substring(index, index + 1))
                    .collect(Collectors.joining()));
        }
        assertAgreement(
                texts,
                louis("--forward", texts),
                text -> table.translate(text).cells().toUnicode());

        List<String> typed = characters(table).stream()
                .map(text -> table.translate(text).cells())
                .filter(cells -> table.translateBack(cells).matches("[^\\p{Cc}⠀-⣿]+"))
                .map(Cells::toUnicode)
                .toList();
        assertThat(typed).hasSizeGreaterThan(1000);
        assertAgreement(typed, louis("--backward", typed), cells -> table.translateBack(Cells.fromUnicode(cells)));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void brlttyShowsAndTypesAsWeDoForAScreenReader(String name) throws Exception {
        BrailleTable table = load(name);
        String file = Files.writeString(
                        dot8.file("t.ttb"), BrlttyTable.of(table).text())
                .toString();

        // The tool passes controls and spaces through.
        List<String> texts = Stream.concat(characters(table).stream(), Stream.of("中"))
                .filter(text -> text.matches("[^\\p{Cc}\\p{Z}]"))
                .toList();
        assertAgreement(
                texts,
                tool(texts, "brltty-trtxt", "-i", file, "-o", "unicode"),
                text -> Character.toString(0x2800 + table.cellOf(text.codePointAt(0))));

        List<String> cells = IntStream.range(1, 256)
                .filter(cell -> !Character.isISOControl(table.characterOf(cell).orElse(0)))
                .mapToObj(cell -> Character.toString(0x2800 + cell))
                .toList();
        assertAgreement(
                cells,
                tool(cells, "brltty-trtxt", "-i", "unicode", "-o", file),
                cell -> table.translateBack(Cells.fromUnicode(cell)));
    }

    @Test
    void theCommandWritesTheStandardsCellsForBoth() throws Exception {
        List<String> lines = Standard.fortunes();
        List<String> cells = lines.stream().map(Standard::cells).toList();
        dot8.run("export", "--to", "liblouis", "--output", "t.utb").succeeded();
        assertThat(louis("--forward", lines)).isEqualTo(cells);

        Program.Result cut = dot8.run("export", "--table", "gost", "--to", "brltty", "--output", "t.ttb");
        assertThat(cut.failed(0)).contains("one cell");
        assertThat(tool(lines, "brltty-trtxt", "-i", dot8.file("t.ttb").toString(), "-o", "unicode"))
                .map(line -> line.replace(' ', '⠀'))
                .isEqualTo(cells);
    }

    @Test
    void aUsersFileNameStaysTextInTheAddon() throws Exception {
        load(OWN);
        dot8.run("export", "--table", OWN, "--to", "nvda", "--output", "own.nvda-addon")
                .succeeded();
        assertThat(tableNames(dot8.file("own.nvda-addon")))
                .containsExactly("Моя __x_s, _1_, eight dots (dot8)", "Моя __x_s, _1_, восемь точек (dot8)");
    }

    @Test
    void theBuildMakesAnAddonWithEveryTableAndNoCode() throws Exception {
        Path addon = Dot8.CHECKOUT.resolve("service/target/dot8-0.1.0.nvda-addon");
        assertThat(tableNames(addon))
                .hasSize(2 * BrailleTable.builtInNames().size())
                .contains("Russian, GOST R 50916, eight dots (dot8)", "Татарский, восемь точек (dot8)");
        try (var zip = new ZipFile(addon.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName)).allMatch(name -> name.matches("[\\w/-]+\\.(ini|utb)"));
        }
    }

    @Test
    void whatCannotBeExportedIsRefused() throws Exception {
        assertThat(dot8.run("export", "--table", "literary", "--to", "nvda", "--output", "a")
                        .failed(2))
                .contains("liblouis already");
        assertThat(dot8.run("export", "--to", "nvda").failed(2)).contains("--output");
        load(OWN);
        assertThat(dot8.run("export", "--table", OWN, "--to", "brltty", "--output", OWN)
                        .failed(1))
                .contains(OWN);
    }

    /** Reads both manifests with ConfigObj, as NVDA does, and opens each table that they name. */
    private List<String> tableNames(Path addon) throws Exception {
        String script = """
                import configobj, sys, zipfile
                addon = zipfile.ZipFile(sys.argv[1])
                for name in "manifest.ini", "locale/ru/manifest.ini":
                    manifest = configobj.ConfigObj(addon.open(name), encoding="utf-8")
                    assert all(isinstance(manifest[key], str) for key in manifest.scalars)
                    for file, table in manifest["brailleTables"].items():
                        addon.read("brailleTables/" + file)
                        print(table["displayName"])
                """;
        return tool(List.of(), "/usr/bin/python3", "-c", script, addon.toString());
    }

    private BrailleTable load(String name) throws IOException {
        Path own = Files.writeString(dot8.file(OWN), """
                dot8-table 1
                extends gost
                letter ѣ 345
                both ) 34568
                both @ 345678
                both ♥ 348
                both ⁰ 1468
                show 𝄞 12568
                hide U+0301
                """);
        return name.equals(OWN) ? BrailleTable.read(own) : BrailleTable.builtIn(name);
    }

    private static List<String> characters(BrailleTable table) {
        return IntStream.concat(IntStream.range(0, 0x1E000), IntStream.range(0xE0000, 0xE0200))
                .mapToObj(Character::toString)
                .filter(text -> !LINE_ENDS.contains(text)
                        && table.translate(text).unknownOffsets().isEmpty())
                .toList();
    }

    private List<String> louis(String direction, List<String> lines) throws Exception {
        List<String> escaped =
                lines.stream().map(line -> line.replace("\\", "\\\\")).toList();
        return tool(escaped, "lou_translate", direction, "unicode.dis," + dot8.file("t.utb"));
    }

    private List<String> tool(List<String> lines, String... command) throws Exception {
        byte[] input = lines.stream()
                .map(line -> line + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
        Program.Result result = dot8.with(Map.of("LC_ALL", "C.UTF-8"))
                .startTool(command)
                .send(input)
                .finish();
        assertThat(result.err()).isEmpty();
        return result.succeeded().lines().toList();
    }

    private static void assertAgreement(List<String> inputs, List<String> theirs, UnaryOperator<String> ours) {
        assertThat(theirs.size()).isEqualTo(inputs.size());
        assertThat(IntStream.range(0, inputs.size())
                        .filter(i -> !theirs.get(i).equals(ours.apply(inputs.get(i))))
                        .mapToObj(i -> inputs.get(i) + " gives " + theirs.get(i) + ", not " + ours.apply(inputs.get(i)))
                        .limit(10))
                .isEmpty();
    }
}
