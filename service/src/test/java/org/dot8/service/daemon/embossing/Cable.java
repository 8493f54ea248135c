package org.dot8.service.daemon.embossing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.dot8.service.rig.Pty;

/** A null-modem cable between two pseudo-terminals, which can damage what it carries. */
final class Cable implements AutoCloseable {
    final AtomicInteger carried = new AtomicInteger();
    final AtomicInteger errors = new AtomicInteger();
    /** Flips, drops or inserts one byte in so many, in both directions. */
    volatile int errorOneIn = Integer.MAX_VALUE;
    /** The cable is pulled out of both computers once it has carried so many bytes. */
    volatile int pulledAt = Integer.MAX_VALUE;

    private final Pty near;
    private final Pty far;

    Cable(Path nearEnd, Path farEnd) throws IOException {
        near = new Pty(nearEnd);
        far = new Pty(farEnd);
        new Thread(() -> carry(near, far, new Random(1))).start();
        new Thread(() -> carry(far, near, new Random(2))).start();
    }

    private void carry(Pty from, Pty to, Random random) {
        while (from.isOpen()) {
            byte[] bytes = from.read(4096);
            if (carried.addAndGet(bytes.length) >= pulledAt) {
                close();
            }
            to.write(damaged(bytes, random));
        }
    }

    private byte[] damaged(byte[] bytes, Random random) {
        var out = new ByteArrayOutputStream();
        for (byte sent : bytes) {
            if (random.nextInt(errorOneIn) != 0) {
                out.write(sent);
                continue;
            }
            out.writeBytes(
                    switch (errors.getAndIncrement() % 3) {
                        case 0 -> new byte[] {(byte) (sent ^ (1 << random.nextInt(8)))};
                        case 1 -> new byte[] {(byte) random.nextInt(256), sent};
                        default -> new byte[0];
                    });
        }
        return out.toByteArray();
    }

    @Override
    public void close() {
        try (far) {
            near.close();
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
