package org.dot8.adapters.display.eurobraille;

import java.util.Arrays;
import java.util.Optional;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.HidFamily;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.display.family.HidTunnel;
import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.serial.SerialSettings.Parity;
import org.dot8.core.display.DisplayProtocol;

/** Esys, Esytime, Iris, b.note and b.book. Over HID the serial protocol goes through a tunnel. */
public final class Eurobraille implements StreamFamily, HidFamily {
    @Override
    public SerialSettings line() {
        return SerialSettings.of(9600, Parity.EVEN);
    }

    @Override
    public DisplayProtocol streamProtocol() {
        return new EurobrailleProtocol();
    }

    @Override
    public DisplayProtocol hidProtocol(HidInterface hid) {
        return new EurobrailleProtocol();
    }

    @Override
    public Optional<HidTunnel.Envelope> envelope(HidInterface hid) {
        return Optional.of(new Padded());
    }

    /** Reports have no ID and no count. The padding is a valid cell too, so only the protocol can skip it. */
    private static final class Padded implements HidTunnel.Envelope {
        private static final byte PADDING = 0x55;

        @Override
        public int capacity() {
            return 64;
        }

        @Override
        public Bytes wrap(Bytes piece) {
            byte[] padding = new byte[capacity() - piece.size()];
            Arrays.fill(padding, PADDING);
            return Bytes.of(0).plus(piece).plus(Bytes.copyOf(padding));
        }

        @Override
        public Bytes unwrap(Bytes report) {
            return report;
        }
    }
}
