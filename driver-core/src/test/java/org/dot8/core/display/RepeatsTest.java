package org.dot8.core.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class RepeatsTest {
    private static final long MINUTE = Duration.ofMinutes(1).toNanos();

    private final Repeats repeats = new Repeats();

    @Test
    void aDisplayThatNeverWorksHasEachOfItsFaultsNamedOnce() {
        for (int round = 0; round < 3; round++) {
            assertThat(repeats.isNew("silent", 2L * round * MINUTE)).isEqualTo(round == 0);
            assertThat(repeats.isNew("hung", (2 * round + 1) * MINUTE)).isEqualTo(round == 0);
        }
    }

    @Test
    void aFaultIsNamedAgainAfterTheDisplayHasWorkedUnlessItFlickers() {
        repeats.isNew("lost", 0);

        repeats.displayWorked();
        assertThat(repeats.isNew("lost", 1)).isFalse();

        repeats.displayWorked();
        assertThat(repeats.isNew("lost", MINUTE)).isTrue();
    }
}
