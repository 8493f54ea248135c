package org.dot8.adapters.embosser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dot8.adapters.platform.linux.LinuxDevices;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.device.Transport;
import org.dot8.core.embosser.Embosser;
import org.dot8.core.embosser.EmbosserModel;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.embosser.Stage;
import org.dot8.core.embosser.TestPage;
import org.dot8.core.page.BrailleDocument;
import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;
import org.dot8.pages.Page;
import org.dot8.tables.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Expected bytes follow the makers' command sets, in caret notation: {@code ^[} is ESC and {@code ^L} a form feed. */
class EmbossersTest {
    private static final Paper LETTER = new Paper(215.9, 279.4);
    private static final PageFormat SIX_DOTS = new PageFormat(30, 25, false, false);
    private static final PageFormat DUPLEX = new PageFormat(30, 25, false, true);
    private static final PageFormat EIGHT_DOTS = new PageFormat(30, 22, true, false);

    /** Braille ASCII for the cells 0 to 63, as glibc's BRF character map has it. */
    private static final List<String> ALL_64 =
            List.of(" A1B'K2L@CIF/MSP", "\"E3H9O6R^DJG>NTQ", ",*5<-U8V.%[$+X!&", ";:4\\0Z7(_?W]#Y)=");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            index-v5 | ^[DBT0,TD0,LS50,DP2,MC1,PN0,CH30,LP25,BI0,TM0;A^M^JB^L^L^Z
            index-v4 | ^[DBT0,TD0,LS50,DP2,MC1,PN0,CH30,LP25,BI0,TM0;A^M^JB^L^L^Z
            index-v3 | ^[DBT0,TD0,LS4,DP2,MC1,PN0,PW216,PL279,BI0,TM0;A^M^JB^L^L^Z
            index-v3?model=basic-d | ^[DBT0,TD0,LS4,DP2,MC1,PN0,PW83,PL110,BI0,TM0;A^M^JB^L^L^Z
            index-v3?header=off | A^M^JB^L^L^Z
            index-v2 | ^[^O^B0,0,0,0,x,x,x,x,x,07,0,0,0,0,4,1,0,0,x,0,0,x,x,x,x,x,x,0,1,x,x,x,x,x,x,x,x,x,x,x,^[^OA^M^JB^L^L^Z
            enabling | ^[A@@^[K@^[W@^[i@^[s@^[LA^[R^^[TK^[QYA^M^JB^L^M^J^L
            enabling?model=trident&page-length=off | ^[A@@^[K@^[W@^[i@^[s@^[LA^[R^^[QYA^M^JB^L^M^J^L^Z
            braillo | ^[S1^[J0^[N0^[R0^[A22^[B30^[C1^[H0A^M^JB^L^M^J^L
            braillo?model=270 | ^[E^[A^[6^[^^9^[^_3^[S1^[Q0A^M^JB^L^M^J^L
            braillo?model=firmware-1 | ^[E^[A^[6^[^^2^[^_3A^M^JB^L^M^J^L
            viewplus | ^[@^[W@^[F@^[IA^[AAA^M^JB^L^M^J^L
            generic | A^M^JB^L^M^J^L
            generic?case=lower&eol=lf&sub=on | a^Jb^L^J^L^Z
            """)
    void opensAJobAndFillsItsSheet(String spec, String expected) throws IOException {
        assertThat(carets(bytes(spec, document(DUPLEX, page("1", "12")), 1))).isEqualTo(expected);
    }

    static Stream<String> models() {
        return ModelEntry.all().stream()
                .filter(entry -> !entry.driver().equals(FarEmbosser.DRIVER))
                .map(entry -> entry.driver() + "?model=" + entry.id());
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyModelGetsEachSixDotCellAsBrailleAscii(String spec) throws IOException {
        String job = bytes(spec, TestPage.of(SIX_DOTS), 1).replace("\r", "");

        assertThat(job).contains("A1'@\",\n\n" + String.join("\n", ALL_64) + "\f");
    }

    @ParameterizedTest
    @MethodSource("models")
    void theManualListsEveryModel(String spec) throws IOException {
        ModelEntry entry = ModelEntry.of(DeviceSpec.parse(spec));
        EmbosserModel model = entry.model();

        assertThat(Files.readAllLines(Path.of("../docs/embossers.md")))
                .contains("| `%s` | `%s` | %s | %d | %d | %d |"
                        .formatted(
                                entry.driver(),
                                entry.id(),
                                model.name(),
                                model.cells(),
                                model.lines(),
                                model.interpoint() ? 2 : 1));
    }

    @ParameterizedTest
    @CsvSource({"index-v2", "index-v3", "index-v5", "enabling", "braillo", "viewplus", "generic"})
    void twoCopiesOfThreePagesTakeFourSheets(String spec) throws IOException {
        String job = bytes(spec, document(DUPLEX, page("123456"), page("3456"), page("1246")), 2);

        assertThat(job.replaceAll("[^=#$\f]", "")).isEqualTo("=\f#\f$\f\f=\f#\f$\f\f");
    }

    @Test
    void indexTakesEightDotsColumnByColumn() throws IOException {
        String job = bytes("index-v5", document(EIGHT_DOTS, page("1 2 3 4 5 6 7 8", "", "0 12345678")), 1);

        assertThat(job)
                .isEqualTo("\033DBT6,TD0,LS50,DP1,MC1,PN0,CH30,LP22,BI0,TM0;"
                        + "\033\\\010\000\001\002\004\020\040\100\010\200\r\n\r\n\033\\\002\000\000\377\f\032");
    }

    @Test
    void anIndexJobNeverFillsItsLastUsbPacket() throws IOException {
        for (int cells = 1; cells <= 30; cells++) {
            String job = bytes("index-v4", document(SIX_DOTS, page("1 ".repeat(cells))), 1);

            assertThat(job.length() % 64).isNotZero();
            assertThat(job).endsWith("\032");
        }
    }

    @Test
    void recoveryEndsAnIndexJobThatWasCutAnywhere(@TempDir Path folder) throws IOException {
        var widest = new PageFormat(49, 22, true, false);
        String job = bytes("index-v5", document(widest, page("1257 ".repeat(49))), 1);
        for (int cut = 0; cut < job.length(); cut++) {
            Path device = folder.resolve("cut-" + cut);
            Embosser embosser = Embossers.of(DeviceSpec.parse("index-v5@file:" + device), new LinuxDevices());
            try (Transport link = embosser.port().open()) {
                embosser.driver().recover(cut <= job.indexOf(';') ? Stage.HEADER : Stage.BACK, link);
            }

            assertThat(endsBetweenJobs(job.substring(0, cut) + Files.readString(device, ISO_8859_1)))
                    .as("cut at %d", cut)
                    .isTrue();
        }
    }

    /** Follows an Index stream as the firmware would, and tells whether its last byte is a SUB outside any command. */
    private static boolean endsBetweenJobs(String stream) {
        int at = 0;
        while (at < stream.length() - 1) {
            if (stream.startsWith("\033D", at)) {
                at = stream.indexOf(';', at) < 0 ? stream.length() : stream.indexOf(';', at) + 1;
            } else if (stream.startsWith("\033\\", at)) {
                at += 4 + stream.charAt(at + 2) + 256 * stream.charAt(at + 3);
            } else {
                at += stream.charAt(at) == '\033' ? 2 : 1;
            }
        }
        return stream.startsWith("\032", at);
    }

    @ParameterizedTest
    @CsvSource({
        "index-v3, six dots only",
        "index-v2, six dots only",
        "enabling, six dots only",
        "braillo, six dots only",
        "viewplus, six dots only",
        "generic, six dots only",
        "index-v5@serial:/dev/ttyS0?flow=xonxoff, XON/XOFF",
        "index-v5@serial:/dev/ttyS0?bits=7, Seven data bits",
    })
    void refusesEightDotsWhereTheyWouldNotArrive(String spec, String reason) throws IOException {
        assertThat(bytes(spec, TestPage.of(SIX_DOTS), 1)).doesNotContain("\021", "\023");
        assertThatThrownBy(() -> bytes(spec, TestPage.of(EIGHT_DOTS), 1)).hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "index-v9, no embosser driver",
        "index-v5?model=nope, basic-d",
        "index-v5@tcp:printer?baud=9600, baud",
        "index-v5@tcp:printer:70000, not a network address",
        "index-v5@file:/dev/ttyS0, write serial:",
        "index-v5@usb, lacks a usable address",
        "index-v5?model=romeo-60, one side only",
        "index-v5?model=braillebox&firmware-table=0, firmware-table",
    })
    void namesWhatIsWrong(String spec, String reason) {
        assertThatThrownBy(() -> bytes(spec, TestPage.of(DUPLEX), 1)).hasMessageContaining(reason);
    }

    private static Page page(String... dots) {
        var lines = new ArrayList<Cells>();
        for (String line : dots) {
            lines.add(line.isEmpty() ? Cells.EMPTY : Cells.fromDots(line.strip()));
        }
        return new Page(lines);
    }

    private static BrailleDocument document(PageFormat format, Page... pages) {
        return new BrailleDocument(format, List.of(pages));
    }

    private static String bytes(String spec, BrailleDocument document, int copies) throws IOException {
        Embosser embosser = Embossers.of(DeviceSpec.parse(spec), new LinuxDevices());
        PrintJob job = PrintJob.of(document, LETTER, copies);
        embosser.check(job.ticket());
        return new String(embosser.driver().bytes(job), ISO_8859_1);
    }

    private static String carets(String bytes) {
        var text = new StringBuilder();
        bytes.chars().forEach(c -> text.append(c < ' ' ? "^" + (char) (c + '@') : String.valueOf((char) c)));
        return text.toString();
    }
}
