package org.dot8.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What word processors and web pages do that pandoc does not. */
class MarkupTest {
    private final Readings read = new Readings();

    @TempDir
    Path folder;

    @Test
    void docxShowsWhatWordWouldPrint() throws Exception {
        String body = """
                <document><body><p><r><t>Было </t></r><del><r><delText>старое</delText></r></del>
                <ins><r><t>новое</t></r></ins><r><rPr><vanish/></rPr><t>скрытое</t></r>
                <r><instrText>PAGE</instrText><commentReference/></r><oMath><r><t>x</t></r></oMath>
                <r><AlternateContent>
                <Choice><drawing><txbxContent><p><r><t>В рамке</t></r></p></txbxContent></drawing></Choice>
                <Fallback><pict><txbxContent><p><r><t>В рамке</t></r></p></txbxContent></pict></Fallback>
                </AlternateContent><t>.</t></r></p>
                <p><pPr><pStyle val="own"/></pPr><r><t>Глава</t></r></p></body></document>""";
        String styles = """
                <styles><style styleId="1"><name val="heading 1"/></style>
                <style styleId="own"><name val="Моя глава"/><basedOn val="1"/></style></styles>""";

        assertThat(zipped(Map.of("word/document.xml", body, "word/styles.xml", styles)))
                .containsExactly("Было новое$x$.", "В рамке", "# Глава");
        assertThat(String.join(" ", read.remarks)).contains("comments left out: 1");
    }

    @Test
    void docxListsCountOnAndStartAgainAsInWord() throws Exception {
        String numbering = """
                <numbering><abstractNum abstractNumId="7">
                <lvl ilvl="0"><start val="4"/><numFmt val="upperRoman"/><lvlText val="%1."/></lvl>
                <lvl ilvl="1"><start val="1"/><numFmt val="russianLower"/><lvlText val="%1-%2)"/></lvl></abstractNum>
                <num numId="1"><abstractNumId val="7"/></num>
                <num numId="2"><abstractNumId val="7"/><lvlOverride ilvl="0"><startOverride val="1"/></lvlOverride></num>
                </numbering>""";
        var body = new StringBuilder("<document>");
        for (String item : List.of("10", "11", "11", "10", "11", "20", "10")) {
            body.append("<p><pPr><numPr><numId val='%c'/><ilvl val='%c'/></numPr></pPr><r><t>х</t></r></p>"
                    .formatted(item.charAt(0), item.charAt(1)));
        }

        assertThat(zipped(Map.of("word/document.xml", body + "</document>", "word/numbering.xml", numbering)))
                .containsExactly("IV. х", "  IV-а) х", "  IV-б) х", "V. х", "  V-а) х", "I. х", "II. х");
    }

    @Test
    void flatOdtNumbersItsHeadingsAndContinuesItsLists() throws Exception {
        assertThat(written("UTF-8", """
                        <document xmlns="urn:oasis:names:tc:opendocument:xmlns:office:1.0"><styles>
                        <outline-style><outline-level-style level="1" num-format="1" num-prefix="Глава "/></outline-style>
                        <list-style name="L"><list-level-style-number level="1" num-format="a" num-suffix=")"/></list-style>
                        </styles><body><text><tracked-changes><p>старое</p></tracked-changes>
                        <h outline-level="1">Буря</h><list style-name="L"><list-item><p>раз</p></list-item></list>
                        <p>а<s/>б<annotation><p>зачем?</p></annotation></p>
                        <list style-name="L" continue-numbering="true"><list-item><p>два</p></list-item></list>
                        </text></body></document>""")).containsExactly("# Глава 1 Буря", "a) раз", "а б", "b) два");
    }

    @Test
    void rtfFollowsTheCodePageOfEachFont() throws Exception {
        assertThat(written("US-ASCII", """
                        {\\rtf1\\ansi\\ansicpg1252{\\fonttbl{\\f0\\fcharset0 Arial;}{\\f1\\fcharset204 Arial Cyr;}}
                        {\\stylesheet{\\s1 heading 1;}}{\\info{\\title No}}{\\header No}{\\*\\unknown No}
                        \\pard\\s1\\f1 \\'c4\\'e0\\par\\pard\\f0 caf\\'e9 {\\uc2\\u1078\\'3f\\'3f}\\u1091?{\\v No}
                        {\\field{\\*\\fldinst No}{\\fldrslt  \\{1\\}}}{\\pict\\bin2 }}}\\par
                        {\\listtext 1.\\tab}one\\par}""")).containsExactly("# Да", "café жу {1}![рисунок]", "1. one");
    }

