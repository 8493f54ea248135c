package org.dot8.adapters.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.core.device.UsbId;
import org.dot8.core.display.Conversation.News;
import org.dot8.core.display.DisplaySize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaumTest {
    @ParameterizedTest
    @CsvSource({"SuperVario 40, 40", "Brailliant2 24, 24", "PocketVario24, 24", "BAUM VARIO 80, 80"})
    void aModelThatGivesNoCountGoesByItsNameOverHid(String name, int cells) throws IOException {
        Bench bench = overHid("0904:6001", "").input("84 " + Hex.text(name, 16));

        assertThat(waitedOut(bench).news()).containsExactly(new News.Ready(name, new DisplaySize(cells, 1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"baum", "baum-hid"})
    void aNameThatComesSecondIsWaitedForButNotForEver(String specimen) throws IOException {
        String start = specimen.equals("baum") ? "1b " : "";
        Bench late = new Bench(Specimen.named(specimen).newProtocol()).input(start + "01 0c");
        Bench lost = new Bench(Specimen.named(specimen).newProtocol()).input(start + "01 0c");
        var conny = new News.Ready("Conny", new DisplaySize(12, 1));

        assertThat(late.input(start + "84 " + Hex.text("Conny", 16)).news()).containsExactly(conny);
        assertThat(waitedOut(lost).size()).isEqualTo(conny.size());
        assertThat(lost.input(start + "84 " + Hex.text("Conny", 16)).news()).containsExactly(conny);
    }

    @ParameterizedTest
    @CsvSource({
        "0483:a1d3, '', true",
        "0483:a366, '', true",
        "0904:3001, 8515 9501 9102, true",
        "0904:4007, '', false",
        "0904:6102, '', false"
    })
    void theProtocolIsSwitchedOnOnlyWhereThereIsASwitch(String id, String reports, boolean sent) throws IOException {
        Bench bench = overHid(id, reports);
        assertThat(bench.writes()).isEqualTo(sent ? List.of("15 01", "02 00") : List.of("02 00"));

        bench.input("84 " + Hex.text("Any", 16), "01 28").pass(Duration.ofSeconds(3));
        assertThat(bench.input("24 01").writes()).isEqualTo(sent ? List.of("15 01") : List.of());
    }

    @ParameterizedTest
    @CsvSource({
        "Conny,           12, backspace enter dots-0 tab",
        "VarioConnect 12, 12, backspace enter dots-0 tab",
        "BrailleConnect,  12, backspace enter dots-0 tab",
        "Conny (NBP B2G), 20, pan-left pan-right dots-0 tab",
        "VarioConnect 40, 40, dots-0 dots-0"
    })
    void b9ToB11GoByTheModel(String name, int cells, String commands) throws IOException {
        Bench bench = new Bench(Specimen.named("baum").newProtocol())
                .input("1b 84 " + Hex.text(name, 16), "1b 01 %02x".formatted(cells));

        Stream.of("01 00", "02 00", "04 00", "04 18").forEach(keys -> bench.input("1b 33 " + keys, "1b 33 00 00"));

        assertThat(bench.commands("baum")).containsExactly(commands.split(" ", -1));
    }

    @Test
    void theAnswerToTheSetUpDropsNoKey() throws IOException {
        Bench bench = Bench.connectedTo("baum").pass(Duration.ofSeconds(3));

        assertThat(bench.input("1b 24 10", "1b 01 28", "1b 24 00").keys()).containsExactly("D5");
    }

    @Test
    void aDisplayThatAnswersEveryWriteWithItsCountIsNotWrittenToForEver() throws IOException {
        Bench bench = Bench.connectedTo("baum");
        bench.input("1b 24 00").show("01").writes();

        assertThat(bench.input("1b 01 28").writes()).hasSize(1);
        assertThat(bench.input("1b 01 28").writes()).isEmpty();
    }

    private static Bench overHid(String id, String reports) throws IOException {
        var descriptor =
                Specimen.described("0600ff 0901 a101 7508 " + reports + " c0").descriptor();
        return new Bench(
                Families.overHid("baum").orElseThrow().hidProtocol(new HidInterface("", UsbId.parse(id), descriptor)));
    }

    private static Bench waitedOut(Bench bench) throws IOException {
        return bench.pass(Duration.ofMillis(200)).pass(Duration.ofMillis(200));
    }
}
