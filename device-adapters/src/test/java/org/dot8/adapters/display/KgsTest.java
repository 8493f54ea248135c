package org.dot8.adapters.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.dot8.core.display.Conversation.News;
import org.dot8.core.display.DisplaySize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KgsTest {
    private static final String IDENTIFY = "ff ff 10 00 00 00";
    private static final String DISPLAY_MODE = "ff ff 20 00 02 00 00 00";
    private static final String NEXT_TOUCH = "02 21 01 00 01 28 00 00 42 4d 5f 64 69 73 70 00*17";
    private static final String LINE = Hex.plain("ff ff 31 00 10 00 80 00*15");

    @Test
    void writesNothingUntilDisplayModeIsGranted() throws IOException {
        Bench bench = new Bench(Specimen.named("kgs").newProtocol()).show("01");

        assertThat(bench.input(NEXT_TOUCH, "00").pass(Duration.ofSeconds(1)).writes())
                .containsExactly(IDENTIFY, DISPLAY_MODE, IDENTIFY);
        // The first byte is a late "yes".
        assertThat(bench.input("01", NEXT_TOUCH).news()).isEmpty();
        assertThat(bench.input("01").news()).containsExactly(new News.Ready("KGS BM_disp", new DisplaySize(40, 1)));
    }

    @Test
    void afterAPauseAsksForDisplayModeAndWritesOnceItIsGranted() throws IOException {
        Bench bench = Bench.connectedTo("kgs");
        bench.show("01").writes();

        assertThat(bench.pass(Duration.ofSeconds(3))
                        .input("ff ff f2 00 01 00 02")
                        .writes())
                .containsExactly(DISPLAY_MODE, LINE);
        assertThat(bench.input("01").writes()).containsExactly(LINE);
        assertThat(bench.input("01").writes()).as("after the answer to a write").isEmpty();
    }

    @Test
    void endsDisplayModeWhenItLeaves() throws IOException {
        assertThat(Bench.connectedTo("kgs").leave().writes()).containsExactly("ff ff 28 00 00 00");
    }

    @ParameterizedTest
    @CsvSource({
        "01 10 00, enter",
        "01 90 00, dots-17",
        "01 0c 20, tab",
        "02 01 00, escape",
        "02 04 00, backspace",
        "03 01 00, line-up",
        "03 08 00, right",
        "06 01 00, top",
        "00 00 01, pan-left"
    })
    void readsEachGroupOfKeys(String chord, String command) throws IOException {
        assertThat(Bench.connectedTo("kgs").input("ff ff f0 00 03 00 " + chord).commands("kgs"))
                .containsExactly(command);
    }
}
