package org.dot8.adapters.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.dot8.core.display.Conversation.News;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A display that may have lost power gets its line and its settings again, and no setting stands before the line. */
class SetUpTest {
    private static final String FOCUS_ACK = "01 00 00 00";
    private static final String FOCUS_LINE = Hex.plain("81 28 00 00 01 00*39 56");
    private static final String ROCKERS_ON = "0f 02 00 00";

    @ParameterizedTest
    @CsvSource({"baum, 1b 24 01, 1b 15 01", "alva, 1b 4b 71 00, 1b 72 01"})
    void theSetUpFollowsTheLineAtTheFirstKeyAndTheFirstTextAfterAPause(String specimen, String key, String setUp)
            throws IOException {
        Bench bench = Bench.connectedTo(specimen);
        String line = bench.show("01").writes().get(0);

        assertThat(bench.pass(Duration.ofSeconds(3)).input(key).writes()).containsExactly(line, setUp);
        assertThat(bench.show("02").writes()).hasSize(1);
        assertThat(bench.pass(Duration.ofSeconds(3)).show("01").writes()).containsExactly(line, setUp);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "baum",
                "baum-hid",
                "baum-vario80",
                "humanware",
                "seika",
                "seika-40",
                "eurobraille",
                "alva",
                "hims",
                "focus",
                "handytech"
            })
    void aDisplayThatRepeatsItsAnswersUnaskedGetsItsLine(String specimen) throws IOException {
        Transcript transcript = Transcript.named(specimen);
        Bench bench = Bench.connectedTo(specimen);
        String line = bench.show("01").writes().get(0);
        bench.input(transcript.acknowledgement()).writes();

        transcript.replies().values().forEach(answers -> bench.input(answers.get(answers.size() - 1)));

        assertThat(bench.writes()).contains(line);
    }

    @ParameterizedTest
    @CsvSource({"1b 45 28, true", "1b 4b 01 01 1b 45 28, false"})
    void anAlvaIsSetUpWhenItAnnouncesItselfButNotForANewWidth(String input, boolean setUp) throws IOException {
        assertThat(Bench.connectedTo("alva").input(input).writes().contains("1b 72 01"))
                .isEqualTo(setUp);
    }

    @Test
    void anAlvaOverHidGetsItsRawKeysAgainOnlyIfItHasLostThem() throws IOException {
        Bench bench = Bench.connectedTo("alva-hid");
        bench.featuresSet();

        assertThat(bench.feature("06 28")
                        .pass(Duration.ofSeconds(3))
                        .input("04 00 71")
                        .featuresSet())
                .isEmpty();
        assertThat(bench.feature("06 08")
                        .pass(Duration.ofSeconds(3))
                        .input("04 00 f1")
                        .featuresSet())
                .containsExactly("06 28");
    }

    @Test
    void aBaumThatSaysNothingUnderABlinkingCursorIsSetUpNowAndThen() throws IOException {
        Bench bench = Bench.connectedTo("baum");

        for (int blink = 0; blink < 20; blink++) {
            bench.show(blink % 2 == 0 ? "01" : "c1").pass(Duration.ofMillis(500));
        }

        assertThat(bench.writes()).filteredOn("1b 15 01"::equals).hasSize(3);
    }

    @Test
    void aDisplayThatIsBeingLeftIsNotSetUpAgain() throws IOException {
        Bench bench = Bench.connectedTo("alva").pass(Duration.ofSeconds(3));

        assertThat(bench.leave().input("1b 4b 71 00").writes()).containsExactly("1b 72 00");
    }

    @Test
    void aFocusThatMissedAWriteIsSetUpOnceItAnswersAgain() throws IOException {
        Bench bench = Bench.connectedTo("focus").show("01");

        assertThat(bench.pass(Duration.ofMillis(600)).writes()).containsExactly(FOCUS_LINE, FOCUS_LINE);
        assertThat(bench.input(FOCUS_ACK).writes()).containsExactly(ROCKERS_ON);
    }

    @ParameterizedTest
    @ValueSource(strings = {"02 32 0f 00", ""})
    void aSettingThatIsRefusedOrIgnoredIsNeverHeldAgainstTheDisplay(String answer) throws IOException {
        Bench bench = Bench.connectedTo("focus");
        bench.show("01").writes();
        bench.input(FOCUS_ACK);

        for (int round = 0; round < 10; round++) {
            bench.pass(Duration.ofSeconds(3));
            assertThat(bench.input("04 00 00 00").writes()).containsExactly(FOCUS_LINE);
            assertThat(bench.input(FOCUS_ACK).writes()).containsExactly(ROCKERS_ON);
            assertThat(bench.input(answer).pass(Duration.ofSeconds(1)).writes()).isEmpty();
        }
    }

    @Test
    void aScreenThatNeverRestsDoesNotStarveASetting() throws IOException {
        Bench bench = new Bench(Specimen.named("focus").newProtocol()).show("01");
        bench.writes();

        assertThat(bench.input(Transcript.named("focus")
                                .replies()
                                .get("00 00 00 00")
                                .get(0))
                        .writes())
                .containsExactly(FOCUS_LINE);
        assertThat(bench.show("02").input(FOCUS_ACK).writes()).containsExactly(ROCKERS_ON);
    }

    @Test
    void anIdleIrisGetsItsLineOnlyWhenItsPingsHadStopped() throws IOException {
        String ping = "02 00 04 54 4c 03";
        Bench bench = Bench.connectedTo("eurobraille-iris").byteByByte();
        String line = bench.show("01").writes().get(0);

        assertThat(bench.pass(Duration.ofMillis(2100)).input(ping).writes()).containsExactly(ping);
        assertThat(bench.pass(Duration.ofSeconds(10)).input(ping).writes()).containsExactly(ping, line);
    }

    @Test
    void silenceIsToldFromNonsense() throws IOException {
        var silent = new Bench(Specimen.named("baum").newProtocol());
        var talking = new Bench(Specimen.named("baum").newProtocol()).input("4f 4b 0d 0a");

        assertThat(silent.pass(Duration.ofSeconds(2)).news()).containsExactly(new News.Silent());
        assertThat(talking.pass(Duration.ofSeconds(2)).news()).containsExactly(new News.Garbled());
    }

    @Test
    void aDeviceThatAnswersEachGreetingWithNewNonsenseIsNotKeptTalking() throws IOException {
        var bench = new Bench(Specimen.named("handytech").newProtocol());
        bench.writes();

        for (int answer = 0; answer < 50; answer++) {
            bench.input(answer % 2 == 0 ? "00 fe 54" : "00 fe 55");
        }

        assertThat(bench.writes()).hasSizeLessThan(5);
    }
}
