package org.dot8.adapters.display.seika;

import java.io.IOException;
import java.util.Optional;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.HidFamily;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.display.family.HidTunnel;
import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.serial.SerialSettings.Parity;
import org.dot8.core.device.ReportTransport;
import org.dot8.core.display.DisplayProtocol;

/** Nippon Telesoft's Seika displays and notetakers. Over USB the notetaker is behind a CP2110 HID-to-serial chip. */
public final class Seika implements StreamFamily, HidFamily {
    @Override
    public SerialSettings line() {
        return SerialSettings.of(9600, Parity.NONE);
    }

    @Override
    public DisplayProtocol streamProtocol() {
        return new SeikaProtocol();
    }

    @Override
    public DisplayProtocol hidProtocol(HidInterface hid) {
        return new SeikaProtocol();
    }

    @Override
    public Optional<HidTunnel.Envelope> envelope(HidInterface hid) {
        return Optional.of(new Cp2110());
    }

    /** The report's ID is the number of bytes in it. */
    private static final class Cp2110 implements HidTunnel.Envelope {
        private static final Bytes LINE_9600_8N1 = Bytes.of(0x50, 0x00, 0x00, 0x25, 0x80, 0x00, 0x00, 0x03, 0x00);
        private static final Bytes ENABLE = Bytes.of(0x41, 0x01);

        @Override
        public void prepare(ReportTransport device) throws IOException {
            device.setFeature(LINE_9600_8N1.toArray());
            device.setFeature(ENABLE.toArray());
        }

        @Override
        public int capacity() {
            return 63;
        }

        @Override
        public Bytes wrap(Bytes piece) {
            return Bytes.of(piece.size()).plus(piece);
        }

        @Override
        public Bytes unwrap(Bytes report) {
            return report.at(0) <= capacity() ? report.slice(1, 1 + report.at(0)) : Bytes.of();
        }
    }
}
