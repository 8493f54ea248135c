package org.dot8.adapters.display.family;

import java.io.IOException;
import java.util.Arrays;
import org.dot8.core.device.ReportTransport;
import org.dot8.core.device.Transport;

/** A byte stream carried in HID reports. Messages may span reports, in both directions. */
public final class HidTunnel implements Transport {
    /** How one family packs bytes into reports. */
    public interface Envelope {
        /** Returns how many bytes fit into one output report. */
        int capacity();

        /** Returns an output report, with its ID first. */
        Bytes wrap(Bytes piece);

        /** Returns the bytes in an input report, which is never empty. */
        Bytes unwrap(Bytes report);

        /** Readies the device, before the first write. */
        default void prepare(ReportTransport device) throws IOException {}
    }

    private final ReportTransport device;
    private final Envelope envelope;
    private boolean prepared;

    /** Takes the device over. */
    public HidTunnel(ReportTransport device, Envelope envelope) {
        this.device = device;
        this.envelope = envelope;
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        for (int count = device.read(buffer); count > 0; count = device.read(buffer)) {
            byte[] bytes =
                    envelope.unwrap(Bytes.copyOf(Arrays.copyOf(buffer, count))).toArray();
            if (bytes.length > 0) {
                System.arraycopy(bytes, 0, buffer, 0, bytes.length);
                return bytes.length;
            }
        }
        return -1;
    }

    @Override
    public void write(byte[] data) throws IOException {
        if (!prepared) {
            envelope.prepare(device);
            prepared = true;
        }
        for (Bytes rest = Bytes.copyOf(data); rest.size() > 0; rest = rest.from(envelope.capacity())) {
            device.write(envelope.wrap(rest.slice(0, envelope.capacity())).toArray());
        }
    }

    @Override
    public void close() {
        device.close();
    }
}
