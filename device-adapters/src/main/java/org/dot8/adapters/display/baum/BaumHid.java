package org.dot8.adapters.display.baum;

import java.util.List;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.LineProtocol;
import org.dot8.core.display.DisplayEvent.Offer;

/** Baum over HID: the report's ID is the code, and nothing is escaped. */
final class BaumHid extends LineProtocol {
    private static final int SEND_IDENTITY = 0x02;

    private final BaumMessages messages = new BaumMessages(events);

    @Override
    protected void sendGreeting(int attempt) {
        // The Orbit Reader 20 needs this; Pronto! and VarioUltra reject it.
        events.add(new Offer(new byte[] {BaumMessages.PROTOCOL_ON, 1}));
        events.send(Bytes.of(SEND_IDENTITY, 0));
    }

    @Override
    protected void interpret(Bytes report) {
        messages.interpret(report.at(0), report.from(1));
    }

    @Override
    protected List<Bytes> write(Bytes cells) {
        return List.of(Bytes.of(BaumMessages.CELLS).plus(messages.withStatusCells(cells)));
    }
}
