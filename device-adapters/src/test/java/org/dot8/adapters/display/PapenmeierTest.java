package org.dot8.adapters.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dot8.adapters.display.Frames.braillex;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PapenmeierTest {
    private static final String IDENTIFY = "02 42 50 50 03";
    private static final Duration ATTEMPT = Duration.ofMillis(100);

    @Test
    void asksTwiceAtEachSpeed() throws IOException {
        Bench bench = bench();
        for (int attempt = 1; attempt < 7; attempt++) {
            bench.pass(ATTEMPT);
        }

        assertThat(bench.writes())
                .containsExactly(
                        IDENTIFY, IDENTIFY, Bench.OTHER_SPEED, IDENTIFY, IDENTIFY, Bench.OTHER_SPEED, IDENTIFY);
    }

    @Test
    void doesNotBelieveAnAnswerFromBeforeTheChangeOfSpeed() throws IOException {
        Bench bench = bench().pass(ATTEMPT).pass(ATTEMPT);
        assertThat(bench.writes()).endsWith(Bench.OTHER_SPEED);

        assertThat(bench.input(identity("62")).news()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "55, 40, 2, 2", "56, 80, 4, 2", "57, 66, 2, 2", "58, 80, 2, 2", "59, 40, 0, 0", "5a, 70, 2, 2",
        "5b, 80, 22, 2", "5c, 20, 0, 0", "5d, 32, 0, 0", "5e, 20, 2, 2", "5f, 40, 2, 2", "60, 60, 2, 2",
        "61, 80, 2, 2", "62, 40, 0, 0", "63, 40, 0, 0", "64, 20, 0, 0"
    })
    void knowsWhereEachModelHasItsCells(String model, int cells, int before, int after) throws IOException {
        Bench bench = bench();
        bench.writes();

        assertThat(bench.input(identity(model)).size().columns()).isEqualTo(cells);
        assertThat(bench.show("01*" + cells).writes())
                .containsExactly(Hex.plain(braillex("43", "00*%d 80*%d 00*%d".formatted(before, cells, after))));
    }

    @ParameterizedTest
    @CsvSource({
        "62, 00*3 01 00*11, LeftRear",
        "62, 00*3 02 00*11, LeftFront",
        "62, 00*14 01, RightRear",
        "64, 00*9 02, RightFront",
        "5f, 00*3 02 00*10, LeftFront",
        "5f, 00*13 10, RightRear",
        "5b, 00*8 01 00*20, LeftRear",
        "5b, 00*28 20, RightFront"
    })
    void findsTheSideKeys(String model, String state, String key) throws IOException {
        Bench bench = bench().input(identity(model), braillex("4b", state));

        assertThat(bench.input(braillex("4b", "00*" + Hex.bytes(state).length)).keys())
                .containsExactly(key);
    }

    @ParameterizedTest
    @CsvSource({"02 03 02 00, top", "02 01 02 00, top", "08 00, bottom", "04 00, line-down", "10 50 00, pan-right"})
    void theBarsSecondStepGivesOneCommandWithOrWithoutTheFirst(String states, String command) throws IOException {
        Bench bench = Bench.connectedTo("papenmeier-el40c");
        for (String bar : states.split(" ", -1)) {
            bench.input(braillex("4b", "00 00 " + bar + " 00*11"));
        }

        assertThat(bench.commands("papenmeier")).containsExactly(command);
    }

    private static Bench bench() throws IOException {
        return new Bench(Specimen.named("papenmeier").newProtocol());
    }

    private static String identity(String model) {
        return "02 4a 50 55 " + model.replaceAll("(.)", "3$1 ") + "31 30 30 03";
    }
}
