package org.dot8.adapters.display.papenmeier;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.KeyLayout;
import org.dot8.adapters.display.family.StreamProtocol;
import org.dot8.core.display.DisplayEvent.SwitchSpeed;
import org.jspecify.annotations.Nullable;

/**
 * A frame is STX, a type, a length, data and ETX. Each byte between the ends has four bits in its low half, and says in
 * its high half which part it belongs to. Nothing tells which of two speeds a display has, so both are tried.
 */
final class PapenmeierProtocol extends StreamProtocol {
    private static final int ATTEMPTS_AT_A_SPEED = 3;

    private static final int STX = 0x02;
    private static final int ETX = 0x03;
    private static final int DATA = 0x30;
    private static final int TYPE = 0x40;
    private static final int LENGTH = 0x50;
    private static final int HEADER = 4;

    private static final int IDENTIFY = 0x42;
    private static final int WRITE = 0x43;
    private static final int IDENTITY = 0x4A;
    private static final int KEYS = 0x4B;
    private static final int KEYBOARD = 0x4C;

    private static final int SCAN_CODE = 0x80;
    private static final KeyLayout KEYBOARD_KEYS =
            KeyLayout.of("RightThumb Space LeftThumb RightSpace LeftSpace - - -", KeyLayout.DOTS);

    private @Nullable Model model;
    private boolean changingSpeed;

    /** The first round of both speeds can hurry. */
    @Override
    public Duration answerTime(int attempt) {
        return attempt < 2 * ATTEMPTS_AT_A_SPEED ? USUAL_ANSWER_TIME.dividedBy(2) : USUAL_ANSWER_TIME;
    }

    /** A change of speed has an attempt to itself, since an answer that is read just then came at the old speed. */
    @Override
    protected void sendGreeting(int attempt) {
        changingSpeed = (attempt + 1) % ATTEMPTS_AT_A_SPEED == 0;
        if (changingSpeed) {
            events.add(new SwitchSpeed());
        } else {
            events.send(frame(IDENTIFY, Bytes.of()));
        }
    }

    @Override
    protected int measure(Bytes input) {
        if (input.at(0) != STX) {
            return NOISE;
        }
        int end = 1;
        while (end < input.size() && (input.at(end) & 0xF0) == partAt(end)) {
            end++;
        }
        if (end < HEADER) {
            return end == input.size() ? HEADER : NOISE;
        }
        // The identity's length counts halves.
        int last = HEADER + joined(input.slice(2, HEADER)).at(0) * (input.at(1) == IDENTITY ? 1 : 2);
        boolean sound = end == input.size() ? end <= last : end == last && input.at(end) == ETX;
        return sound ? last + 1 : NOISE;
    }

    @Override
    protected void interpret(Bytes frame) {
        Bytes data = joined(frame.slice(HEADER, frame.size() - 1));
        if (frame.at(1) == IDENTITY && data.size() > 0 && !changingSpeed) {
            Model.numbered(data.at(0)).ifPresent(this::identify);
        } else if (frame.at(1) == KEYS && model != null) {
            events.keysHeld(0, model.keysIn(data));
            events.routingKeysHeld(model.routingKeysIn(data));
        } else if (frame.at(1) == KEYBOARD && data.size() == 2 && (data.at(0) & SCAN_CODE) == 0) {
            Set<String> keys = KEYBOARD_KEYS.namesIn(data.bits());
            if (keys.contains("LeftSpace") || keys.contains("RightSpace")) {
                keys.remove("Space");
            }
            events.chord(keys);
        }
    }

    @Override
    protected List<Bytes> write(Bytes cells) {
        return List.of(frame(WRITE, Objects.requireNonNull(model).arrange(cells)));
    }

    private void identify(Model found) {
        model = found;
        events.identify("BRAILLEX " + found.name(), found.cells());
    }

    private static int partAt(int index) {
        return index == 1 ? TYPE : index < HEADER ? LENGTH : DATA;
    }

    private static Bytes frame(int type, Bytes data) {
        return Bytes.of(STX, type)
                .plus(halved(LENGTH, Bytes.of(data.size())))
                .plus(halved(DATA, data))
                .plus(ETX);
    }

    private static Bytes halved(int part, Bytes bytes) {
        return Bytes.of(bytes.values()
                .flatMap(value -> IntStream.of(part | (value >> 4), part | (value & 0x0F)))
                .toArray());
    }

    private static Bytes joined(Bytes halves) {
        return Bytes.of(IntStream.range(0, halves.size() / 2)
                .map(i -> (halves.at(2 * i) << 4) | (halves.at(2 * i + 1) & 0x0F))
                .toArray());
    }
}
