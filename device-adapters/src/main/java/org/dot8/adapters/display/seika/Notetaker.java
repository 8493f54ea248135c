package org.dot8.adapters.display.seika;

import java.util.HashSet;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.Events;
import org.dot8.adapters.display.family.KeyLayout;

/** The Mini Seika's messages: {@code ff ff}, a type, a length and the data. Keys come as finished chords. */
final class Notetaker implements SeikaProtocol.Dialect {
    static final Bytes START = Bytes.of(0xFF, 0xFF);
    static final Bytes PROBE = START.plus(0xA1);

    private static final int IDENTITY = 0xA2;
    private static final int WRITE = 0xA3;
    private static final int ROUTING = 0xA4;
    private static final int KEYS = 0xA6;
    private static final int KEYS_AND_ROUTING = 0xA8;
    private static final int HEADER = 4;
    private static final int LONGEST_DATA = 64;
    private static final KeyLayout LAYOUT = KeyLayout.of(
            KeyLayout.DOTS,
            "Backspace Space LeftButton RightButton",
            "LeftJoystickPress LeftJoystickLeft LeftJoystickRight LeftJoystickUp LeftJoystickDown",
            "RightJoystickPress RightJoystickLeft RightJoystickRight RightJoystickUp RightJoystickDown");

    private final Events events;
    private int keyBytes;

    Notetaker(Events events) {
        this.events = events;
    }

    @Override
    public int measure(Bytes input) {
        if (!input.agreesWith(START)) {
            return NOISE;
        }
        if (input.size() < HEADER) {
            return HEADER;
        }
        boolean plausible =
                switch (input.at(2)) {
                    case IDENTITY -> input.at(3) >= 3;
                    case ROUTING, KEYS, KEYS_AND_ROUTING -> true;
                    default -> false;
                };
        return plausible && input.at(3) <= LONGEST_DATA ? HEADER + input.at(3) : NOISE;
    }

    @Override
    public void interpret(Bytes message) {
        Bytes data = message.from(HEADER);
        switch (message.at(2)) {
            case IDENTITY -> {
                keyBytes = (data.at(0) + 7) / 8;
                String name = data.from(3).text();
                events.identify(name.isEmpty() ? "Seika Notetaker" : name, data.at(1));
            }
            case KEYS -> pressed(data, Bytes.of());
            case ROUTING -> pressed(Bytes.of(), data);
            default -> pressed(data.slice(0, keyBytes), data.from(keyBytes));
        }
    }

    @Override
    public Bytes write(Bytes cells) {
        return START.plus(WRITE, cells.size()).plus(cells);
    }

    private void pressed(Bytes keys, Bytes routingKeys) {
        var chord = new HashSet<>(LAYOUT.namesIn(keys.bits()));
        chord.addAll(Events.routingKeys(routingKeys.bits()));
        events.chord(chord);
    }
}
