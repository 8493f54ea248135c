package org.dot8.adapters.display.baum;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.Events;
import org.dot8.adapters.display.family.KeyLayout;
import org.dot8.core.display.DisplayEvent.SwitchedOff;

/** Baum's messages, each a code and its data. They are the same on a serial line and in HID reports. */
final class BaumMessages {
    static final int CELLS = 0x01;
    static final int PROTOCOL_ON = 0x15;
    static final int IDENTITY = 0x84;
    static final int UNKNOWN = -1;

    private static final int POWERING_DOWN = 0x17;
    private static final int ROUTING_KEYS = 0x22;
    private static final int DISPLAY_KEYS = 0x24;
    private static final int ROUTING_KEY = 0x27;
    private static final int ENTRY_KEYS = 0x33;
    private static final int JOYSTICK = 0x34;
    private static final int SERIAL_NUMBER = 0x8A;

    private static final KeyLayout DISPLAY_LAYOUT = KeyLayout.of("D1 D2 D3 D4 D5 D6");
    private static final KeyLayout JOYSTICK_LAYOUT = KeyLayout.of("Up Left Down Right Press");
    private static final KeyLayout ENTRY_LAYOUT = KeyLayout.of("B9 B10 B11 - F1 F2 F3 F4", KeyLayout.DOTS);

    private final Events events;
    private String model = "Baum";
    private int allCells;

    BaumMessages(Events events) {
        this.events = events;
    }

    /** Returns how much data a message needs. Some models send more, which means nothing. */
    int length(int code) {
        return switch (code) {
            case IDENTITY -> 16;
            case SERIAL_NUMBER -> 8;
            case ROUTING_KEYS -> (events.cells() + 7) / 8;
            case ENTRY_KEYS, 0x11, 0x2C, 0x2D -> 2;
            case CELLS, POWERING_DOWN, DISPLAY_KEYS, ROUTING_KEY, JOYSTICK, 0x05, 0x16, 0x28, 0x29, 0x2B, 0x40 -> 1;
            default -> UNKNOWN;
        };
    }

    void interpret(int code, Bytes data) {
        int length = length(code);
        if (length < 1 || data.size() < length) {
            return;
        }
        BitSet bits = data.slice(0, length).bits();
        switch (code) {
            case IDENTITY -> model = data.text();
            case CELLS -> count(data.at(0));
            case ROUTING_KEYS -> events.routingKeysHeld(bits);
            case ROUTING_KEY -> events.routingKeysHeld(countedFromOne(data.at(0)));
            case DISPLAY_KEYS -> events.keysHeld(code, DISPLAY_LAYOUT.namesIn(bits));
            case ENTRY_KEYS -> events.keysHeld(code, ENTRY_LAYOUT.namesIn(bits));
            case JOYSTICK -> events.keysHeld(code, JOYSTICK_LAYOUT.namesIn(bits));
            case POWERING_DOWN -> events.add(new SwitchedOff());
            default -> {}
        }
    }

    /** Some old models give their name, which has the width in it, and never a count. */
    void takeCountFromName() {
        Matcher number = Pattern.compile("[ -~&&\\D]{4,}(\\d{2})[ -~]*").matcher(model);
        if (number.matches()) {
            int named = Integer.parseInt(number.group(1));
            count(named == 80 ? 84 : named);
        }
    }

    /** Status cells follow the text, and have to be written too. */
    Bytes withStatusCells(Bytes text) {
        return text.plus(Bytes.zeros(allCells - text.size()));
    }

    private void count(int count) {
        if (count != allCells && Events.isCellCount(count)) {
            allCells = count;
            events.identify(model, count - statusCells(count));
        }
    }

    private static int statusCells(int count) {
        return switch (count) {
            case 44, 68, 84 -> 4;
            case 56 -> 16;
            default -> 0;
        };
    }

    private static BitSet countedFromOne(int key) {
        var keys = new BitSet();
        if (key > 0) {
            keys.set(key - 1);
        }
        return keys;
    }
}
