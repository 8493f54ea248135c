package org.dot8.adapters.display.hims;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.dot8.core.display.DisplayProtocol;

/**
 * The order of the handshake's questions. A display may begin to listen at any of them, and newer models accept older
 * names too. So its first answer only shows that it is awake, and the guesses then start from the top.
 */
final class Guessing {
    /** The newest come first. The SyncBraille accepts none. */
    private static final List<String> GUESSES = List.of("SX", "QX", "BE", "LX", "BS");

    /** After the guesses comes the question of how many cells there are. */
    private static final int COUNT = GUESSES.size();

    private static final int TRIES_AT_THE_COUNT = 5;
    private static final Duration HURRY = Duration.ofMillis(50);

    private boolean awake;
    private int asked = -1;
    private int best = COUNT;

    /** Returns the next guess, or nothing if it is time to ask for the count. */
    Optional<String> next() {
        asked++;
        if (asked >= COUNT + (awake ? TRIES_AT_THE_COUNT : 1)) {
            awake = false;
            asked = 0;
            best = COUNT;
        } else if (awake && asked > best) {
            asked = Math.max(asked, COUNT);
        }
        return asked < COUNT ? Optional.of(GUESSES.get(asked)) : Optional.empty();
    }

    /** Any answer will do to wake on, however late, so the first round can hurry. */
    Duration answerTime(int attempt) {
        return !awake && attempt < COUNT ? HURRY : DisplayProtocol.USUAL_ANSWER_TIME;
    }

    /** Takes an echo, and tells whether the next question is due now. */
    boolean echoed(String guess) {
        int number = GUESSES.indexOf(guess);
        if (number < 0) {
            return false;
        }
        best = Math.min(best, number);
        if (!awake && best == 0) {
            awake = true;
            asked = 0;
        }
        return wake() || asked == best;
    }

    /** Takes any other answer, and tells whether it was the first. */
    boolean wake() {
        if (awake) {
            return false;
        }
        awake = true;
        asked = -1;
        return true;
    }

    boolean isOver() {
        return awake && asked >= COUNT;
    }

    /** Returns the newest name that the display has accepted. */
    Optional<String> accepted() {
        return best < COUNT ? Optional.of(GUESSES.get(best)) : Optional.empty();
    }
}
