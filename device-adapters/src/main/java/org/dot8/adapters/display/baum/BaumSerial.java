package org.dot8.adapters.display.baum;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.StreamProtocol;

/** Baum on a serial line: ESC, a code and its data, in which every ESC is doubled. */
final class BaumSerial extends StreamProtocol {
    private static final int ESC = 0x1B;
    private static final int KEY_STATE = 0x08;
    private static final List<Bytes> LONG_NAMES =
            List.of(Bytes.ascii("Refreshabraille "), Bytes.ascii("NLS eReader Zoom"));

    private final BaumMessages messages = new BaumMessages(events);

    @Override
    protected void sendGreeting(int attempt) {
        if (attempt > 1) {
            messages.makeDo();
        }
        if (events.isIdentified()) {
            return;
        }
        if (attempt % 2 == 0) {
            events.send(frame(BaumMessages.PROTOCOL_ON, Bytes.of(0)));
            events.send(frame(BaumMessages.PROTOCOL_ON, Bytes.of(1)));
            events.send(frame(BaumMessages.PROTOCOL_ON, Bytes.of(1)));
        } else {
            // A write that is too short asks for the count, but is only recognised once the next frame starts.
            events.send(frame(BaumMessages.IDENTITY, Bytes.of()));
            events.send(frame(BaumMessages.CELLS, Bytes.of(0)));
            events.send(frame(KEY_STATE, Bytes.of()));
        }
    }

    /** A display whose protocol was off answers this with its identity and count. */
    @Override
    protected void sendSetUp() {
        events.offer(frame(BaumMessages.PROTOCOL_ON, Bytes.of(1)));
    }

    @Override
    protected int measure(Bytes input) {
        if (input.at(0) != ESC) {
            return NOISE;
        }
        // A doubled ESC out here belongs to a message that is being skipped.
        if (input.size() < 2 || input.at(1) == ESC) {
            return 2;
        }
        int length = messages.length(input.at(1));
        if (length == BaumMessages.UNKNOWN) {
            return NOISE;
        }
        if (input.at(1) == BaumMessages.IDENTITY && LONG_NAMES.stream().anyMatch(input.from(2)::agreesWith)) {
            length += 2;
        }
        int end = 2;
        for (int i = 0; i < length; i++, end++) {
            if (end < input.size() && input.at(end) == ESC) {
                end++;
                if (end < input.size() && input.at(end) != ESC) {
                    return NOISE;
                }
            }
        }
        return end;
    }

    @Override
    protected void interpret(Bytes message) {
        var data = new ByteArrayOutputStream();
        for (int i = 2; i < message.size(); i += message.at(i) == ESC ? 2 : 1) {
            data.write(message.at(i));
        }
        if (message.at(1) != BaumMessages.CELLS || believes(message.at(2))) {
            messages.interpret(message.at(1), Bytes.copyOf(data.toByteArray()));
        }
    }

    @Override
    protected List<Bytes> write(Bytes cells) {
        return List.of(frame(BaumMessages.CELLS, messages.withStatusCells(cells)));
    }

    private static Bytes frame(int code, Bytes data) {
        var frame = new ByteArrayOutputStream();
        frame.write(ESC);
        frame.write(code);
        for (int i = 0; i < data.size(); i++) {
            frame.write(data.at(i));
            if (data.at(i) == ESC) {
                frame.write(ESC);
            }
        }
        return Bytes.copyOf(frame.toByteArray());
    }
}
