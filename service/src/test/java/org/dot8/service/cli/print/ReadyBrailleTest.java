package org.dot8.service.cli.print;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.dot8.core.layout.Fitting;
import org.dot8.core.layout.Margins;
import org.dot8.core.page.PageFormat;
import org.dot8.documents.Readings;
import org.dot8.tables.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadyBrailleTest {
    private static final PageFormat SMALL = new PageFormat(4, 2, false, false);

    private final Readings read = new Readings();

    @TempDir
    Path folder;

    /** Braille taken for text: https://subscribe.ru/archive/home.help.sphome/thread/3658563 */
    @Test
    void brfNamesCellsAndNotLetters() throws Exception {
        assertThat(brf("AB3")).containsExactly("1 12 25");
    }

    /** BRF dialects: https://github.com/liblouis/liblouis/pull/1586 */
    @Test
    void bothCasesOfBrfAreRead() throws Exception {
        assertThat(brf("[\\]^\n{|}~")).containsExactly("246 1256 12456 45|246 1256 12456 45");
        assertThat(brf("a\u00A0\u00C2\u00A0`")).containsExactly("1 0 0 4");
    }

    /** Form feed mishandled: https://github.com/Bristol-Braille/canute-ui/issues/163 */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "A\r\nB\r\n\fC\r\nD\r\n\fE\r\nF\r\n\f",
                "A\nB\fC\nD\fE\nF\f\u001A",
                "A\nB\n\fC\nD\n\fE\nF",
                "A\r\nB\r\n\f\r\nC\r\nD\r\n\f\r\nE\r\nF\r\n\f\r\n",
                "A\nB\nC\nD\nE\nF\n\n"
            })
    void threeFullPagesAreThreePages(String file) throws Exception {
        assertThat(brf(file)).containsExactly("1|12", "14|145", "15|124");
    }

    @Test
    void blankPagesAndBlankFirstLinesStay() throws Exception {
        assertThat(brf("A\n\f\f\nB\n\f")).containsExactly("1", "", "|12");
    }

    @Test
    void whatDoesNotFitIsRefusedWithTheAmount() throws Exception {
        assertThatThrownBy(() -> brf("A\fA\nABCDEFG")).hasMessageContainingAll("Page 2, line 2", "3 too few");
        assertThatThrownBy(() -> brf("A\nB\nC\f")).hasMessageContainingAll("needs 3 lines", "1 too few");
        assertThat(brf("ABCD   \n\n\n\f")).containsExactly("1 12 14 145|");
    }

    @Test
    void aByteOfANationalTableIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> brf("A\nBC\u00E0")).hasMessageContaining("line 2, column 3");
    }

    @Test
    void unicodeBrailleIsKnownByItsContent() throws Exception {
        Path file = Files.writeString(folder.resolve("cells.txt"), "\uFEFF⠁ ⠃\r\n\f⠉⡁");
        assertThat(pages(file, new PageFormat(4, 2, true, false))).containsExactly("1 0 12", "14 17");
        assertThatThrownBy(() -> pages(file, SMALL)).hasMessageContaining("Page 2, line 1, column 2");
    }

    @Test
    void pefKeepsItsSectionsGapsAndSides() throws Exception {
        Path file = Files.writeString(folder.resolve("book"), """
                <pef version="2008-1" xmlns="http://www.daisy.org/ns/2008/pef" xmlns:x="urn:x"><body>
                <volume cols="4" rows="3" rowgap="0" duplex="true">
                <section><page><x:own>text<row>⠁</row></x:own><row>⠃</row></page></section>
                <section rowgap="4"><page><row>⠉</row><row>⠙</row></page><page/></section>
                </volume></body></pef>""");
        assertThat(pages(file, new PageFormat(4, 3, false, true))).containsExactly("1|12", "14||145", "");
        assertThat(read.braille(file).sections()).hasSize(2);
        assertThat(read.braille(file).duplex()).isTrue();
        assertThat(read.remarks).isEmpty();
    }

    private List<String> brf(String bytes) throws IOException {
        return pages(Files.writeString(folder.resolve("book.brf"), bytes, ISO_8859_1), SMALL);
    }

    private List<String> pages(Path file, PageFormat format) throws IOException {
        return Fitting.sections(read.braille(file), format, Margins.NONE).stream()
                .flatMap(List::stream)
                .map(page -> page.lines().stream().map(Cells::toDots).collect(Collectors.joining("|")))
                .toList();
    }
}
