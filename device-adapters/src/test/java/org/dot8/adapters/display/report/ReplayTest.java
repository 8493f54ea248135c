package org.dot8.adapters.display.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dot8.adapters.display.report.Report.Kind;
import org.dot8.adapters.display.report.Report.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReplayTest {
    private static final Path REPORTS = Path.of("src/test/resources/org/dot8/adapters/display/report");

    @TempDir
    Path folder;

    static List<Path> reports() throws IOException {
        try (Stream<Path> files = Files.list(REPORTS)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("reports")
    void everyKeptReportReplays(Path file) throws IOException {
        assertThat(Replay.of(Report.read(file)))
                .isNotEmpty()
                .allSatisfy(result -> assertThat(result.faults()).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            40x1           | 32x1           | no longer finds "615 ready 32x1 Braille Edge"
            key RightUp    | key LeftDown   | no longer finds "2900 key LeftDown"
            00 02 00 f9 fb | 00 01 00 f8 fb | should give pan-left gives line-up
            00 02 00 f9 fb | 00 02 00 00 fb | should give pan-left gives nothing
            14101 unans    | '#'            | should give route-0 gives nothing
            615 device     | '#'            | does not recognise
            hims@          | hems@          | is not a known display
            parity=none    | model=six      | model=six is unknown
            """)
    void aDriverThatDisagreesWithAReportFailsIt(String from, String to, String fault) throws IOException {
        Report report = read(edge().replace(from, to));

        assertThat(Replay.of(report).get(0).faults()).anyMatch(sentence -> sentence.contains(fault));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dot8-report 1    | dot8-report 2    | another format than version 1
            dot8-report 1    | Dear maintainers | is not a report
            610 device 1c 42 | 610 device 1c 4  | line 14,
            610 device 1c 42 | 610 device       | line 14,
            610 device 1c 42 | id 45e:930b      | line 14,
            610 device 1c 42 | 610 devise 1c 42 | line 14,
            """)
    void aDamagedReportIsRefusedWithTheCause(String from, String to, String cause) {
        assertThatThrownBy(() -> read(edge().replace(from, to))).hasMessageContaining(cause);
    }

    @Test
    void aReportHasAtMostFourMebibytes() throws IOException {
        String longest = edge() + "#".repeat((4 << 20) - edge().length());

        assertThat(read(longest)).isEqualTo(read(edge()));
        assertThatThrownBy(() -> read(longest + "#")).hasMessageContaining("longer than 4");
    }

    @Test
    void aReportSurvivesAnEditorOnWindows() throws IOException {
        assertThat(read("\uFEFF" + edge().replace("\n", " \r\n"))).isEqualTo(read(edge()));
    }

    @Test
    void aDevicesNameCannotAddALine() throws IOException {
        var report = new Report(List.of(Line.of(Kind.NAME, "Дисплей\ndisplay baum@hid\u2028x")));
        report.write(folder.resolve("report"));

        assertThat(Report.read(folder.resolve("report"))).isEqualTo(report);
    }

    @Test
    void aDeviceThatNeverStopsTalkingEndsTheRecording() {
        var recording = new Recording();
        for (int read = 0; read < 100; read++) {
            recording.add(Line.of(Kind.DEVICE, new byte[4096]));
        }

        assertThat(recording.finish()).hasSizeLessThan(30).last().asString().contains("sent too much");
    }

    private static String edge() throws IOException {
        return Files.readString(REPORTS.resolve("late-edge.txt"));
    }

    private Report read(String text) throws IOException {
        return Report.read(Files.writeString(folder.resolve("report"), text));
    }
}
