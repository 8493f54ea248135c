package org.dot8.adapters.display.baum;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.Events;
import org.dot8.adapters.display.family.KeyLayout;
import org.dot8.core.display.DisplayEvent.LineLost;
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
    private static final KeyLayout CONNY_LAYOUT = KeyLayout.of("Backspace Enter Space - F1 F2 F3 F4", KeyLayout.DOTS);

    /** Its two pan keys are B9 and B10 while it types, and F1 and F4 while it navigates. */
    private static final KeyLayout B2G_LAYOUT =
            KeyLayout.of("PanLeft PanRight Space - PanLeft F2 F3 PanRight", KeyLayout.DOTS);

    private static final Pattern WIDTH_IN_NAME = Pattern.compile("[ -~&&\\D]{4}[ -~]*?(?<!\\d)(\\d{2})(?!\\d)[ -~]*");

    private final Events events;
    private String name = "";
    private int statedCells;
    private String model = "";
    private int allCells;
    private boolean lastCountRepeated;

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
        lastCountRepeated &= code == CELLS;
        BitSet bits = data.slice(0, length).bits();
        switch (code) {
            case IDENTITY -> named(data.text());
            case CELLS -> counted(data.at(0));
            case ROUTING_KEYS -> events.routingKeysHeld(bits);
            case ROUTING_KEY -> events.routingKeysHeld(countedFromOne(data.at(0)));
            case DISPLAY_KEYS -> events.keysHeld(code, DISPLAY_LAYOUT.namesIn(bits));
            case ENTRY_KEYS -> events.keysHeld(code, entryLayout().namesIn(bits));
            case JOYSTICK -> events.keysHeld(code, JOYSTICK_LAYOUT.namesIn(bits));
            case POWERING_DOWN -> events.add(new SwitchedOff());
            default -> {}
        }
    }

    /** Goes by the half of the answer that has come. Some old models never give a count, but have it in their name. */
    void makeDo() {
        Matcher width = WIDTH_IN_NAME.matcher(name);
        if (statedCells > 0) {
            announce(statedCells);
        } else if (width.matches()) {
            int named = Integer.parseInt(width.group(1));
            announce(named == 80 ? 84 : named);
        }
    }

    /** Status cells follow the text, and have to be written too. */
    Bytes withStatusCells(Bytes text) {
        return text.plus(Bytes.zeros(allCells - text.size()));
    }

    private void named(String newName) {
        name = newName;
        if (statedCells > 0 || events.isIdentified()) {
            announce(statedCells > 0 ? statedCells : allCells);
        }
    }

    /** A count is also the answer to a write that seems too short, so equal ones in a row bring the line only once. */
    private void counted(int count) {
        boolean repeated = count == allCells;
        if (Events.isCellCount(count) && !(repeated && lastCountRepeated)) {
            statedCells = count;
            lastCountRepeated = repeated;
            if (!name.isEmpty() || events.isIdentified()) {
                announce(count);
            }
        }
    }

    /** An answer that says nothing new may be the answer to our own set-up, and must not drop the keys that are down. */
    private void announce(int count) {
        String newModel = name.isEmpty() ? "Baum" : name;
        if (count == allCells && newModel.equals(model)) {
            events.add(new LineLost());
        } else if (Events.isCellCount(count)) {
            allCells = count;
            model = newModel;
            events.identify(model, count - statusCells(count));
        }
    }

    private KeyLayout entryLayout() {
        if (model.contains("B2G")) {
            return B2G_LAYOUT;
        }
        boolean connect = model.contains("VarioConnect") || model.contains("BrailleConnect");
        return model.contains("Conny") || (connect && allCells == 12) ? CONNY_LAYOUT : ENTRY_LAYOUT;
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
