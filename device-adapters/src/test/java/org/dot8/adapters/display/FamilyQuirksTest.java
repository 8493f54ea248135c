package org.dot8.adapters.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.dot8.core.display.Conversation.News;
import org.dot8.core.display.DisplaySize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What single families do beyond the contract. */
class FamilyQuirksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            baum               | 1b 34 02, 1b 34 00                                    | Left
            baum               | 1b 33 01 00, 1b 24 01, 1b 24 00, 1b 33 00 00          | B9+D1
            baum               | 1b 22 04 00*4, 1b 27 03, 1b 22 00*5, 1b 27 00         | Route2
            baum               | 1b 99 1b 1b 27 05, 1b 27 02                           | Route1
            baum               | 1b 22 01, 1b 27 02                                    | Route1
            humanware          | 1b 05 01 02, 1b 05 01 1e, 1b 05 01 0a, 1b 06 01 0a    | Space
            humanware          | 1b 05 01 78, 1b 05 01 19, 1b 06 01 19                 | Press
            handytech          | 79 54 02 07 15 22 16, 79 54 02 04 21 16               | Route1
            handytech          | 79 54 02 04 74 16, 79 54 02 04 f4 16                  | Left
            handytech-star40   | 79 74 02 04 22 16                                     | Route2
            handytech-star40   | 10, fe 74, 18, 98, 90                                 | RightSpace
            handytech-star40   | 0f, 8f, 03 1f 18 98 9f 83, 0f, 8f, 10, 90             | B4 Dot1 Space
            handytech-star40   | 03 1f 18 83 9f 98, 18 1f 03 98 9f 83, 10, 90          | LeftSpace
            handytech-modular  | 6f, ef, 70, f0                                        | Route79 Status1
            focus              | 82 01 00 00 80 fd, 82 01 00 00 00 7d                  | RightRockerDown
            focus              | 82 01 00 00 80 fe, 03 00 80 00, 03 00 00 00           | Space
            focus              | 05 12 00 00, 05 19 00 00                              | RightWheelDown RightWheelDown RightWheelUp
            focus              | 04 05 01 01, 04 05 00 01, 04 06 01 00                 | Route6
            seika              | ff ff a8 05 00 00 00 04 00, ff ff a8 05 00 02 00 00 00 | Route2 Space
            seika-40           | 60 e2, 60 f0                                          | K2 K4
            eurobraille        | 02 00 08 4b 43 04 00 00 00 03, 02 00 08 4b 43 00*4 03 | RightJoystickRight
            eurobraille        | 02 00 06 4b 42 02 01 03                               | Dot1+Space
            eurobraille        | 02 00 06 4b 49 01 00 03, 02 00 06 4b 49 03 01 03      | Route0
            alva-hid           | 04 82 74, 04 82 f4                                    | Route2
            """)
    void namesTheKeys(String specimen, String input, String keys) throws IOException {
        assertThat(Bench.connectedTo(specimen).input(input.split(",", -1)).keys())
                .containsExactly(keys.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({"baum, 1b 17 08", "baum-hid, 17 01", "humanware, 1b 10 00", "humanware-hid, 07 00"})
    void letsGoOfADisplayThatSwitchesItselfOff(String specimen, String message) throws IOException {
        assertThatThrownBy(Bench.connectedTo(specimen).input(message)::writes)
                .hasMessageContaining("switched itself off");
    }

    @ParameterizedTest
    @CsvSource({"handytech-star40, fe 74", "eurobraille, 02 00 04 52 50 03", "alva-hid, 04 01 01"})
    void writesTheLineAgainWhenTheDisplayHasLostIt(String specimen, String message) throws IOException {
        Bench bench = Bench.connectedTo(specimen);
        List<String> writes = bench.show("01 02 03").writes();
        assertThat(bench.input(Transcript.named(specimen).acknowledgement()).writes())
                .isEmpty();

        assertThat(bench.input(message).writes()).isNotEmpty().isEqualTo(writes);
    }

    @ParameterizedTest
    @CsvSource({"14, 20, 20", "2c, 40, 44", "38, 40, 56", "54, 80, 84"})
    void baumCanChangeItsWidthAndHasStatusCellsAfterTheText(String count, int text, int all) throws IOException {
        Bench bench = Bench.connectedTo("baum").input("1b 01 " + count);

        assertThat(bench.size().columns()).isEqualTo(text);
        assertThat(bench.show("ff*80").writes()).containsExactly(Hex.plain("1b 01 ff*" + text + " 00*" + (all - text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"01 00*38", "01 00*10", "01 00*23 50 00*14", "02 00"})
    void humanWareWithoutACredibleCountGoesByItsOutputReport(String feature) throws IOException {
        Bench bench = new Bench(Specimen.named("humanware-hid").newProtocol()).feature(feature);

        assertThat(bench.size()).isEqualTo(new DisplaySize(40, 1));
    }

    @Test
    void focusWaitsForTheQuerysAcknowledgementButNotForEver() throws IOException {
        String info =
                Transcript.named("focus").replies().get("00 00 00 00").get(0).get(1);
        Bench late = new Bench(Specimen.named("focus").newProtocol()).input(info);
        Bench lost = new Bench(Specimen.named("focus").newProtocol()).input(info);
        assertThat(late.news()).isEmpty();

        assertThat(late.input("01 00 00 00").writes()).endsWith("0f 02 00 00");
        assertThat(lost.pass(Duration.ofMillis(200)).size().columns()).isEqualTo(40);
    }

    @Test
    void focusShortensItsWritesAfterATimeOut() throws IOException {
        Bench bench = Bench.connectedTo("focus");
        bench.show("00*40").writes();

        assertThat(bench.input("02 30 81 00").writes()).containsExactly(Hex.plain("81 14 00 00 00*20 6b"));
        assertThat(bench.input("01 00 00 00").writes()).containsExactly(Hex.plain("81 14 14 00 00*20 57"));
    }

    @Test
    void focusGetsAWholeLineAfterAPauseInWhichItMayHaveLostPower() throws IOException {
        Bench bench = Bench.connectedTo("focus");
        bench.show("00*40").writes();
        bench.input("01 00 00 00").pass(Duration.ofMinutes(1));

        assertThat(bench.show("01 00*39").writes()).containsExactly(Hex.plain("81 28 00 00 01 00*39 56"));
    }

    @ParameterizedTest
    @CsvSource({
        "40, 0, PanLeft",
        "40, 14, PanLeft",
        "40, 15, LeftSelector",
        "40, 16, Hot1",
        "40, 23, Hot8",
        "40, 24, RightSelector",
        "40, 25, PanRight",
        "40, 39, PanRight",
        "20, 4, PanLeft",
        "20, 5, LeftSelector",
        "20, 14, RightSelector",
        "20, 15, PanRight"
    })
    void aPacMatesRearRowIsItsNavigationKeys(int cells, int index, String key) throws IOException {
        String info = "80 30 00 00 " + Hex.text("FREEDOM", 24) + " " + Hex.text("pm display " + cells, 16) + " 00*8";
        Bench bench = new Bench(Specimen.named("focus").newProtocol())
                .input("01 00 00 00", "%s %02x".formatted(info, -Specimen.sum(info) & 0xFF));

        assertThat(bench.input("04 %1$02x 01 01 04 %1$02x 00 01".formatted(index))
                        .keys())
                .containsExactly(key);
    }

    @Test
    void irisHasItsPingEchoed() throws IOException {
        assertThat(Bench.connectedTo("eurobraille-iris")
                        .input("02 00 04 54 4c 03")
                        .writes())
                .containsExactly("02 00 04 54 4c 03");
    }

    @Test
    void alvaGetsItsKeyboardSettingBack() throws IOException {
        Bench bench = Bench.connectedTo("alva-hid");

        assertThat(bench.featuresSet()).containsExactly("06 28");
        assertThat(bench.leave().featuresSet()).containsExactly("06 08");
    }

    @Test
    void alvaInSplitModeIsNarrower() throws IOException {
        Bench bench = Bench.connectedTo("alva-hid").feature("05 00 00 00 00 00 28");

        assertThat(bench.input("04 01 01").size().columns()).isEqualTo(40);
    }

    @Test
    void aSilentPortIsAskedRarelyUntilThereIsSomethingNewToShow() throws IOException {
        var bench = new Bench(Specimen.named("humanware").newProtocol());
        for (int i = 0; i < 400; i++) {
            bench.pass(Duration.ofMillis(200));
        }
        bench.pass(Duration.ofSeconds(3)).writes();

        assertThat(bench.pass(Duration.ofSeconds(2)).writes()).isEmpty();
        assertThat(bench.show("01").writes()).containsExactly("1b 00 00");
    }

    @ParameterizedTest
    @CsvSource({"7, false", "8, true", "160, true", "161, false"})
    void anAnswerIsAHandshakeOnlyWithACredibleWidth(int cells, boolean credible) throws IOException {
        Bench bench =
                new Bench(Specimen.named("humanware").newProtocol()).input("1b 01 03 00 00 %02x".formatted(cells));

        assertThat(bench.news().stream().anyMatch(News.Ready.class::isInstance)).isEqualTo(credible);
    }
}