    @Test
    void htmlShowsWhatABrowserWould() throws Exception {
        assertThat(written("UTF-8", """
                        <!DOCTYPE html><title/><script>no()</script><p hidden>нет<p style="display:none">нет
                        <p>раз<b>два</b> <q>три</q> &laquo;<img src=x alt=кот>
                        <ol start=3 type=i><li>а<ul><li>б</ul>в<li value=9>г</ol><pre>x\ny</pre>"""))
                .containsExactly("раз**два** «три» «![кот]", "iii. а", "  • б", "в", "ix. г", "> x", "> y");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, windows-1251", "koi8-r, koi8-r", "windows-1251, UTF-8", "utf-8, UTF-16"})
    void aBookIsReadInTheCodeThatItReallyHas(String declared, String real) throws Exception {
        String book = "\n<?xml version='1.0' encoding='" + declared
                + "'?><FictionBook><body><p>Ёж&nbsp;и&#32;уж</p></body><binary>AAAA</binary></FictionBook>";
        assertThat(written(real, book)).containsExactly("Ёж и уж");
        assertThat(written(real, "<html><meta charset=" + declared + "><p>Ёж и уж"))
                .containsExactly("Ёж и уж");
    }

    @Test
    void aZippedBookMayHaveARussianNameAndCompany() throws Exception {
        Path file = folder.resolve("book");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file), Charset.forName("IBM866"))) {
            zip.putNextEntry(new ZipEntry("readme.txt"));
            zip.putNextEntry(new ZipEntry("Книга.fb2"));
            zip.write("<FictionBook><body><p>Ёж</p></body></FictionBook>".getBytes(UTF_8));
        }
        assertThat(read.blocks(file)).containsExactly("Ёж");
    }

    @Test
    void epubFollowsItsSpine() throws Exception {
        String index = """
                <package><manifest><item id="a" href="a.html"/><item id="b" href="../%D1%8F%20+.html"/></manifest>
                <spine><itemref idref="b"/><itemref idref="a"/></spine></package>""";
        assertThat(zipped(Map.of(
                        "META-INF/container.xml", "<container><rootfile full-path='text/index.opf'/></container>",
                        "text/index.opf", index,
                        "text/a.html", "<html><head><title/></head><body><p>два</p></body></html>",
                        "я +.html", "<html><body>раз</body></html>")))
                .containsExactly("раз", "два");
    }

    @Test
    void aBookOfManyLongAndShortChaptersKeepsTheirOrder() throws Exception {
        var parts = new HashMap<String, String>();
        var index = new StringBuilder("<package><spine>");
        var expected = new ArrayList<String>();
        for (int number = 0; number < 30; number++) {
            String padding = number % 10 == 3 ? " ".repeat(1 << 20) : "";
            parts.put("c" + number, "<html><body>" + padding + "Глава " + number + "</body></html>");
            index.append("<itemref idref='c" + number + "'/>");
            expected.add("Глава " + number);
        }
        parts.put("META-INF/container.xml", "<container><rootfile full-path='index.opf'/></container>");
        parts.put("index.opf", index + "</spine></package>");

        assertThat(zipped(parts)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\n", "\r"})
    void aSavedPageIsReadWhateverEndsItsLines(String end) throws Exception {
        String saved = Files.readString(Samples.copy("schoolwork/page.mht", folder));

        assertThat(written("UTF-8", saved.replaceAll("\\R", end)))
                .containsExactly("# Объявление", "Библиотека закрыта до среды.");
    }

    @Test
    void writersOverlineSaysWhereARootEnds() throws Exception {
        String content = """
                <document-content><automatic-styles><style name="bar" family="text">
                <text-properties text-overline-style="solid"/></style></automatic-styles>
                <body><text><p>√<span style-name="bar">9+7</span>+1</p></text></body></document-content>""";

        assertThat(zipped(Map.of("mimetype", "application/vnd.oasis.opendocument.text", "content.xml", content)))
                .containsExactly("$√{9 + 7}$+1");
    }

    @Test
    void textThatOnlyMentionsMarkupStaysText() throws Exception {
        assertThat(written("UTF-8", "<Ёж> пишет <p> и {\\rtf")).containsExactly("<Ёж> пишет <p> и {\\rtf");
    }

    @Test
    void aListItemBelowTheNinthLevelIsSetAsTheNinth() throws Exception {
        String ninth = "  ".repeat(8) + "• x";
        assertThat(written(
                        "US-ASCII",
                        "{\\rtf1{\\listtext\\bullet\\tab}\\ilvl8 x\\par{\\listtext\\bullet\\tab}\\ilvl9 x\\par}"))
                .containsExactly(ninth, ninth);

        String item = "<p><pPr><numPr><numId val='1'/><ilvl val='%d'/></numPr></pPr><r><t>x</t></r></p>";
        assertThat(
                        zipped(
                                Map.of(
                                        "word/document.xml",
                                        "<document>" + item.formatted(8) + item.formatted(9) + "</document>",
                                        "word/numbering.xml",
                                        "<numbering><abstractNum abstractNumId='1'/><num numId='1'><abstractNumId val='1'/></num></numbering>")))
                .containsExactly(ninth, ninth);
    }

    private List<String> written(String code, String content) throws IOException {
        return read.blocks(Files.writeString(folder.resolve("document"), content, Charset.forName(code)));
    }

    private List<String> zipped(Map<String, String> parts) throws IOException {
        return read.blocks(Samples.zip(folder.resolve("document"), parts));
    }
}
