package org.dot8.core.display;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The language of one display: bytes in, events out; cells in, bytes out. A protocol does no I/O, has no clock and
 * never blocks. It serves one connection, and is called by one thread at a time.
 */
public interface DisplayProtocol {
    Duration USUAL_ANSWER_TIME = Duration.ofMillis(200);

    /** Starts the handshake. Called again, counting from 0, for as long as the display has not been identified. */
    List<DisplayEvent> greet(int attempt);

    /** Takes one HID report, or any piece of a byte stream; an unfinished message is kept. */
    List<DisplayEvent> receive(byte[] input);

    /** Returns the writes that show the whole of a frame, which has the identified size. */
    List<byte[]> show(Frame frame);

    /** Returns the writes that turn the frame on the display into another; none if they feel the same. */
    default List<byte[]> change(Frame shown, Frame next) {
        return show(next);
    }

    /** Returns how long to wait after a greeting before making the next. */
    default Duration answerTime(int attempt) {
        return USUAL_ANSWER_TIME;
    }

    /** Returns how long the greetings may go unanswered before the user is told. */
    default Duration silenceTime() {
        return Duration.ofSeconds(2);
    }

    /**
     * Returns the longest pause through which the display is trusted to have kept its cells and settings. After a
     * longer one, the first input and the first new frame each bring the whole line and {@link #setUp}.
     */
    default Duration trustedPause() {
        return Duration.ofSeconds(2);
    }

    /** Returns the settings to make again, since the identified display may have lost power unseen. */
    default List<DisplayEvent> setUp() {
        return List.of();
    }

    /** Returns how long an acknowledgement may take, if the display answers every write with one. */
    default Optional<Duration> acknowledgementTime() {
        return Optional.empty();
    }

    /**
     * Returns how long after its last {@link #step} the protocol wants to take the next; empty if it has none to take.
     * Steps are for a display that must be asked for its keys, or be given one row at a time. Its protocol only takes
     * note of a frame, and returns no writes for it.
     */
    default Optional<Duration> timeBetweenSteps() {
        return Optional.empty();
    }

    /** Returns the next request. It is called once the last one has been acknowledged, or been waited for in vain. */
    default List<DisplayEvent> step() {
        return List.of();
    }

    /** Returns how long the steps may need for the rest of the frame; zero once all of it has been sent. */
    default Duration timeToFinish() {
        return Duration.ZERO;
    }

    /** Takes a feature report that was asked for, with its ID first; it is empty if the device refused. */
    default List<DisplayEvent> receiveFeature(int id, byte[] report) {
        return List.of();
    }

    /** The line has been quiet for so long that the rest of an unfinished message will never come. */
    default void dropUnfinished() {}

    /** Returns what puts the display's own settings back before it is closed. */
    default List<DisplayEvent> farewell() {
        return List.of();
    }
}
