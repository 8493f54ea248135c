package org.dot8.adapters.display.seika;

import java.util.stream.IntStream;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.Events;
import org.dot8.adapters.display.family.KeyLayout;

/** The Seika 3, 4, 5 and 80. Their messages have fixed lengths, and are told apart by their first bytes. */
final class Desktop implements SeikaProtocol.Dialect {
    static final Bytes PROBE = Bytes.of(0xFF, 0xFF, 0x1C);
    static final Bytes OLDEST_PROBE = Bytes.of(0xFF, 0xFF, 0x0A);

    private static final Bytes IDENTITY = Bytes.ascii("seika");
    private static final Bytes OLDEST_IDENTITY = Bytes.of(0x00, 0x05, 0x28, 0x08);
    private static final int IDENTITY_LENGTH = 12;
    private static final Bytes ROUTING_40 = Bytes.of(0x00, 0x08, 0x09, 0, 0, 0, 0);
    private static final Bytes ROUTING_80 = Bytes.of(0x00, 0x08, 0x0F, 0, 0, 0, 0);
    private static final int KEY_MARK = 0xE0;
    private static final KeyLayout LAYOUT = KeyLayout.of("K1 K7 K8 K6 K5 - - -", "- K2 - K3 K4");

    private static final Bytes WRITE_40 = Bytes.of(0xFF, 0xFF).plus(IDENTITY).plus(0);
    private static final Bytes WRITE_80 =
            Bytes.of(0xFF, 0xFF).plus(Bytes.ascii("s80")).plus(0, 0, 0);
    private static final Bytes WRITE_OLDEST = Bytes.of(0xFF, 0xFF, 0x04, 0x00, 0x63, 0x00, 0x50, 0x00);

    private final Events events;
    private Bytes writeHeader = WRITE_40;

    Desktop(Events events) {
        this.events = events;
    }

    /** The first byte of a chord can be the "s" of the identity; the second byte decides. */
    @Override
    public int measure(Bytes input) {
        boolean chord = (input.at(0) & KEY_MARK) == 0x60 && (input.size() < 2 || (input.at(1) & KEY_MARK) == KEY_MARK);
        if (chord) {
            return 2;
        }
        if (input.agreesWith(IDENTITY) || input.agreesWith(OLDEST_IDENTITY)) {
            return IDENTITY_LENGTH;
        }
        // On 40 cells a second message with no key follows, as a release.
        if (input.agreesWith(ROUTING_40)) {
            return ROUTING_40.size() + 5;
        }
        return input.agreesWith(ROUTING_80) ? ROUTING_80.size() + 15 : NOISE;
    }

    @Override
    public void interpret(Bytes message) {
        if (message.size() == 2) {
            events.chord(LAYOUT.namesIn(message.bits()));
        } else if (message.agreesWith(OLDEST_IDENTITY)) {
            identify("Seika 3", 40, WRITE_OLDEST);
        } else if (!message.agreesWith(IDENTITY)) {
            events.chord(Events.routingKeys(message.from(ROUTING_40.size()).bits()));
        } else if (message.text().startsWith("seika80")) {
            identify("Seika 80", 80, WRITE_80);
        } else if (message.at(5) >= '3' && message.at(5) <= '5') {
            identify("Seika " + (char) message.at(5), 40, WRITE_40);
        }
    }

    /** A write always has room for 80 cells. On 40, each cell has a zero before it. */
    @Override
    public Bytes write(Bytes cells) {
        return writeHeader.plus(
                cells.size() == 80
                        ? cells
                        : Bytes.of(cells.values()
                                .flatMap(cell -> IntStream.of(0, cell))
                                .toArray()));
    }

    private void identify(String model, int cells, Bytes header) {
        writeHeader = header;
        events.identify(model, cells);
    }
}
