package org.dot8.adapters.display.humanware;

import java.util.List;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.StreamProtocol;
import org.dot8.core.display.DisplayEvent.SwitchedOff;

/** HumanWare on a serial line: ESC, a type, a length and the payload, with nothing escaped. */
final class HumanWareSerial extends StreamProtocol {
    private static final int ESC = 0x1B;
    private static final int INIT = 0x00;
    private static final int INIT_REPLY = 0x01;
    private static final int WRITE = 0x02;
    private static final int KEY_DOWN = 0x05;
    private static final int KEY_UP = 0x06;
    private static final int POWERING_OFF = 0x10;
    private static final int HEADER = 3;
    private static final int LONGEST_PAYLOAD = 16;

    @Override
    protected void sendGreeting(int attempt) {
        events.send(Bytes.of(ESC, INIT, 0));
    }

    @Override
    protected int measure(Bytes input) {
        if (input.at(0) != ESC) {
            return NOISE;
        }
        if (input.size() < HEADER) {
            return HEADER;
        }
        int length = input.at(2);
        boolean plausible =
                switch (input.at(1)) {
                    case INIT_REPLY -> length == 3;
                    case KEY_DOWN, KEY_UP -> length == 1;
                    default -> input.at(1) <= POWERING_OFF && length <= LONGEST_PAYLOAD;
                };
        return plausible ? HEADER + length : NOISE;
    }

    @Override
    protected void interpret(Bytes message) {
        Bytes payload = message.from(HEADER);
        switch (message.at(1)) {
            case INIT_REPLY -> {
                boolean busy = payload.at(0) != 0;
                if (!busy) {
                    events.identify(model(payload.at(1), payload.at(2)), payload.at(2));
                }
            }
            case KEY_DOWN -> key(payload.at(0), true);
            case KEY_UP -> key(payload.at(0), false);
            case POWERING_OFF -> events.add(new SwitchedOff());
            default -> {}
        }
    }

    @Override
    protected List<Bytes> write(Bytes cells) {
        return List.of(Bytes.of(ESC, WRITE, cells.size()).plus(cells));
    }

    private void key(int code, boolean down) {
        if (KeyCodes.isCalibration(code)) {
            events.dropKeys();
        } else if (code < KeyCodes.FIRST_ROUTING_KEY) {
            KeyCodes.LAYOUT.name(code).ifPresent(name -> events.key(name, down));
        } else {
            events.routingKey(code - KeyCodes.FIRST_ROUTING_KEY, down);
        }
    }

    private static String model(int code, int cells) {
        return switch (code) {
            case 0x10 -> "BrailleNote Touch";
            case 0x11 -> "Chameleon 20";
            case 0x12 -> "Mantis Q40";
            case 0x13 -> "NLS eReader";
            case 0x14 -> "BrailleOne";
            default -> "Brailliant " + cells;
        };
    }
}
