package org.dot8.adapters.display.eurobraille;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.KeyLayout;
import org.dot8.adapters.display.family.StreamProtocol;

/** A frame is STX, a length of two bytes that counts itself, two letters, the data and ETX. Numbers are big-endian. */
final class EurobrailleProtocol extends StreamProtocol {
    private static final int STX = 0x02;
    private static final int ETX = 0x03;
    private static final int HEADER = 5;
    private static final int LAST_IRIS = 0x06;
    private static final int ROUTING_REPEAT = 2;

    private static final String L_KEYS = "L1 L2 L3 L4 L5 L6 L7 L8";
    private static final String JOYSTICKS =
            "LeftJoystickUp LeftJoystickDown LeftJoystickRight LeftJoystickLeft LeftJoystickPress - - - "
                    + "RightJoystickUp RightJoystickDown RightJoystickRight RightJoystickLeft RightJoystickPress";
    private static final KeyLayout BRAILLE_KEYS = KeyLayout.of(KeyLayout.DOTS, "Backspace Space");
    private static final KeyLayout IRIS_KEYS = KeyLayout.of(L_KEYS, "Up Down Right Left");
    private static final KeyLayout ESYTIME_KEYS = KeyLayout.of(L_KEYS, "- - - - - - - -", JOYSTICKS);
    private static final KeyLayout ESYS_KEYS = KeyLayout.of(
            "Switch1Right Switch1Left Switch2Right Switch2Left Switch3Right Switch3Left Switch4Right Switch4Left",
            "Switch5Right Switch5Left Switch6Right Switch6Left - - - -",
            JOYSTICKS);

    private int cells;
    private int model;

    /** The identity takes several frames, on a slow line. */
    @Override
    public Duration answerTime(int attempt) {
        return Duration.ofMillis(400);
    }

    /** An Iris pings every two seconds, and that is no reason to write. */
    @Override
    public Duration trustedPause() {
        return modelName().equals("Iris") ? Duration.ofSeconds(5) : super.trustedPause();
    }

    @Override
    protected void sendGreeting(int attempt) {
        events.send(frame("SI", Bytes.of()));
    }

    /** No frame that matters is longer than 255 bytes; so a stray STX, such as a frame counter, holds nothing up. */
    @Override
    protected int measure(Bytes input) {
        if (!input.agreesWith(Bytes.of(STX, 0))) {
            return NOISE;
        }
        if (input.size() < HEADER) {
            return HEADER;
        }
        int length = input.at(2) + 2;
        if (length <= HEADER || !isCapital(input.at(3)) || !isCapital(input.at(4))) {
            return NOISE;
        }
        return input.size() < length || input.at(length - 1) == ETX ? length : NOISE;
    }

    @Override
    protected void interpret(Bytes frame) {
        Bytes data = frame.slice(HEADER, frame.size() - 1);
        switch (frame.slice(3, HEADER).text()) {
            case "SG" -> cells = data.size() == 1 ? data.at(0) : cells;
            case "ST" -> model = data.size() == 1 ? data.at(0) : model;
            // The end of the identity, or a return from the display's own menu.
            case "SI", "RP" -> events.identify(modelName(), cells);
            case "KB" -> events.chord(BRAILLE_KEYS.namesIn(data.reversed().bits()));
            case "KC" -> commandKeys(data.reversed().bits());
            case "KI" -> {
                if (data.size() == 2 && data.at(0) != ROUTING_REPEAT && data.at(1) > 0) {
                    events.route(data.at(1) - 1);
                }
            }
            case "TL" -> events.send(frame);
            default -> {}
        }
    }

    @Override
    protected List<Bytes> write(Bytes line) {
        return List.of(frame("BS", line));
    }

    private void commandKeys(BitSet bits) {
        switch (modelName()) {
            case "Iris" -> events.chord(IRIS_KEYS.namesIn(bits));
            case "Esytime", "b.book" -> events.keysHeld(0, ESYTIME_KEYS.namesIn(bits));
            default -> events.keysHeld(0, ESYS_KEYS.namesIn(bits));
        }
    }

    private String modelName() {
        return switch (model) {
            case 0x0E, 0x0F, 0x10, 0x11 -> "Esytime";
            case 0x12, 0x13 -> "b.note";
            case 0x14, 0x15 -> "b.book";
            default -> model >= 1 && model <= LAST_IRIS ? "Iris" : "Esys";
        };
    }

    private static boolean isCapital(int letter) {
        return letter >= 'A' && letter <= 'Z';
    }

    private static Bytes frame(String type, Bytes data) {
        return Bytes.of(STX, 0, data.size() + 4)
                .plus(Bytes.ascii(type))
                .plus(data)
                .plus(ETX);
    }
}
