package org.dot8.adapters.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrailleNoteTest {
    @ParameterizedTest
    @CsvSource({"86 00 12, 0, 18", "86 02 20, 2, 32", "86 05 1e, 3, 32"})
    void leavesTheStatusCellsBlankAlsoAfterARestart(String identity, int status, int text) throws IOException {
        Bench bench = Bench.connectedTo("braillenote").input(identity);

        assertThat(bench.size().columns()).isEqualTo(text);
        assertThat(bench.show("01*" + text).writes())
                .containsExactly(Hex.plain("1b 42 00*%d 01*%d".formatted(status, text)));
    }

    @ParameterizedTest
    @CsvSource({
        "80 00, Space",
        "81 01, Dot1+Space",
        "82 40, Dot7",
        "82 00, Dot7",
        "83 00, Dot8",
        "84 09, Next+Previous",
        "8b 01, WheelForward",
        "8b 06, WheelPress",
        "8d 06 8c 25 8c 0d, Control+Left+Shift Enter",
        "88 85 89 84 8a 00 84 01, Previous"
    })
    void readsEachKindOfKey(String input, String keys) throws IOException {
        assertThat(Bench.connectedTo("braillenote").input(input).keys()).containsExactly(keys.split(" ", -1));
    }
}
