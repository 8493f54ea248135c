package org.dot8.adapters.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HandyTechTest {
    private static final List<Integer> B_KEYS = List.of(0x03, 0x07, 0x0B, 0x0F, 0x13, 0x17, 0x1B, 0x1F);

    @ParameterizedTest
    @CsvSource({
        "fd a4 1c, 28",
        "fd 74 28, 40",
        "fd 54 20, 32",
        "fe b2, 24",
        "fe b4, 40",
        "fe b6, 64",
        "fe b8, 80",
        "fd b4 20, 32"
    })
    void takesBothAnswersAskedOrNot(String answer, int cells) throws IOException {
        assertThat(bench().byteByByte().input(answer).size().columns()).isEqualTo(cells);
        assertThat(Bench.connectedTo("handytech-actilino").input(answer).size().columns())
                .isEqualTo(cells);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fd 54 00", "fd 54 c8", "fd 01 28"})
    void anAnswerNeedsAKnownModelAndACredibleWidth(String answer) throws IOException {
        assertThat(bench().input(answer).news()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a4", "a6", "a8", "b2", "b4", "b6", "b8"})
    void aModelOfChangingWidthIsAskedForItAndToldOnceToStayConnected(String model) throws IOException {
        Bench bench = bench().show("01");
        bench.writes();

        assertThat(bench.input("fe " + model).writes()).containsExactly("79 %s 01 c1 16".formatted(model));
        assertThat(bench.input("79 %s 04 c1 00 00 10 16".formatted(model)).writes())
                .containsExactly(Hex.plain("79 %s 11 01 01 00*15 16".formatted(model)));
        assertThat(bench.input("79 %s 02 07 7e 16".formatted(model)).writes())
                .containsExactly("79 %s 01 ae 16".formatted(model));
        assertThat(bench.pass(Duration.ofMinutes(1)).writes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "10"})
    void withTypingOffNoChordOfBKeysTypesOrErases(String space) throws IOException {
        Bench bench = Bench.connectedTo("handytech-star40");

        for (int chord = 1; chord < 256; chord++) {
            var codes = new ArrayList<Integer>();
            for (int key = 0; key < B_KEYS.size(); key++) {
                if ((chord >> key & 1) != 0) {
                    codes.add(B_KEYS.get(key));
                }
            }
            bench.input(space);
            codes.forEach(code -> bench.input("%02x".formatted(code)));
            codes.forEach(code -> bench.input("%02x".formatted(code | 0x80)));
            bench.input(space.isEmpty() ? "" : "90");
        }

        assertThat(bench.commands("handytech"))
                .contains("pan-left", space.isEmpty() ? "line-up" : "escape")
                .noneMatch(command -> command.startsWith("dots") || command.equals("backspace"));
    }

    @ParameterizedTest
    @CsvSource({"05, 10 90, dots-0", "05, 04 84, pan-left", "44, 04 84, dots-0", "44, 08 88, dots-0"})
    void aModelWithNoRightSpaceSwitchesTypingWithItsRightKey(String model, String tap, String command)
            throws IOException {
        String toggle = "03 1f 08 88 9f 83";
        Bench bench = bench().input("fe " + model);

        assertThat(bench.input(toggle, "0f 8f", tap).commands("handytech")).containsExactly("dots-1", command);
        assertThat(bench.input(toggle, "0f 8f", "08 88").commands("handytech")).containsExactly("line-up", "pan-right");
    }

    private static Bench bench() throws IOException {
        return new Bench(Specimen.named("handytech").newProtocol());
    }
}
