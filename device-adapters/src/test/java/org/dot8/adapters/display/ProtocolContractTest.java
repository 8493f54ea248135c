package org.dot8.adapters.display;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dot8.core.display.Conversation.News;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every display protocol has to do. A new one joins by a line in {@link Specimen#ALL} and a transcript. */
class ProtocolContractTest {
    private static final String NOISE = "00 ff aa 00";

    /** What BRLTTY had on the display when each recording reached its first line. */
    private static final String IDLE_MESSAGE = "dd 15 00 0e 09 17 11 11 1d";

    static Stream<Specimen> all() {
        return Specimen.ALL.stream();
    }

    static Stream<Specimen> streams() {
        return all().filter(Specimen::isStream);
    }

    static Stream<Specimen> acknowledging() {
        return all().filter(specimen -> !transcript(specimen).acknowledgement().isEmpty());
    }

    static Stream<Specimen> acknowledgingAtOnce() {
        return acknowledging().filter(specimen -> !specimen.isPage());
    }

    static List<Specimen> forgetful() throws IOException {
        var forgetful = new ArrayList<Specimen>();
        for (Specimen specimen : Specimen.ALL) {
            if (!specimen.isPage() && specimen.newProtocol().trustedPause().toMinutes() < 1) {
                forgetful.add(specimen);
            }
        }
        return forgetful;
    }

    static Stream<Specimen> withHandshake() {
        return all().filter(specimen -> !transcript(specimen).replies().isEmpty());
    }

    @Test
    void coversEveryDriverAndTransportOfTheCatalogue() {
        assertThat(Catalogue.entries())
                .allMatch(entry -> all().anyMatch(each ->
                        each.driver().equals(entry.driver()) && each.isStream() == Verified.isStream(entry)));
    }

    @ParameterizedTest
    @MethodSource("all")
    void followsTheTranscript(Specimen specimen) throws IOException {
        replay(specimen, bench(specimen));
    }

    @ParameterizedTest
    @MethodSource("streams")
    void followsTheTranscriptByteByByte(Specimen specimen) throws IOException {
        replay(specimen, bench(specimen).byteByByte());
    }

    @ParameterizedTest
    @MethodSource("streams")
    void followsTheTranscriptWithNoiseBeforeEachMessage(Specimen specimen) throws IOException {
        replay(specimen, bench(specimen).withNoise(NOISE));
    }

    @ParameterizedTest
    @MethodSource("streams")
    void takesAllKeysInOneRead(Specimen specimen) throws IOException {
        List<Transcript.Step> keys = transcript(specimen).keys();
        Bench bench = connected(specimen)
                .input(keys.stream().flatMap(key -> key.device().stream()).collect(Collectors.joining(" ")));

        assertThat(bench.commands(specimen.driver()))
                .isEqualTo(
                        keys.stream().flatMap(key -> commandsOf(key).stream()).toList());
    }

    @ParameterizedTest
    @MethodSource("streams")
    void forgetsHalfAMessageAfterAPause(Specimen specimen) throws IOException {
        String[] tap = specimen.routing().apply(1).split(",", -1);
        byte[] press = Hex.bytes(tap[0]);
        Bench bench = connected(specimen).input(Hex.of(Arrays.copyOf(press, Math.min(3, press.length - 1))));

        assertThat(bench.pass(Duration.ofSeconds(3)).input(tap).keys()).containsExactly(specimen.routed(1));
    }

    @ParameterizedTest
    @MethodSource("all")
    void writesEveryCellValue(Specimen specimen) throws IOException {
        Bench bench = connected(specimen);
        List<String> acknowledgement = transcript(specimen).acknowledgement();
        for (int first = 0; first < 256; first++) {
            String line = line(specimen, first);

            assertThat(String.join(" ", bench.show(line).writes())).isEqualTo(write(specimen, line));
            bench.input(acknowledgement);
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void doesNotRepeatALine(Specimen specimen) throws IOException {
        Bench bench = connected(specimen);
        assertThat(bench.show(line(specimen, 1)).writes()).isNotEmpty();
        bench.input(transcript(specimen).acknowledgement());

        assertThat(bench.show(line(specimen, 1)).pass(Duration.ofHours(1)).writes())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("forgetful")
    void writesTheWholeLineAtTheFirstKeyAfterAPauseAndKeepsTheKey(Specimen specimen) throws IOException {
        Bench bench = connected(specimen);
        String[] tap = specimen.routing().apply(1).split(",", -1);
        bench.show(line(specimen, 1)).writes();
        bench.input(transcript(specimen).acknowledgement()).pass(Duration.ofMinutes(1));

        assertThat(String.join(" ", bench.input(tap).writes()))
                // A KGS drops cells that come before its set-up.
                .startsWith((specimen.driver().equals("kgs") ? "ff ff 20 00 02 00 00 00 " : "")
                        + write(specimen, line(specimen, 1)));
        assertThat(bench.keys()).containsExactly("Route1");

        bench.input(transcript(specimen).acknowledgement())
                .pass(Duration.ofSeconds(1))
                .writes();
        assertThat(bench.input(tap).pass(Duration.ofHours(1)).writes()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("all")
    void reportsEveryRoutingKeyOnce(Specimen specimen) throws IOException {
        Bench bench = connected(specimen);
        for (int key = 0; key < specimen.routingKeys(); key++) {
            String tap = specimen.routing().apply(key);

            assertThat(bench.input(tap.split(",", -1)).keys()).containsExactly(specimen.routed(key));
        }
    }

    @ParameterizedTest
    @MethodSource("withHandshake")
    void takesNoKeysAndWritesNoCellsBeforeTheHandshake(Specimen specimen) throws IOException {
        Bench bench = bench(specimen).show(line(specimen, 1));
        transcript(specimen).keys().forEach(key -> bench.input(key.device()));
        for (int i = 0; i < 20; i++) {
            bench.pass(Duration.ofMillis(400));
        }

        assertThat(bench.news()).containsExactly(new News.Garbled());
        assertThat(String.join(" ", bench.writes())).isNotEmpty().doesNotContain(write(specimen, line(specimen, 1)));
    }

    /** A board that talks at another speed looks like random bytes. */
    @ParameterizedTest
    @MethodSource("streams")
    void takesNoChatterForADisplay(Specimen specimen) throws IOException {
        Bench bench = bench(specimen)
                .input(Hex.of("rst:0x1 (POWERON)\r\n\u001b[0;32mI (31) boot: 2nd\u001b[0m\r\n".getBytes(US_ASCII)));
        var random = new Random(specimen.name().hashCode());
        byte[] chatter = new byte[1500];
        for (int i = 0; i < 35; i++) {
            random.nextBytes(chatter);
            bench.input(Hex.of(chatter)).pass(Duration.ofMillis(200));
        }

        assertThat(bench.news()).containsExactly(new News.Garbled());
    }

    @ParameterizedTest
    @MethodSource("streams")
    void takesNoLoopbackForADisplay(Specimen specimen) throws IOException {
        Bench bench = bench(specimen);
        for (int i = 0; i < 20; i++) {
            bench.input(bench.writes()).pass(Duration.ofMillis(400));
        }

        assertThat(bench.news()).containsExactly(new News.Garbled());
    }

    @ParameterizedTest
    @MethodSource("acknowledging")
    void keepsOneWriteInFlightAndSendsOnlyTheNewest(Specimen specimen) throws IOException {
        Bench bench = connected(specimen);
        assertThat(bench.show(line(specimen, 1)).writes()).hasSize(1);
        assertThat(bench.show(line(specimen, 2)).show(line(specimen, 3)).writes())
                .isEmpty();

        assertThat(bench.input(transcript(specimen).acknowledgement()).writes())
                .containsExactly(write(specimen, line(specimen, 3)));
    }

    @ParameterizedTest
    @MethodSource("acknowledgingAtOnce")
    void writesAgainAfterALostAcknowledgementAndGivesUpAtTheFifth(Specimen specimen) throws IOException {
        Bench bench = connected(specimen).show(line(specimen, 1));
        for (int miss = 0; miss < 5; miss++) {
            assertThat(bench.writes()).containsExactly(write(specimen, line(specimen, 1)));
            assertThat(bench.pass(Duration.ofMillis(400)).writes()).isEmpty();
            bench.pass(Duration.ofMillis(600));
        }

        assertThatThrownBy(bench::writes).hasMessageContaining("does not accept its line");
    }

    private static void replay(Specimen specimen, Bench bench) throws IOException {
        Transcript transcript = transcript(specimen);
        assertThat(bench.connect(specimen).size()).isEqualTo(specimen.size());
        bench.show(IDLE_MESSAGE + " 00*" + (specimen.cells() - 9)).writes();
        bench.input(transcript.acknowledgement());

        for (Transcript.Step line : transcript.lines()) {
            var writes = new ArrayList<>(bench.show(line.title()).writes());
            for (String answer : line.device()) {
                writes.addAll(bench.input(answer).writes());
            }
            assertThat(writes).as(line.title()).isEqualTo(line.host());
        }
        for (Transcript.Step key : transcript.keys()) {
            assertThat(bench.input(key.device()).commands(specimen.driver()))
                    .as(key.title())
                    .isEqualTo(commandsOf(key));
        }
    }

    private static List<String> commandsOf(Transcript.Step key) {
        Matcher command = Pattern.compile("(routing|pan|dots) (\\w+)").matcher(key.title());
        return command.lookingAt()
                ? List.of(command.group(1).replace("routing", "route") + "-" + command.group(2))
                : List.of();
    }

    /** Returns a line of consecutive values, which differs from the next such line in every cell. */
    private static String line(Specimen specimen, int first) {
        return IntStream.range(first, first + specimen.cells())
                .mapToObj(cell -> HexFormat.of().toHexDigits((byte) cell))
                .collect(Collectors.joining(" "));
    }

    private static String write(Specimen specimen, String line) {
        return Hex.plain(specimen.write().apply(line));
    }

    private static Transcript transcript(Specimen specimen) {
        return Transcript.named(specimen.name());
    }

    private static Bench bench(Specimen specimen) throws IOException {
        return new Bench(specimen.newProtocol());
    }

    private static Bench connected(Specimen specimen) throws IOException {
        return Bench.connectedTo(specimen.name());
    }
}
