package org.dot8.adapters.display.handytech;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.dot8.adapters.display.family.Bytes;
import org.dot8.adapters.display.family.HidFamily;
import org.dot8.adapters.display.family.HidInterface;
import org.dot8.adapters.display.family.HidTunnel;
import org.dot8.adapters.display.family.StreamFamily;
import org.dot8.adapters.transport.serial.SerialSettings;
import org.dot8.adapters.transport.serial.SerialSettings.Parity;
import org.dot8.core.device.ReportTransport;
import org.dot8.core.display.DisplayProtocol;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Handy Tech and Help Tech. Over HID the serial protocol goes through a tunnel. */
public final class HandyTech implements StreamFamily, HidFamily {
    private static final Logger LOG = LoggerFactory.getLogger(HandyTech.class);
    private static final int INPUT = 0x01;
    private static final int OUTPUT = 0x02;
    private static final int USUAL_REPORT = 63;

    /** These are converters in front of a serial display, and may hold bytes from an earlier session. */
    private static final Set<Integer> CONVERTERS = Set.of(0x0003, 0x0044, 0x0074);

    @Override
    public SerialSettings line() {
        return SerialSettings.of(19200, Parity.ODD);
    }

    @Override
    public DisplayProtocol streamProtocol() {
        return new HandyTechProtocol();
    }

    @Override
    public DisplayProtocol hidProtocol(HidInterface hid) {
        return new HandyTechProtocol();
    }

    @Override
    public Optional<HidTunnel.Envelope> envelope(HidInterface hid) {
        int length = hid.outputLength(OUTPUT) > 1 ? hid.outputLength(OUTPUT) : USUAL_REPORT;
        return Optional.of(new Counted(
                Math.min(length - 1, 255), CONVERTERS.contains(hid.id().product())));
    }

    /** A report is its ID, a count and the bytes. */
    private record Counted(int capacity, boolean converter) implements HidTunnel.Envelope {
        private static final Bytes FLUSH = Bytes.of(0xFB, 0x01);

        @Override
        public void prepare(ReportTransport device) {
            try {
                if (converter) {
                    device.write(FLUSH.toArray());
                }
            } catch (IOException e) {
                LOG.debug("The converter was not flushed, so its old bytes will be skipped as noise", e);
            }
        }

        @Override
        public Bytes wrap(Bytes piece) {
            return Bytes.of(OUTPUT, piece.size()).plus(piece);
        }

        @Override
        public Bytes unwrap(Bytes report) {
            return report.at(0) == INPUT && report.size() > 1 ? report.slice(2, 2 + report.at(1)) : Bytes.of();
        }
    }
}
