package org.dot8.adapters.display.braillenote;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.Events;
import org.dot8.adapters.display.family.KeyLayout;
import org.dot8.adapters.display.family.StreamProtocol;

/**
 * The host sends ESC, a letter and data in which ESC is doubled. The notetaker sends a code and one byte, or two for its
 * identity, with no start marker.
 */
final class BrailleNoteProtocol extends StreamProtocol {
    private static final int ESC = 0x1B;

    private static final int DOTS = 0x80;
    private static final int DOTS_AND_SPACE = 0x81;
    private static final int DOTS_AND_BACKSPACE = 0x82;
    private static final int DOTS_AND_ENTER = 0x83;
    private static final int THUMBS = 0x84;
    private static final int ROUTING = 0x85;
    private static final int IDENTITY = 0x86;
    private static final int WHEEL = 0x8B;
    private static final int QWERTY_KEY = 0x8C;
    private static final int QWERTY_MODIFIERS = 0x8D;

    private static final int MOST_STATUS_CELLS = 5;
    private static final int LONGEST_VISUAL_TEXT = 4096;
    private static final int SIX_DOTS = 0x3F;
    private static final int DOT_7 = 0x40;
    private static final int DOT_8 = 0x80;

    private static final KeyLayout DOT_KEYS = KeyLayout.of(KeyLayout.DOTS, "Space");
    private static final KeyLayout THUMB_KEYS = KeyLayout.of("Previous Back Advance Next");
    private static final KeyLayout WHEEL_KEYS = KeyLayout.of("WheelBack WheelForward Up Down Left Right WheelPress");
    private static final KeyLayout MODIFIERS = KeyLayout.of("Function Shift Control Read");
    private static final Map<Integer, String> VIRTUAL_KEYS = Map.of(
            0x08, "Backspace",
            0x09, "Tab",
            0x0D, "Enter",
            0x1B, "Escape",
            0x20, "Space",
            0x25, "Left",
            0x26, "Up",
            0x27, "Right",
            0x28, "Down");

    private int statusCells;
    private int modifiers;

    @Override
    protected void sendGreeting(int attempt) {
        events.send(Bytes.of(ESC, '?'));
    }

    /** Until the handshake nothing else counts as a message, so that chatter is known for what it is. */
    @Override
    protected int measure(Bytes input) {
        int code = input.at(0);
        if (code == IDENTITY) {
            return input.size() < 3 || (input.at(1) <= MOST_STATUS_CELLS && Events.isCellCount(input.at(2)))
                    ? 3
                    : NOISE;
        }
        if (!events.isIdentified()) {
            return NOISE;
        }
        if (code == ESC) {
            return measureVisualText(input);
        }
        return code >= DOTS && code <= QWERTY_MODIFIERS && code != IDENTITY + 1 ? 2 : NOISE;
    }

    /** Text for a sighted onlooker ends with ESC and a zero. Its letters must not be taken for keys. */
    private static int measureVisualText(Bytes input) {
        int at = 0;
        while (at + 1 < input.size() && at < LONGEST_VISUAL_TEXT) {
            if (input.at(at) == ESC && input.at(at + 1) == 0) {
                return at + 2;
            }
            at += input.at(at) == ESC ? 2 : 1;
        }
        return at < LONGEST_VISUAL_TEXT ? input.size() + 1 : NOISE;
    }

    /** Dots 7 and 8 come only together with the space bar, which is therefore left out: they could not be typed else. */
    @Override
    protected void interpret(Bytes message) {
        int value = message.at(1);
        switch (message.at(0)) {
            case IDENTITY -> identify(value, message.at(2));
            case DOTS -> dots(value & SIX_DOTS, (value & SIX_DOTS) == 0);
            case DOTS_AND_SPACE -> dots(value & SIX_DOTS, true);
            case DOTS_AND_BACKSPACE -> dots(value | DOT_7, false);
            case DOTS_AND_ENTER -> dots(value | DOT_8, false);
            case THUMBS -> events.chord(THUMB_KEYS.namesIn(Bytes.of(value).bits()));
            case ROUTING -> events.route(value);
            case WHEEL -> WHEEL_KEYS.name(value).ifPresent(name -> events.chord(Set.of(name)));
            case QWERTY_KEY -> qwertyKey(value);
            default -> {}
        }
        modifiers = message.at(0) == QWERTY_MODIFIERS ? value : 0;
    }

    @Override
    protected List<Bytes> write(Bytes cells) {
        int[] doubled = cells.values()
                .flatMap(cell -> cell == ESC ? IntStream.of(ESC, ESC) : IntStream.of(cell))
                .toArray();
        return List.of(Bytes.of(ESC, 'B').plus(Bytes.zeros(statusCells)).plus(doubled));
    }

    /** A 35-cell model that calls five of them status cells has 32 for text. */
    private void identify(int status, int text) {
        if (believes((status << Byte.SIZE) | text)) {
            int misnamed = status == 5 && text == 30 ? 2 : 0;
            statusCells = status - misnamed;
            events.identify("BrailleNote", text + misnamed);
        }
    }

    private void dots(int dots, boolean space) {
        events.chord(DOT_KEYS.namesIn(Bytes.of(dots, space ? 1 : 0).bits()));
    }

    private void qwertyKey(int code) {
        String name = VIRTUAL_KEYS.get(code);
        if (name != null) {
            Set<String> keys = MODIFIERS.namesIn(Bytes.of(modifiers).bits());
            keys.add(name);
            events.chord(keys);
        }
    }
}
