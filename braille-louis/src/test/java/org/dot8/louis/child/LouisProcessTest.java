package org.dot8.louis.child;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.dot8.tables.Translation;
import org.junit.jupiter.api.Test;

class LouisProcessTest {
    private final Semaphore returns = new Semaphore(0);
    private final Set<ProcessHandle> known =
            new HashSet<>(ProcessHandle.current().children().toList());

    @Test
    void aLineThatStallsTwoChildrenIsGivenUpAndOthersGoOn() throws Exception {
        try (var code = new LouisProcess("literary", "ru-litbrl.ctb", Duration.ofSeconds(2), returns::release)) {
            code.start();
            for (int round = 0; round < 2; round++) {
                stopNewestChild();
                assertThatThrownBy(() -> code.translate("яд")).hasMessageContaining("did not answer in time");
                assertThat(returns.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
            }
            assertThatThrownBy(() -> code.translate("яд")).hasMessageContaining("not running");

            Translation translation = code.translate("😉 25");
            assertThat(translation.cells().toDots()).isEqualTo("123456 0 3456 12 15");
            assertThat(translation.textOffset(4)).isEqualTo(4);
            assertThat(translation.unknownOffsets()).containsExactly(0);
        }
    }

    private void stopNewestChild() throws IOException, InterruptedException {
        ProcessHandle child = ProcessHandle.current()
                .children()
                .filter(known::add)
                .findFirst()
                .orElseThrow();
        assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + child.pid())
                        .start()
                        .waitFor())
                .isZero();
    }
}
