package org.dot8.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.EntryUtils;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.dot8.manuscript.Block;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** LibreOffice and pandoc, as independent writers and readers. */
class OtherProgramsTest {
    private static final String TASK = "Сравни 2^{n+1} и (a+b)^{2}, запиши H_{2}O.";
    private static final String PRICE = "Цена 70 за *ветхий* и **новый** дом в 1905[^1] году.";
    private static final String FORMULA = "Вычисли $√{x^{2}} + {3}/{4}$ устно.";

    /** Shared, since LibreOffice takes long to make a profile. */
    @TempDir
    static Path folder;

    private final Readings read = new Readings();

    @ParameterizedTest
    @ValueSource(strings = {"odt", "docx", "doc", "rtf"})
    void aWorksheetSaysTheSameHoweverLibreOfficeSavesIt(String format) throws Exception {
        Path saved = Samples.office(Samples.copy("worksheet.fodt", folder), format);

        assertThat(read.model(saved)).startsWith(new Block.Title("Работа по алгебре", List.of()));
        assertThat(read.blocks(saved))
                .containsExactly(
                        "# Степени",
                        TASK,
                        PRICE,
                        // LibreOffice loses the numbers of a list in a note when it writes RTF.
                        "[^1]: Проверь по шагам: ¶ 1) сложи; ¶ 2) вычти."
                                .replaceAll(format.equals("rtf") ? "\\d\\) " : "^$", ""),
                        "## Задания",
                        "IV. Прочитай.",
                        "  a) вслух",
                        "  b) про себя",
                        "V. Перескажи.",
                        "IX. Выучи.",
                        "Прочитай правило.",
                        "На ноль не дели.",
                        "¦День¦Урок¦Кабинет¦",
                        "¦Среда@1x2¦Химия[^2]¦12¦",
                        "¦Пение¦7¦",
                        "¦Собрание@2x1¦3¦",
                        "[^2]: Нужен халат.",
                        FORMULA,
                        // In DOC it gives a picture no description.
                        format.equals("doc") ? "Рассмотри ![рисунок] снова." : "Рассмотри ![Круг] снова.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"odt", "docx", "doc", "rtf"})
    void aTabThatIsFilledWithALineIsAGap(String format) throws Exception {
        assertThat(read.blocks(Samples.office(Samples.copy("gaps.fodt", folder), format)))
                .map(line -> line.replaceAll("\\s+", " ").strip())
                .containsExactly("Имя ___ класс 5 балл ___", "Глава 1", "1. 5 + ___ = 8", "Конец");
    }

    @Test
    void aFormulaOfTheOldEditorIsReadInDocxAndRtfToo() throws Exception {
        var object = new ByteArrayOutputStream();
        try (var doc = new POIFSFileSystem(Samples.office(Samples.copy("worksheet.fodt", folder), "doc")
                        .toFile());
                var alone = new POIFSFileSystem()) {
            var pool = (DirectoryNode) doc.getRoot().getEntry("ObjectPool");
            EntryUtils.copyNodes((DirectoryNode) pool.iterator().next(), alone.getRoot());
            alone.writeFilesystem(object);
        }
        Path rtf = Files.writeString(
                folder.resolve("old.rtf"),
                "{\\rtf1{\\object{\\*\\objclass Equation.3}{\\*\\objdata 0105"
                        + HexFormat.of().formatHex(object.toByteArray()) + "}}}");
        Path docx = Samples.zip(
                folder.resolve("old.docx"),
                Map.of(
                        "word/document.xml",
                                "<document><p><r><object><OLEObject ProgID='Equation.3' id='a'/></object></r></p></document>",
                        "word/_rels/document.xml.rels",
                                "<Relationships><Relationship Id='a' Target='a.bin'/></Relationships>"));
        try (FileSystem parts = FileSystems.newFileSystem(docx)) {
            Files.write(parts.getPath("word/a.bin"), object.toByteArray());
        }

        assertThat(read.blocks(rtf)).containsExactly("$√{x^{2}} + {3}/{4}$").isEqualTo(read.blocks(docx));
    }

    @Test
    void itsPdfKeepsIndicesNotesColumnsAndFractions() throws Exception {
        List<String> blocks = read.blocks(Samples.office(Samples.copy("worksheet.fodt", folder), "pdf"));

        assertThat(String.join(" ", blocks)).contains(TASK, PRICE);
        assertThat(blocks)
                .containsSubsequence(
                        "# Степени",
                        "## Задания",
                        "¦День¦Урок¦Кабинет¦",
                        "¦¦Пение¦7¦",
                        "[^2]: Нужен халат.",
                        FORMULA,
                        "![рисунок]");
        assertThat(read.remarks).anyMatch(remark -> remark.contains("formulas are guessed from their drawing: 1;"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"top", "middle"})
    void theCellsOfItsPdfMayBeCloseAndHaveSeveralLines(String alignment) throws Exception {
        Path page = Files.writeString(folder.resolve("table.html"), """
                <!doctype html><meta charset=utf-8><table width=300 border=1 cellpadding=4>
                <tr><td>Имя и<br>фамилия<td>Предмет<td>Балл
                <tr><td>Оля<td>Русский язык<br>и родная<br>литература<td>5
                <tr><td>Ян<td><td>не был<br>на уроке
                </table><p>Конец.""".replace("<td", "<td valign=" + alignment));

        assertThat(read.blocks(Samples.office(page, "pdf")))
                .containsExactly(
                        "¦Имя и фамилия¦Предмет¦Балл¦",
                        "¦Оля¦Русский язык и родная литература¦5¦",
                        "¦Ян¦¦не был на уроке¦",
                        "Конец.");
    }

    /** Pandoc writes Word's formulas and MathML from the TeX that the Markdown reader takes itself. */
    @ParameterizedTest
    @ValueSource(strings = {"markdown", "docx", "odt"})
    void everyNotationGivesOneTree(String format) throws Exception {
        Path source = Files.writeString(folder.resolve("formulas.md"), """
                $\\frac{x+1}{y-2} \\le 0{,}5$

                $(a+b)^2 \\cdot \\sqrt[3]{x_1^2}$

                $\\sin\\alpha = |x|$

                $\\angle A = 90^\\circ$

                $\\begin{cases}x=1\\\\y=2\\end{cases}$

                $3 + \\boxed{\\phantom{0}} = \\boxed{5} - \\square$
                """);

        assertThat(read.blocks(format.equals("markdown") ? source : Samples.pandoc(source, folder, format)))
                .containsExactly(
                        "${x + 1}/{y − 2} ≤ 0,5$",
                        "$\\(a + b\\)^{2} ⋅ {3}√{x_{1}^{2}}$",
                        "$\\sin α = \\|x\\|$",
                        "$∠ A = 90 °$",
                        "$\\{x = 1 ¶ y = 2\\$",
                        "$3 + □ = 5 − □$");
    }

    @Test
    void aChapterHasTheWordsThatLibreOfficeAndPandocRead() throws Exception {
        String chapter = Files.readString(Samples.FAQ.resolve("ru/pkg-basics.ru.html"));
        Path page = Files.writeString(
                folder.resolve("chapter.html"), chapter.replaceAll("(?s)<head>.*</head>|<(img|hr)[^>]*>", ""));
        Path docx = Files.move(Samples.pandoc(page, folder, "docx"), folder.resolve("chapter.docx"));
        Path doc = Samples.office(docx, "doc");
        Path markdown = Files.move(Samples.pandoc(page, folder, "gfm"), folder.resolve("chapter.md"));

        List<String> byOffice = words(Files.readString(Samples.office(docx, "txt:Text (encoded):UTF8")));
        assertThat(byOffice).hasSizeGreaterThan(1000);
        assertThat(words(String.join(" ", read.blocks(docx)))).isEqualTo(byOffice);
        assertThat(words(String.join(" ", read.blocks(doc)))).isEqualTo(byOffice);
        String byPandoc = Files.readString(Samples.pandoc(markdown, folder, "html"))
                .replaceAll("(?s)<head>.*</head>|<[^>]*>", "");
        assertThat(words(String.join(" ", read.blocks(markdown)))).isEqualTo(words(byPandoc));
    }

    private static List<String> words(String text) {
        return Pattern.compile("[А-Яа-яЁё]+")
                .matcher(text.replace("*", ""))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
