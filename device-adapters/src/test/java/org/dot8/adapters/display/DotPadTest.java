package org.dot8.adapters.display;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dot8.adapters.display.Frames.dotPad;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.core.display.DisplaySize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotPadTest {
    private static final String TAKEN = dotPad("00 02 01 80 00");
    private static final String STOPPED = dotPad("00 02 02 80 00");

    @ParameterizedTest
    @CsvSource({
        "text,    c6 01 19 04 01 14 00 06 0a 1e 00 06, 20, 1, 8",
        "graphic, c6 01 19 04 01 14 00 06 0a 1e 00 06, 20, 8, 8",
        "text,    86 01 19 04 00 00 00 00 0a 1e 00 06, 20, 8, 8",
        "graphic, 46 00 19 04 01 20 00 06 00 00 00 00, 32, 1, 6"
    })
    void takesTheChosenAreaIfThePadHasIt(String area, String board, int columns, int rows, int dots)
            throws IOException {
        assertThat(bench(area).input(dotPad("00 01 11 00 " + board)).size())
                .isEqualTo(new DisplaySize(columns, rows, dots));
    }

    @ParameterizedTest
    @CsvSource({"KM2-20, 20, 1", "KM3-20A, 20, 1", "KM2-300A, 10, 16"})
    void knowsThreeModulesByName(String name, int columns, int rows) throws IOException {
        assertThat(bench("text")
                        .input(dotPad("00 01 01 00 " + Hex.of(name.getBytes(US_ASCII))))
                        .size())
                .isEqualTo(new DisplaySize(columns, rows));
    }

    @Test
    void asksForTheBoardIfTheNameIsNotGiven() throws IOException {
        assertThat(bench("text").pass(Duration.ofMillis(200)).writes())
                .containsExactly(dotPad("00 01 00 00"), dotPad("00 01 10 00"));
    }

    /** The second cell begins in the right half of a cell of the pad, and the second row one pin down. */
    @Test
    void leavesGapsOnTheGraphicAreaAndSendsOnlyTheLinesThatChanged() throws IOException {
        Bench bench = bench("graphic").startUp(Transcript.named("dotpad"));
        assertThat(served(bench.show("00*160", 8))).hasSize(10);

        assertThat(served(bench.show("1b ff 00*18 ff 00*139", 8)))
                .containsExactly(
                        dotPad("01 02 00 00 00 33 f0 0f 00*27"),
                        dotPad("02 02 00 00 00 ee 00*29"),
                        dotPad("03 02 00 00 00 11 00*29"));
    }

    @Test
    void waitsForThePinsButNotForEver() throws IOException {
        Bench bench = Bench.connectedTo("dotpad");
        bench.show("01").writes();

        for (int cell = 2; cell < 10; cell++) {
            bench.input(TAKEN).show("%02x".formatted(cell));
            assertThat(bench.pass(Duration.ofMillis(1500)).writes()).isEmpty();
            assertThat(bench.pass(Duration.ofMillis(100)).writes()).containsExactly(line(cell));
        }
    }

    @Test
    void doesNotTakeSlowPinsForAPause() throws IOException {
        Bench bench = Bench.connectedTo("dotpad");
        bench.show("01").writes();

        assertThat(bench.input(TAKEN).pass(Duration.ofSeconds(3)).input(STOPPED).writes())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"00 02 01 80 01, 0", "00 02 01 80 03, 0", "00 99 02 00 03, 0", "00 02 01 80 02, 1600"})
    void writesAgainAfterARefusal(String answer, int millis) throws IOException {
        Bench bench = Bench.connectedTo("dotpad");
        bench.show("01").writes();

        assertThat(bench.input(dotPad(answer)).pass(Duration.ofMillis(millis)).writes())
                .containsExactly(line(1));
    }

    @Test
    void bothPanKeysWriteEverythingAgain() throws IOException {
        Bench bench = Bench.connectedTo("dotpad");
        served(bench.show("01"));

        assertThat(served(bench.input(dotPad("00 03 12 00 00 06 00 00"), dotPad("00 03 12 00*5"))))
                .containsExactly(line(1));
        assertThat(bench.commands("dotpad")).isEmpty();
    }

    @Test
    void aChordMaySpanBothKindsOfKeyFrame() throws IOException {
        Bench bench = Bench.connectedTo("dotpad")
                .input(dotPad("00 03 32 00 80 00*3"), dotPad("00 03 12 00 00 04 00 00"))
                .input(dotPad("00 03 12 00*5"), dotPad("00 03 32 00*5"));

        assertThat(bench.commands("dotpad")).containsExactly("top");
    }

    private static Bench bench(String area) {
        return new Bench(Ports.streamProtocol("dotpad", Optional.of(area)));
    }

    private static String line(int firstCell) {
        return dotPad("00 02 00 80 00 %02x 00*19".formatted(firstCell));
    }

    /** Accepts writes for as long as they come, and returns them. */
    private static List<String> served(Bench bench) throws IOException {
        var served = new ArrayList<String>();
        while (served.addAll(bench.writes())) {
            bench.input(TAKEN, STOPPED);
        }
        return served;
    }
}
