package org.dot8.adapters.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.core.device.UsbId;
import org.dot8.core.display.Conversation.News;
import org.dot8.core.display.DisplaySize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HimsTest {
    private static final StreamFamily HIMS = Families.overStream("hims").orElseThrow();
    private static final String EDGES_SCROLL_KEYS = "LeftUp RightUp RightDown LeftDown";

    @ParameterizedTest
    @CsvSource({"BE LX BS, Braille Edge", "BE BS, Braille Edge", "SX QX LX BS, Braille Sense", "'', SyncBraille"})
    void isTheSameModelWhereverInTheGuessesItWakesAndHoweverSlowlyItAnswers(String accepts, String model)
            throws IOException {
        for (int missed = 0; missed < 14; missed++) {
            for (int delay : new int[] {0, 60, 180}) {
                Bench bench = greeted(Optional.empty(), accepts, missed, delay);

                assertThat(bench.news())
                        .as("after %d missed frames, with answers %d ms late", missed, delay)
                        .containsOnly(new News.Ready(model, new DisplaySize(40, 1)));
                assertThat(keys(bench, 16, 17, 18, 19)).hasSize(4);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "045e:930a, 0210, LX BS, " + EDGES_SCROLL_KEYS,
        "045e:930a, 0200, LX BS, LeftUp LeftDown RightUp RightDown",
        "045e:930a, 0110, '',    LeftUp LeftDown RightUp RightDown",
        "045e:930b, 0200, BS,    " + EDGES_SCROLL_KEYS,
        "1a86:55d3, 0000, LX,    " + EDGES_SCROLL_KEYS,
        "0403:6001, 0000, '',    " + EDGES_SCROLL_KEYS
    })
    void theScrollKeysGoByTheUsbDevice(String id, String usbVersion, String accepts, String keys) throws IOException {
        Optional<String> model = HIMS.modelOf(UsbId.parse(id), Integer.parseInt(usbVersion, 16));

        assertThat(keys(greeted(model, accepts, 0, 0), 16, 17, 18, 19)).containsExactly(keys.split(" ", -1));
        assertThat(model.filter(HIMS::needsReset).isPresent()).isEqualTo(usbVersion.equals("0210"));
    }

    @Test
    void anEmotionHasItsOwnKeysAndNearlyAllOfThemUnnamed() throws IOException {
        assertThat(keys(greeted(Optional.of("emotion"), "", 0, 0), 9, 10, 11, 12, 22, 23))
                .containsExactly("F3", "F4", "Control", "Alt", "F1", "F2");
        assertThat(keys(greeted(Optional.empty(), "", 0, 0), 9, 10, 11, 12, 22, 23))
                .containsExactly("F3", "F4", "Control", "LeftUp", "F1", "F2");
    }

    /** Plays a display of 40 cells for five seconds, in steps of 10 ms. */
    private static Bench greeted(Optional<String> model, String accepts, int missed, int delay) throws IOException {
        record Answer(int due, String message) {}
        var bench = new Bench(Ports.streamProtocol("hims", model));
        var answers = new ArrayList<Answer>();
        List<String> echoed = Stream.of(accepts.split(" ", -1))
                .map(name -> "1c " + Hex.text(name, 2) + " 1f")
                .toList();
        for (int now = 0, frames = 0; now < 5000; now += 10) {
            for (String frame : bench.writes()) {
                if (++frames > missed && (frame.startsWith("fb") || echoed.contains(frame))) {
                    answers.add(new Answer(now + delay, frame.startsWith("fb") ? "fa 02 01 28 00*4 20 fb" : frame));
                }
            }
            while (!answers.isEmpty() && answers.get(0).due() <= now) {
                bench.input(answers.remove(0).message());
            }
            bench.pass(Duration.ofMillis(10));
        }
        return bench;
    }

    private static List<String> keys(Bench bench, int... bits) throws IOException {
        for (int bit : bits) {
            int sum = 0xFA + 0x01 + 0x01 + (1 << bit % 8) + 0xFB;
            bench.input("fa 01 01 00 %s %02x fb".formatted(Hex.bit(bit, 4), sum & 0xFF));
        }
        return bench.keys();
    }
}
