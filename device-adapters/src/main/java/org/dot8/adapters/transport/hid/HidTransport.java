package org.dot8.adapters.transport.hid;

import java.io.IOException;
import java.util.Arrays;
import org.dot8.adapters.transport.hid.ReportDescriptor.Kind;
import org.dot8.core.device.ReportTransport;
import org.dot8.messages.Messages;
import org.hid4java.HidDevice;

/** A HID device, through hid4java. It is opened twice, so that the reader and the writer each have a handle. */
public final class HidTransport implements ReportTransport {
    private static final Messages MESSAGES = Messages.of(HidTransport.class);

    // Only input or an unplug wakes a read, so a closed transport frees its reader at the next time-out. They start
    // short, for a device that fails at once and is tried again and again, and grow so that idling costs nothing.
    private static final int FIRST_TIMEOUT_MILLIS = 100;
    private static final int LAST_TIMEOUT_MILLIS = 30_000;

    /** hid4java's native buffer has 512 bytes, with the ID. */
    private static final int LONGEST_FEATURE = 511;

    private static final int UNDECLARED_FEATURE = 63;

    private final HidNode node;
    private final ReportDescriptor descriptor;
    private final Runnable release;
    private final GuardedHandle<HidDevice> input;
    private final GuardedHandle<HidDevice> output;

    private HidTransport(
            HidNode node,
            ReportDescriptor descriptor,
            Runnable release,
            GuardedHandle<HidDevice> input,
            GuardedHandle<HidDevice> output) {
        this.node = node;
        this.descriptor = descriptor;
        this.release = release;
        this.input = input;
        this.output = output;
    }

    /** Takes over the caller's claim on the device, and runs {@code release} at a failure or at closing. */
    public static HidTransport open(HidNode node, ReportDescriptor descriptor, Runnable release) throws IOException {
        GuardedHandle<HidDevice> input = null;
        try {
            input = Hidapi.open(node);
            return new HidTransport(node, descriptor, release, input, Hidapi.open(node));
        } catch (IOException | RuntimeException | LinkageError e) {
            if (input != null) {
                input.close();
            }
            release.run();
            throw e;
        }
    }

    @Override
    public int read(byte[] buffer) {
        for (int millis = FIRST_TIMEOUT_MILLIS; ; millis = Math.min(2 * millis, LAST_TIMEOUT_MILLIS)) {
            int timeout = millis;
            int count = input.call(device -> device.read(buffer, timeout));
            if (count < 0) {
                // hidapi reports a signal as it does an unplug, but only an unplug lasts.
                count = input.call(device -> device.read(buffer, 0));
            }
            if (count != 0) {
                return Math.max(count, -1);
            }
        }
    }

    /** Pads the report to its declared length, which neither the library nor Linux does. */
    @Override
    public void write(byte[] report) throws IOException {
        int length = Math.max(report.length, 1 + descriptor.length(Kind.OUTPUT, report[0] & 0xFF));
        byte[] payload = Arrays.copyOfRange(report, 1, length);
        requireSent(output.call(device -> device.write(payload, payload.length, report[0])));
    }

    @Override
    public byte[] getFeature(int id) {
        int declared = descriptor.length(Kind.FEATURE, id);
        byte[] payload = new byte[declared == 0 ? UNDECLARED_FEATURE : Math.min(declared, LONGEST_FEATURE)];
        // The library counts the ID, but leaves it out of the data.
        int count = output.call(device -> device.getFeatureReport(payload, (byte) id));
        if (count < 1) {
            return new byte[0];
        }
        byte[] report = new byte[count];
        report[0] = (byte) id;
        System.arraycopy(payload, 0, report, 1, count - 1);
        return report;
    }

    @Override
    public void setFeature(byte[] report) throws IOException {
        byte[] payload = Arrays.copyOfRange(report, 1, report.length);
        requireSent(output.call(device -> device.sendFeatureReport(payload, report[0])));
    }

    private void requireSent(int count) throws IOException {
        if (count < 0) {
            throw MESSAGES.failure("write.failed", node.location());
        }
    }

    @Override
    public void close() {
        input.close();
        output.close();
        release.run();
    }
}
