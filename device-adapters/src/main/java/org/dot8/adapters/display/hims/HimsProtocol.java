package org.dot8.adapters.display.hims;

import java.time.Duration;
import java.util.List;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.KeyLayout;
import org.dot8.adapters.display.family.StreamProtocol;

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

    /** Newer models accept older names too, so the newest come first. The SyncBraille accepts none. */
    private static final List<String> GUESSES = List.of("SX", "QX", "BE", "LX", "BS");

    private record Model(String name, KeyLayout keys) {
        static Model of(String guess, int cells) {
            if (guess.equals("LX") && cells == 14) {
                return withKeys("Smart Beetle", "F1 F4 F3 F2 - - - - - Back Forward");
            }
            return switch (guess) {
                case "" -> withKeys("SyncBraille", "- - - LeftUp RightUp RightDown LeftDown");
                case "BS" -> withKeys("Braille Sense", "F1 F2 F3 F4 Back Forward");
                case "BE" ->
                    withKeys(
                            "Braille Edge",
                            "F1 F2 F3 F4 - - - LeftUp RightUp RightDown LeftDown F5 F6 F7 F8 "
                                    + "LeftPadUp LeftPadDown LeftPadLeft LeftPadRight "
                                    + "RightPadUp RightPadDown RightPadLeft RightPadRight");
                default -> withKeys("Braille Sense", "F1 F2 F3 F4 - - - LeftUp LeftDown RightUp RightDown");
            };
        }

        private static Model withKeys(String name, String afterSpace) {
            return new Model(name, KeyLayout.of(KeyLayout.DOTS, "Space", afterSpace));
        }
    }

    private String accepted = "";
    private Model model = Model.of(accepted, 0);

    /** An echo names its guess and comes before the count, however late; so the first round can hurry. */
    @Override
    public Duration answerTime(int attempt) {
        return attempt < GUESSES.size() ? Duration.ofMillis(50) : USUAL_ANSWER_TIME;
    }

    @Override
    protected void sendGreeting(int attempt) {
        int step = attempt % (GUESSES.size() + 1);
        if (accepted.isEmpty() && step < GUESSES.size()) {
            events.send(
                    Bytes.of(GUESS_START).plus(Bytes.ascii(GUESSES.get(step))).plus(GUESS_END));
        } else {
            askCellCount();
        }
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
            if (accepted.isEmpty() && GUESSES.contains(guess)) {
                accepted = guess;
                askCellCount();
            }
            return;
        }
        int value = message.at(3);
        switch (message.at(1)) {
            case CELL_COUNT -> {
                model = Model.of(accepted, value);
                events.identify(model.name(), value);
            }
            case CHORD -> events.chord(model.keys().namesIn(message.slice(4, 8).bits()));
            case ROUTING -> events.route(value);
            default -> {}
        }
    }

    @Override
    protected List<Bytes> write(Bytes cells) {
        return List.of(frame(WRITE, cells));
    }

    private void askCellCount() {
        events.send(frame(ASK_CELL_COUNT, Bytes.zeros(32)));
    }

    /** The checksum covers the two bytes after it, too. */
    private static Bytes frame(int type, Bytes data) {
        Bytes body =
                Bytes.of(type, type, 0x01, 0xF0, data.size(), 0).plus(data).plus(0xF1, 0xF2, 0, 0, 0xF3, 0, 0, 0, 0);
        Bytes end = Bytes.of(0xFD, 0xFD);
        return body.plus(body.sum() + end.sum()).plus(end);
    }
}
