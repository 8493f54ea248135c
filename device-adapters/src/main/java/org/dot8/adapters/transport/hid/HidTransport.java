package org.dot8.adapters.transport.hid;

import java.io.IOException;
import java.util.Arrays;
import org.dot8.core.device.Transport;
import org.dot8.messages.Messages;

/** A hidraw device, through hid4java. It is opened twice, so that the reader and the writer each have a handle. */
public final class HidTransport implements Transport {
    private static final Messages MESSAGES = Messages.of(HidTransport.class);

    // Only input or an unplug wakes a read, so a closed transport frees its reader at the next time-out. They start
    // short, for a device that fails at once and is tried again and again, and grow so that idling costs nothing.
    private static final int FIRST_TIMEOUT_MILLIS = 100;
    private static final int LAST_TIMEOUT_MILLIS = 30_000;

    private final HidNode node;
    private final HidClaim claim;
    private final HidHandle input;
    private final HidHandle output;

    private HidTransport(HidNode node, HidClaim claim, HidHandle input, HidHandle output) {
        this.node = node;
        this.claim = claim;
        this.input = input;
        this.output = output;
    }

    public static HidTransport open(HidNode node) throws IOException {
        HidClaim claim = HidClaim.on(node);
        HidHandle input = null;
        try {
            input = HidHandle.open(node);
            return new HidTransport(node, claim, input, HidHandle.open(node));
        } catch (IOException | RuntimeException | LinkageError e) {
            if (input != null) {
                input.close();
            }
            claim.release();
            throw e;
        }
    }

    @Override
    public int read(byte[] buffer) {
        for (int millis = FIRST_TIMEOUT_MILLIS; ; millis = Math.min(2 * millis, LAST_TIMEOUT_MILLIS)) {
            int timeout = millis;
            int count = input.call(device -> device.read(buffer, timeout));
            if (count != 0) {
                return Math.max(count, -1);
            }
        }
    }

    @Override
    public void write(byte[] report) throws IOException {
        byte[] payload = Arrays.copyOfRange(report, 1, report.length);
        if (output.call(device -> device.write(payload, payload.length, report[0])) < 0) {
            throw MESSAGES.failure("write.failed", node.path());
        }
    }

    @Override
    public void close() {
        input.close();
        output.close();
        claim.release();
    }
}
