package org.dot8.core.link;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.dot8.core.link.Simulation.Fault;
import org.dot8.messages.Dot8Exception;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From a dot8 master to a dot8 slave, a job arrives identical and once, or the sender says what became of it. */
class TransferTest {
    private static final int SEEDS = Integer.getInteger("link.seeds", 100);
    private static final String DELIVERED = "DELIVERED";
    private static final byte[] JOB = Octets.random(1, 15_000);
    private static final byte[] SMALL_JOB = Octets.misleading(2, 120);

    @ParameterizedTest
    @ValueSource(ints = {300, 1200, 9600, 115_200})
    void aCleanLineCarriesLittleButPayloadAndNeverWaits(int baud) {
        var line = new Simulation(baud);

        assertThat(sendChecked(line, JOB)).isEqualTo(DELIVERED);

        int octets = line.forward.sent.size() + line.backward.sent.size();
        System.out.printf(
                "%d baud: %d octets in %d ms%n", baud, octets, line.elapsed().toMillis());
        assertThat((double) JOB.length / octets).isGreaterThan(0.95);
        assertThat(line.elapsed())
                .isLessThanOrEqualTo(Duration.ofSeconds(10L * octets).dividedBy(baud));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 1023, 1024, 1025, Link.LONGEST_TEXT})
    void anySizeUpToTheLimitArrives(int size) {
        assertThat(sendChecked(new Simulation(115_200), Octets.random(size, size)))
                .isEqualTo(DELIVERED);
    }

    @Test
    void repliesAreAckThenDle1AndDle0InTurn() {
        var line = new Simulation(9600);
        sendChecked(line, new byte[2000]);

        String replies = line.backward.sent.toString(US_ASCII);
        assertThat(replies.replaceAll("#.{16}", "")).isEqualTo("\006\0201\0200\0201");
    }

    @ParameterizedTest
    @CsvSource({"9600, 40", "115200, 12"})
    void aJobTakesSecondsAtOneErrorIn4000(int baud, int seconds) {
        var times = new long[SEEDS];
        for (int seed = 0; seed < SEEDS; seed++) {
            var line = new Simulation(baud).withNoise(seed, 4000);
            assertThat(sendChecked(line, JOB)).as("seed %d", seed).isEqualTo(DELIVERED);
            times[seed] = line.elapsed().toMillis();
        }
        Arrays.sort(times);
        System.out.printf("%d baud: median %d ms, longest %d ms%n", baud, times[SEEDS / 2], times[SEEDS - 1]);
        assertThat(times[SEEDS - 1]).isLessThan(seconds * 1000L);
    }

    @ParameterizedTest
    @CsvSource({"4000, 100", "500, 98", "150, 70", "60, 1", "15, 0"})
    void noiseNeverChangesDropsOrDoublesAJob(int oneIn, int leastPercentDelivered) {
        Map<String, Integer> outcomes = new TreeMap<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            var random = new Random(seed);
            var line = new Simulation(List.of(300, 9600, 115_200).get(seed % 3)).withNoise(seed, oneIn);
            line.handlerTime = Duration.ofMillis(random.nextInt(5000));
            for (byte[] job : List.of(Octets.misleading(seed, random.nextInt(3000)), SMALL_JOB, SMALL_JOB)) {
                outcomes.merge(sendChecked(line, job), 1, Integer::sum);
            }
        }
        System.out.printf("one error in %d: %s%n", oneIn, outcomes);
        assertThat(outcomes.getOrDefault(DELIVERED, 0)).isGreaterThanOrEqualTo(3 * SEEDS * leastPercentDelivered / 100);
    }

    @Test
    void noiseAndRestartsTogetherNeverChangeOrDoubleAJob() {
        Map<String, Integer> outcomes = new TreeMap<>();
        for (int seed = 0; seed < 3 * SEEDS; seed++) {
            var line = new Simulation(9600).withNoise(seed, 500);
            line.restartSlaveAt = seed % 1500;
            outcomes.merge(sendChecked(line, Octets.random(seed, seed % 1200)), 1, Integer::sum);
        }
        System.out.printf("restarts: %s%n", outcomes);
        assertThat(outcomes).containsKey("BROKEN_OFF");
    }

    @Test
    void everySingleErrorInEitherDirectionIsMended() {
        List<IntFunction<int[]>> errors = new ArrayList<>();
        errors.add(octet -> new int[0]);
        for (int bit = 0; bit < 8; bit++) {
            int mask = 1 << bit;
            errors.add(octet -> new int[] {octet ^ mask});
        }
        for (byte other : Octets.of("0x00 SOH STX ETX EOT ENQ ACK DLE NAK SYN ETB")) {
            errors.add(octet -> new int[] {other, octet});
            errors.add(octet -> new int[] {other});
        }
        for (int place = 0; place < octetsSentFor(SMALL_JOB); place++) {
            for (IntFunction<int[]> error : errors) {
                int at = place;
                Fault fault = (index, octet) -> index == at ? error.apply(octet) : new int[] {octet};
                var there = new Simulation(9600);
                there.forward.fault = fault;
                var back = new Simulation(9600);
                back.backward.fault = fault;

                assertThat(List.of(sendChecked(there, SMALL_JOB), sendChecked(back, SMALL_JOB)))
                        .as("octet %d", place)
                        .containsOnly(DELIVERED);
            }
        }
    }

    @Test
    void damageThatTheSixteenBitCheckCannotSeeIsMended() {
        // Adding the generating polynomial to the data leaves the remainder as it was.
        Map<Integer, Integer> polynomial = Map.of(100, 0x11, 101, 0x08, 102, 0x01);
        var line = new Simulation(9600);
        var arrived = new ByteArrayOutputStream();
        line.forward.fault = (index, octet) -> {
            int damaged = octet ^ polynomial.getOrDefault(index, 0);
            arrived.write(damaged);
            return new int[] {damaged};
        };

        assertThat(sendChecked(line, new byte[200])).isEqualTo(DELIVERED);

        assertThat(new FrameReader().read(arrived.toByteArray()))
                .filteredOn(Block.class::isInstance)
                .hasSize(3)
                .allMatch(block -> ((Block) block).isIntact());
    }

    @Test
    void aReceiverThatRestartsAtAnyOctetPrintsNoFragmentAndNoCopy() {
        Map<String, Integer> outcomes = new TreeMap<>();
        for (int place = 1; place < octetsSentFor(SMALL_JOB); place++) {
            var line = new Simulation(9600);
            line.restartSlaveAt = place;
            outcomes.merge(sendChecked(line, SMALL_JOB), 1, Integer::sum);
            assertThat(sendChecked(line, SMALL_JOB)).isEqualTo(DELIVERED);
        }
        assertThat(outcomes).containsOnlyKeys(DELIVERED, "BROKEN_OFF", "UNKNOWN");
    }

    @Test
    void aSenderThatDiesAtAnyOctetDoesNotHinderTheNext() {
        for (int place = 0; place < octetsSentFor(SMALL_JOB); place++) {
            var line = new Simulation(9600);
            line.forward.fault = Fault.cutAt(place);
            sendChecked(line, SMALL_JOB);
            line.forward.fault = Fault.NONE;

            assertThat(sendChecked(line, SMALL_JOB)).isEqualTo(DELIVERED);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0,  BROKEN_OFF, 0, does not answer, 11",
        "18, BROKEN_OFF, 0, nothing was printed, 26",
        "37, UNKNOWN,    1, may have been printed, 63"
    })
    void theSenderTellsWhatLostRepliesMean(int cutAt, String outcome, int printed, String words, int seconds) {
        var line = new Simulation(9600);
        line.backward.fault = Fault.cutAt(cutAt);

        Dot8Exception failure = line.send(SMALL_JOB).orElseThrow();

        assertThat(outcome(failure)).isEqualTo(outcome);
        assertThat(failure).hasMessageContaining(words);
        assertThat(line.received).hasSize(printed);
        assertThat(line.elapsed()).isLessThan(Duration.ofSeconds(seconds));
    }

    @Test
    void afterASealBareAcknowledgementsAreNotBelieved() {
        var line = new Simulation(9600);
        line.backward.fault = (index, octet) -> index < 18 ? new int[] {octet} : new int[] {0x10, '1', 0x10, '0'};

        assertThat(sendChecked(line, SMALL_JOB)).isEqualTo("BROKEN_OFF");
    }

    @Test
    void aDamagedSelectionDoesNotLoseTheSeals() {
        var line = new Simulation(9600);
        line.forward.fault = (index, octet) -> new int[] {index == 0 ? Characters.ENQ : octet};

        assertThat(sendChecked(line, SMALL_JOB)).isEqualTo(DELIVERED);

        assertThat(line.backward.sent.toString(US_ASCII)).matches("\006#.{16}\006#.{16}\0201#.{16}\0200");
    }

    @ParameterizedTest
    @ValueSource(ints = {300, 115_200})
    void aSlowHandlersLongReasonReachesTheSenderOverNoise(int baud) {
        for (int seed = 0; seed < 20; seed++) {
            var line = new Simulation(baud).withNoise(seed, 4000);
            line.handlerTime = Duration.ofSeconds(45);
            line.refusal = Optional.of("Нет бумаги. ".repeat(100));

            Dot8Exception failure = line.send(SMALL_JOB).orElseThrow();

            assertThat(outcome(failure)).isEqualTo("REFUSED");
            assertThat(failure).hasMessageContaining("Нет бумаги. ".repeat(20)).hasMessageNotContaining("\uFFFD");
            line.refusal = Optional.empty();
            assertThat(sendChecked(line, SMALL_JOB)).isEqualTo(DELIVERED);
        }
    }

    private static int octetsSentFor(byte[] job) {
        var line = new Simulation(9600);
        sendChecked(line, job);
        return line.forward.sent.size();
    }

    /** Sends a job, checks that the sender's word agrees with what the handler got, and returns that word. */
    private static String sendChecked(Simulation line, byte[] job) {
        line.received.clear();
        Optional<String> failure = line.send(job).map(TransferTest::outcome);
        int least = failure.isEmpty() ? 1 : 0;
        int most = failure.orElse("UNKNOWN").equals("UNKNOWN") ? 1 : 0;
        assertThat(line.received).hasSizeBetween(least, most);
        assertThat(line.received).allSatisfy(text -> assertThat(text).isEqualTo(job));
        return failure.orElse(DELIVERED);
    }

    private static String outcome(Dot8Exception failure) {
        if (failure.getMessage().contains("may have been printed")) {
            return "UNKNOWN";
        }
        return failure.getMessage().contains("refused") ? "REFUSED" : "BROKEN_OFF";
    }
}
