package org.dot8.core.display;

import java.time.Duration;

/**
 * Paces the attempts at a device that is present but of no use, since nothing announces its recovery. They are
 * frequent while there is something new to show, and become rare once nobody seems to be at the computer.
 */
final class Patience {
    private static final int EAGER_ATTEMPTS = 300;
    private static final Duration RARELY = Duration.ofSeconds(3);

    private int attemptsLeft = EAGER_ATTEMPTS;

    void renew() {
        attemptsLeft = EAGER_ATTEMPTS;
    }

    void spend() {
        attemptsLeft = Math.max(0, attemptsLeft - 1);
    }

    /** Returns the pause before the next attempt. */
    Duration stretch(Duration usualPause) {
        return attemptsLeft > 0 ? usualPause : RARELY;
    }
}
