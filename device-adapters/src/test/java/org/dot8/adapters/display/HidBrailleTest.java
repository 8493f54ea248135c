package org.dot8.adapters.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dot8.adapters.display.hidbraille.HidBraille;
import org.dot8.adapters.transport.hid.ReportDescriptor;
import org.dot8.adapters.transport.hid.ReportDescriptor.Kind;
import org.dot8.core.display.DisplaySize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Standard HID Braille against the layouts that the descriptors' own comments state. */
class HidBrailleTest {
    private static final String ROW_OF_80 = "0541 0901 a101 0902 a102 8501 7508 0903 9550 9102 8502 0905 9501 %s c0 c0";

    static Stream<String> descriptors() {
        return Stream.of("plain-40", "awkward-14", "ereader-like-20", "multirow-8x32")
                .map(HidBrailleTest::composed);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("descriptors")
    void knowsTheLengthOfEachReport(String file) {
        ReportDescriptor descriptor = Specimen.described(file).descriptor();

        assertThat(stated(file, "(\\w+) report (\\w\\w): (\\d+) bytes"))
                .isNotEmpty()
                .allSatisfy(report -> assertThat(descriptor.length(
                                Kind.valueOf(report.group(1).toUpperCase(Locale.ROOT)), hex(report.group(2))))
                        .isEqualTo(Integer.parseInt(report.group(3))));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("descriptors")
    void writesEachRowInItsPlace(String file) throws IOException {
        List<MatchResult> rows = stated(file, "row (\\d): (\\d+) cells, report (\\w\\w), from bit (\\d+)");
        int width = Integer.parseInt(rows.get(0).group(2));
        Bench bench = bench(file);
        assertThat(bench.size()).isEqualTo(new DisplaySize(width, rows.size()));

        String frame =
                rows.stream().map(row -> "f" + row.group(1) + "*" + width).collect(Collectors.joining(" "));
        assertThat(bench.show(frame, rows.size()).writes())
                .isEqualTo(rows.stream()
                        .map(row -> Hex.plain("%s 00*%d f%s*%d"
                                .formatted(row.group(3), Integer.parseInt(row.group(4)) / 8, row.group(1), width)))
                        .toList());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("descriptors")
    void numbersRoutingKeysFromTheFirstBit(String file) throws IOException {
        var routing = stated(file, "routing keys: (\\d+), report (\\w\\w), bits (\\d+)")
                .get(0);
        Bench bench = bench(file);
        for (int key = 0; key < Integer.parseInt(routing.group(1)); key++) {
            assertThat(tap(bench, file, routing.group(2), Integer.parseInt(routing.group(3)) + key))
                    .containsExactly("Route" + key);
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("descriptors")
    void namesEachKey(String file) throws IOException {
        String report = stated(file, "keys in report (\\w\\w)").get(0).group(1);
        Bench bench = bench(file);

        assertThat(stated(file, "(\\w+)=(\\d+)"))
                .isNotEmpty()
                .allSatisfy(key -> assertThat(tap(bench, file, report, Integer.parseInt(key.group(2))))
                        .containsExactly(key.group(1)));
    }

    @Test
    void rewritesOnlyTheRowThatChanged() throws IOException {
        Bench bench = bench(composed("multirow-8x32"));
        bench.show("00*256", 8).writes();

        assertThat(bench.show("00*64 01 00*191", 8).writes()).containsExactly(Hex.plain("33 01 00*31"));
    }

    @Test
    void aRoutingReportReleasesNoKeyOfAnotherReport() throws IOException {
        Bench bench = bench(composed("multirow-8x32")).input("20 01 00", "40 00*32", "20 03 00", "20 00 00");

        assertThat(bench.keys()).containsExactly("Dot1+Dot2");
    }

    @Test
    void showsOnlyAsManyCellsAsAnnouncedInAFullReport() throws IOException {
        Bench bench = bench(ROW_OF_80.formatted("8102")).show("ff*80");
        assertThat(bench.writes()).containsExactly(Hex.plain("01 ff*80"));

        assertThat(bench.input("02 3c").size().columns()).isEqualTo(60);
        assertThat(bench.writes()).containsExactly(Hex.plain("01 ff*60 00*20"));
        assertThat(bench.input("02 50").size().columns()).isEqualTo(80);
    }

    @ParameterizedTest
    @CsvSource({"02 3c, 60", "02 00, 80", "02 ff, 80", "03 00, 80"})
    void takesTheCountFromAFeatureIfItIsCredible(String feature, int columns) throws IOException {
        assertThat(bench(ROW_OF_80.formatted("b102")).feature(feature).size().columns())
                .isEqualTo(columns);
    }

    @Test
    void acceptsCellsThatAreMarkedConstantAndHaveTheRowsUsage() throws IOException {
        assertThat(bench("0541 0901 a101 0902 a102 0902 7508 9514 9103 c0 c0")
                        .size()
                        .columns())
                .isEqualTo(20);
    }

    @Test
    void readsKeysFromAnArrayAndNamesButtonsByTheirSide() throws IOException {
        Bench bench = bench("0541 0901 a101 7508 0903 9514 9102 0a0d02 a102 0509 1901 2903 1501 9501 8100 c0 c0");

        assertThat(bench.input("02", "00", "09", "00").keys()).containsExactly("LeftButton2");
    }

    @ParameterizedTest
    @CsvSource({
        "0541 0901 a101 c0, declares no cells",
        "0541 0901 a101 7508 0903 9514 9102 0903 9515 9102 c0, unequal width",
        "0541 0901 a101 7508 0903 960020 9102 c0, more than 4096",
        "0541 0901 a101 0a01, malformed at byte 6",
        "0541 c0, malformed at byte 2",
        "b4, malformed at byte 0",
        "7520 97ffffff7f 8102, malformed at byte 7"
    })
    void refusesWhatCannotBeADisplay(String descriptor, String reason) {
        assertThatThrownBy(() -> bench(descriptor)).hasMessageContaining(reason);
    }

    @Test
    void takesADescriptorUpToItsLimits() throws IOException {
        String nested = "0541 0901 %s 7508 0903 9514 9102";
        assertThat(bench(nested.formatted("a101 ".repeat(32))).size().columns()).isEqualTo(20);
        assertThatThrownBy(() -> bench(nested.formatted("a101 ".repeat(33)))).hasMessageContaining("malformed");

        String withInput = "0541 0901 a101 7508 0903 9514 9102 96%s 8103 c0";
        assertThat(bench(withInput.formatted("0040")).size().columns()).isEqualTo(20);
        assertThatThrownBy(() -> bench(withInput.formatted("0140"))).hasMessageContaining("malformed");
    }

    private static List<String> tap(Bench bench, String file, String report, int bit) throws IOException {
        int length = Integer.parseInt(
                stated(file, "input report " + report + ": (\\d+)").get(0).group(1));
        String id = hex(report) == 0 ? "" : report;
        return bench.input(id + " " + Hex.bit(bit, length), id + " 00*" + length)
                .keys();
    }

    private static List<MatchResult> stated(String file, String pattern) {
        return Pattern.compile(pattern).matcher(file).results().toList();
    }

    private static int hex(String number) {
        return Integer.parseInt(number, 16);
    }

    private static String composed(String name) {
        return Hex.resource("descriptors/composed-" + name + ".hex");
    }

    private static Bench bench(String descriptor) throws IOException {
        return new Bench(new HidBraille().hidProtocol(Specimen.described(descriptor)));
    }
}
