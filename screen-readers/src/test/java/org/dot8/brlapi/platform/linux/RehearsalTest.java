package org.dot8.brlapi.platform.linux;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RehearsalTest {
    @Test
    void everyKeyGoesAllTheWayToTheClient() {
        assertThat(Rehearsal.run()).isEqualTo(Rehearsal.KEYS);
    }
}
