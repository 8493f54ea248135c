package org.dot8.adapters.display.humanware;

import java.util.BitSet;
import java.util.List;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.Events;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.display.family.LineProtocol;
import org.dot8.core.display.DisplayEvent.GetFeature;
import org.dot8.core.display.DisplayEvent.SwitchedOff;

/** HumanWare's own HID protocol. An input report lists the codes of all the keys that are down. */
final class HumanWareHid extends LineProtocol {
    private static final int CAPABILITIES = 0x01;
    private static final int KEYS = 0x04;
    private static final int WRITE = 0x05;
    private static final int POWERING_OFF = 0x07;
    private static final int CELL_COUNT_OFFSET = 24;
    private static final int WRITE_HEADER = 3;

    private final HidInterface hid;

    HumanWareHid(HidInterface hid) {
        this.hid = hid;
    }

    @Override
    protected void sendGreeting(int attempt) {
        events.add(new GetFeature(CAPABILITIES));
    }

    /** Some firmware leaves the count out, and then the room in the output report tells it. */
    @Override
    protected void interpretFeature(int id, Bytes report) {
        int stated = report.size() > CELL_COUNT_OFFSET ? report.at(CELL_COUNT_OFFSET) : 0;
        int room = hid.outputLength(WRITE) - WRITE_HEADER;
        boolean credible = Events.isCellCount(stated) && (room < 0 || stated <= room);
        events.identify(hid.nameOr("Brailliant"), credible ? stated : room);
    }

    @Override
    protected void interpret(Bytes report) {
        if (report.at(0) == POWERING_OFF) {
            events.add(new SwitchedOff());
        } else if (report.at(0) == KEYS) {
            var codes = new BitSet();
            report.from(1).values().takeWhile(code -> code != 0).forEach(codes::set);
            if (codes.stream().anyMatch(KeyCodes::isCalibration)) {
                events.dropKeys();
            } else {
                events.keysHeld(KEYS, KeyCodes.LAYOUT.namesIn(codes));
                events.routingKeysHeld(codes.get(KeyCodes.FIRST_ROUTING_KEY, 256));
            }
        }
    }

    @Override
    protected List<Bytes> write(Bytes cells) {
        int module = 1;
        int offset = 0;
        return List.of(Bytes.of(WRITE, module, offset, cells.size()).plus(cells));
    }
}
