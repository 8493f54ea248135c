package org.dot8.adapters.display.baum;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.dot8.core.display.DisplayEvent;
import org.dot8.core.display.DisplayEvent.Send;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.display.RoutingKeys;
import org.dot8.tables.Cells;

/** Baum's serial protocol: ESC, a code and its data, in which every ESC is doubled. */
public final class BaumProtocol implements DisplayProtocol {
    private static final int ESC = 0x1B;
    private static final int CELLS = 0x01;
    private static final int KEY_STATE = 0x08;
    private static final int PROTOCOL_ON = 0x15;
    private static final int ROUTING_KEYS = 0x22;
    private static final int DISPLAY_KEYS = 0x24;
    private static final int ROUTING_KEY = 0x27;
    private static final int ENTRY_KEYS = 0x33;
    private static final int JOYSTICK = 0x34;
    private static final int IDENTITY = 0x84;

    private static final List<String> DISPLAY_KEY_NAMES = List.of("D1", "D2", "D3", "D4", "D5", "D6");
    private static final List<String> JOYSTICK_NAMES = List.of("Up", "Left", "Down", "Right", "Press");
    private static final List<String> ENTRY_KEY_NAMES = List.of(
            "B9", "B10", "B11", "B12", "F1", "F2", "F3", "F4", "Dot1", "Dot2", "Dot3", "Dot4", "Dot5", "Dot6", "Dot7",
            "Dot8");

    private final RoutingKeys routingKeys = new RoutingKeys();
    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    private boolean escaped;
    private int code = -1;
    private String model = "Baum";
    private int cellCount;
    private Cells shown = Cells.EMPTY;

    @Override
    public List<DisplayEvent> greet(int attempt) {
        // A write that is too short asks for the cell count, but is only recognised once the next frame starts.
        return attempt % 2 == 0
                ? List.of(send(PROTOCOL_ON, 0), send(PROTOCOL_ON, 1), send(PROTOCOL_ON, 1))
                : List.of(new Send(frame(IDENTITY)), send(CELLS, 0), new Send(frame(KEY_STATE)));
    }

    @Override
    public List<DisplayEvent> receive(byte[] input) {
        var events = new ArrayList<DisplayEvent>();
        for (byte next : input) {
            take(next & 0xFF, events);
        }
        return events;
    }

    @Override
    public List<byte[]> show(Frame frame) {
        Cells cells = frame.cells().slice(0, cellCount);
        if (cells.equals(shown)) {
            return List.of();
        }
        shown = cells;
        return List.of(frame(CELLS, cells.toByteArray()));
    }

    private void take(int next, List<DisplayEvent> events) {
        if (next == ESC && !escaped) {
            escaped = true;
            return;
        }
        if (escaped && next != ESC) {
            code = next;
            data.reset();
        } else if (code >= 0) {
            data.write(next);
            if (data.size() >= length(code)) {
                interpret(code, data.toByteArray(), events);
                code = -1;
            }
        }
        escaped = false;
    }

    /** Whatever follows these bytes is dropped up to the next frame, so longer variants need no special case. */
    private int length(int of) {
        return switch (of) {
            case IDENTITY -> 16;
            case ROUTING_KEYS -> (textCells() + 7) / 8;
            case ENTRY_KEYS -> 2;
            default -> 1;
        };
    }

    private void interpret(int message, byte[] body, List<DisplayEvent> events) {
        BitSet bits = BitSet.valueOf(body);
        int value = body[0] & 0xFF;
        switch (message) {
            case IDENTITY -> model = new String(body, US_ASCII).trim();
            case CELLS -> {
                if (value >= 8 && value <= 88) {
                    cellCount = value;
                    events.add(new DisplayEvent.Identified(model, new DisplaySize(textCells(), 1)));
                }
            }
            case ROUTING_KEYS -> routingKeys.update(bits, events);
            case ROUTING_KEY -> {
                if (value > 0) {
                    events.add(new DisplayEvent.Routed(value - 1));
                }
            }
            case DISPLAY_KEYS -> events.add(keys(message, bits, DISPLAY_KEY_NAMES));
            case ENTRY_KEYS -> events.add(keys(message, bits, ENTRY_KEY_NAMES));
            case JOYSTICK -> events.add(keys(message, bits, JOYSTICK_NAMES));
            default -> {}
        }
    }

    /** Some counts include status cells, which follow the text cells. */
    private int textCells() {
        return switch (cellCount) {
            case 44, 68, 84 -> cellCount - 4;
            case 56 -> 40;
            default -> cellCount;
        };
    }

    private static DisplayEvent keys(int group, BitSet bits, List<String> names) {
        return new DisplayEvent.KeysHeld(
                group,
                bits.stream()
                        .filter(bit -> bit < names.size())
                        .mapToObj(names::get)
                        .collect(Collectors.toSet()));
    }

    private static Send send(int message, int argument) {
        return new Send(frame(message, (byte) argument));
    }

    private static byte[] frame(int message, byte... body) {
        byte[] frame = new byte[2 + 2 * body.length];
        int length = 0;
        frame[length++] = ESC;
        frame[length++] = (byte) message;
        for (byte next : body) {
            frame[length++] = next;
            if (next == ESC) {
                frame[length++] = ESC;
            }
        }
        return Arrays.copyOf(frame, length);
    }
}
