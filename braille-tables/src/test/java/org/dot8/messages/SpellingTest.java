package org.dot8.messages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource({
        "pirnt, print",
        "PRINT, print",
        "tranlsat, translate",
        "job, jobs",
        "-copies, --copies",
        "--copys, --copies",
        "paper, ",
        "x, ",
        "print, "
    })
    void findsANameOnlyIfItIsNear(String typed, String meant) {
        assertThat(Spelling.nearest(typed, List.of("print", "translate", "jobs", "--copies", "-h"))
                        .orElse(null))
                .isEqualTo(meant);
    }
}
