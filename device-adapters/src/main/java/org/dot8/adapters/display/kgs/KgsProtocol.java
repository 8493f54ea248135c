package org.dot8.adapters.display.kgs;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.dot8.adapters.display.family.BitOrder;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.Events;
import org.dot8.adapters.display.family.KeyLayout;
import org.dot8.adapters.display.family.StreamProtocol;
import org.dot8.core.display.DisplayEvent;
import org.dot8.core.display.DisplayEvent.LineLost;
import org.dot8.core.display.DisplayEvent.Offer;
import org.dot8.core.keys.Chords;
import org.jspecify.annotations.Nullable;

/**
 * A frame is ff ff, a command, a zero, a length and data. The handshake's two answers, the identity and then the "yes"
 * to display mode, are bare bytes that begin alike, so each is taken only while it is awaited.
 */
final class KgsProtocol extends StreamProtocol {
    private static final Bytes START = Bytes.of(0xFF, 0xFF);
    private static final int HEADER = 6;
    private static final int LONGEST_DATA = 32;

    private static final int IDENTIFY = 0x10;
    private static final int START_DISPLAY_MODE = 0x20;
    private static final int END_DISPLAY_MODE = 0x28;
    private static final int WRITE = 0x31;
    private static final int CHORD = 0xF0;
    private static final int LAST_INPUT = 0xFE;

    private static final int YES = 0x01;
    private static final int IDENTITY_LENGTH = 32;
    private static final int ROWS = 4;
    private static final int COLUMNS = 5;
    private static final int NAME = 8;
    private static final Bytes NO_BLINKING = Bytes.zeros(2);

    private static final int ROUTING_GROUP = 4;
    private static final KeyLayout MODIFIERS = KeyLayout.of("PanLeft PanRight Control Alt Select Read F2 Extension");

    private @Nullable Bytes identity;
    private boolean yesAwaited;

    @Override
    public Duration answerTime(int attempt) {
        return Duration.ofSeconds(1);
    }

    @Override
    public List<DisplayEvent> farewell() {
        return identity == null
                ? List.of()
                : List.of(new Offer(frame(END_DISPLAY_MODE, Bytes.of()).toArray()));
    }

    @Override
    protected void sendGreeting(int attempt) {
        identity = null;
        events.send(frame(IDENTIFY, Bytes.of()));
    }

    /** Outside display mode it drops the cells, so this goes before them. */
    @Override
    protected void sendSetUp() {
        yesAwaited = true;
        events.send(frame(START_DISPLAY_MODE, NO_BLINKING));
    }

    @Override
    protected int measure(Bytes input) {
        if (input.agreesWith(START)) {
            return measureFrame(input);
        }
        if (identity == null) {
            return couldBeIdentity(input) ? IDENTITY_LENGTH : NOISE;
        }
        return yesAwaited && input.at(0) == YES ? 1 : NOISE;
    }

    private static int measureFrame(Bytes input) {
        if (input.size() < HEADER) {
            return HEADER;
        }
        boolean sound = input.at(2) >= CHORD
                && input.at(2) <= LAST_INPUT
                && input.at(3) == 0
                && input.at(4) <= LONGEST_DATA
                && input.at(5) == 0;
        return sound ? HEADER + input.at(4) : NOISE;
    }

    private static boolean couldBeIdentity(Bytes input) {
        return (input.at(0) == 0x01 || input.at(0) == 0x02)
                && input.slice(ROWS, ROWS + 1).values().allMatch(rows -> rows == 1)
                && input.slice(COLUMNS, COLUMNS + 1).values().allMatch(Events::isCellCount)
                && input.slice(NAME, IDENTITY_LENGTH).values().allMatch(c -> c == 0 || (c >= ' ' && c <= '~'));
    }

    @Override
    protected void interpret(Bytes message) {
        if (message.agreesWith(START)) {
            if (message.at(2) == CHORD && message.size() >= HEADER + 3) {
                chord(message.at(HEADER), message.at(HEADER + 1), message.at(HEADER + 2));
            }
        } else if (identity == null) {
            identity = message;
            sendSetUp();
        } else {
            yesAwaited = false;
            if (events.isIdentified()) {
                events.add(new LineLost());
            } else {
                events.identify("KGS " + identity.from(NAME).text(), identity.at(COLUMNS));
            }
        }
    }

    @Override
    protected List<Bytes> write(Bytes cells) {
        return List.of(frame(WRITE, BitOrder.mirrored(BitOrder.byColumns(cells))));
    }

    private void chord(int group, int value, int modifiers) {
        Set<String> keys = MODIFIERS.namesIn(Bytes.of(modifiers).bits());
        KeyLayout layout = layoutOf(group);
        if (layout != null) {
            keys.addAll(layout.namesIn(Bytes.of(value).bits()));
            events.chord(keys);
        } else if (group == ROUTING_GROUP && value >= 1 && value <= events.cells()) {
            keys.add(Chords.ROUTE + (value - 1));
            events.chord(keys);
        }
    }

    private static @Nullable KeyLayout layoutOf(int group) {
        return switch (group) {
            case 0 -> KeyLayout.of("-");
            case 1 -> KeyLayout.of("Dot8 Dot6 Dot5 Dot4 Dot7 Dot3 Dot2 Dot1");
            case 2 -> KeyLayout.of("Escape Info Backspace Delete Insert Change Ok Set");
            case 3 -> KeyLayout.of("Up Down Left Right");
            case 6 -> KeyLayout.of("Backward Forward ScrollLeft ScrollRight");
            default -> null;
        };
    }

    private static Bytes frame(int command, Bytes data) {
        return START.plus(command, 0, data.size(), 0).plus(data);
    }
}
