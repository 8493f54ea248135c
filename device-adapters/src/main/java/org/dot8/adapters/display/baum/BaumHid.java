package org.dot8.adapters.display.baum;

import java.util.List;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.display.family.LineProtocol;
import org.dot8.core.device.UsbId;

/** Baum over HID: the report's ID is the code, and nothing is escaped. */
final class BaumHid extends LineProtocol {
    private static final int SEND_IDENTITY = 0x02;
    private static final List<UsbId> ORBIT_READERS = List.of(new UsbId(0x0483, 0xA1D3), new UsbId(0x0483, 0xA366));

    private final BaumMessages messages = new BaumMessages(events);
    private final boolean hasProtocolSwitch;

    /** The Orbit Reader 20 needs the switch. Pronto! and VarioUltra lack it, and Linux would pass it on all the same. */
    BaumHid(HidInterface hid) {
        hasProtocolSwitch = ORBIT_READERS.contains(hid.id())
                || hid.name().contains("Orbit")
                || hid.outputLength(BaumMessages.PROTOCOL_ON) > 0;
    }

    @Override
    protected void sendGreeting(int attempt) {
        if (attempt > 1) {
            messages.makeDo();
        }
        if (!events.isIdentified()) {
            sendSetUp();
            events.send(Bytes.of(SEND_IDENTITY, 0));
        }
    }

    @Override
    protected void sendSetUp() {
        if (hasProtocolSwitch) {
            events.offer(Bytes.of(BaumMessages.PROTOCOL_ON, 1));
        }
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
