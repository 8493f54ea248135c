package org.dot8.adapters.display.hims;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.KeyLayout;
import org.dot8.adapters.display.family.StreamProtocol;
import org.jspecify.annotations.Nullable;

/**
 * HIMS's stream protocol. The host has to guess the model, which decides the keys; the display echoes a guess that it
 * accepts. Only its answer about the cell count makes it a display. Keys come as finished chords.
 */
final class HimsProtocol extends StreamProtocol {
    private static final int GUESS_START = 0x1C;
    private static final int GUESS_END = 0x1F;
    private static final int GUESS_LENGTH = 4;
    private static final int INPUT_START = 0xFA;
    private static final int INPUT_END = 0xFB;
    private static final int INPUT_LENGTH = 10;
    private static final int ROUTING = 0x00;
    private static final int CHORD = 0x01;
    private static final int CELL_COUNT = 0x02;
    private static final int ASK_CELL_COUNT = 0xFB;
    private static final int WRITE = 0xFC;

    private final Guessing guessing = new Guessing();
    private final @Nullable Model known;
    private KeyLayout keys = KeyLayout.of();

    /**
     * Makes the protocol for a display whose model may be known beforehand.
     *
     * @param known null to go by the guesses. {@link Model#SENSE} stands for any Sense, and they tell which.
     */
    HimsProtocol(@Nullable Model known) {
        this.known = known;
    }

    @Override
    public Duration answerTime(int attempt) {
        return known == Model.EMOTION ? USUAL_ANSWER_TIME : guessing.answerTime(attempt);
    }

    /** It can be on the bus for seconds before it listens. */
    @Override
    public Duration silenceTime() {
        return Duration.ofSeconds(6);
    }

    @Override
    protected void sendGreeting(int attempt) {
        askNext();
    }

    @Override
    protected int measure(Bytes input) {
        if (input.at(0) == GUESS_START) {
            return input.size() < GUESS_LENGTH || input.at(GUESS_LENGTH - 1) == GUESS_END ? GUESS_LENGTH : NOISE;
        }
        if (input.at(0) != INPUT_START) {
            return NOISE;
        }
        boolean sound = input.size() < INPUT_LENGTH
                || (input.at(9) == INPUT_END
                        && input.at(8) == input.slice(0, 8).plus(INPUT_END).sum());
        return sound ? INPUT_LENGTH : NOISE;
    }

    @Override
    protected void interpret(Bytes message) {
        if (message.at(0) == GUESS_START) {
            String guess = message.slice(1, 3).text();
            if (!events.isIdentified() && guessing.echoed(guess)) {
                askNext();
            }
            return;
        }
        int value = message.at(3);
        switch (message.at(1)) {
            case CELL_COUNT -> counted(value);
            case CHORD -> events.chord(keys.namesIn(message.slice(4, 8).bits()));
            case ROUTING -> events.route(value);
            default -> {}
        }
    }

    @Override
    protected List<Bytes> write(Bytes cells) {
        return List.of(frame(WRITE, cells));
    }

    private void askNext() {
        Optional<String> guess = known == Model.EMOTION ? Optional.empty() : guessing.next();
        events.send(
                guess.map(name -> Bytes.of(GUESS_START).plus(Bytes.ascii(name)).plus(GUESS_END))
                        .orElseGet(() -> frame(ASK_CELL_COUNT, Bytes.zeros(32))));
    }

    private void counted(int cells) {
        if (known == Model.EMOTION || guessing.isOver()) {
            Model model = model(cells);
            keys = model.keys();
            events.identify(model.title(), cells);
        } else if (guessing.wake()) {
            askNext();
        }
    }

    private Model model(int cells) {
        if (known != null && known != Model.SENSE) {
            return known;
        }
        return guessing.accepted()
                .map(guess -> Model.accepting(guess, cells))
                .orElse(known == null ? Model.SYNC : known);
    }

    /** The checksum covers the two bytes after it, too. */
    private static Bytes frame(int type, Bytes data) {
        Bytes body =
                Bytes.of(type, type, 0x01, 0xF0, data.size(), 0).plus(data).plus(0xF1, 0xF2, 0, 0, 0xF3, 0, 0, 0, 0);
        Bytes end = Bytes.of(0xFD, 0xFD);
        return body.plus(body.sum() + end.sum()).plus(end);
    }
}
