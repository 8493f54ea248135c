package org.dot8.core.link;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.dot8.messages.Dot8Exception;

/** A master and a slave on a simulated line, with a simulated clock. */
final class Simulation {
    /** Turns the octet with this index into the octets that arrive. */
    interface Fault {
        Fault NONE = (index, octet) -> new int[] {octet};

        int[] apply(int index, int octet);

        static Fault cutAt(int first) {
            return (index, octet) -> index < first ? new int[] {octet} : new int[0];
        }

        /** Flips, replaces, drops or inserts one octet in so many. Half of the false octets are ones with a meaning. */
        static Fault noise(Random random, int oneIn) {
            byte[] meaningful = Octets.of("0x00 SOH STX ETX EOT ENQ ACK DLE NAK SYN ETB 0 1 #");
            return (index, octet) -> {
                if (random.nextInt(oneIn) != 0) {
                    return new int[] {octet};
                }
                int other = random.nextBoolean() ? random.nextInt(256) : meaningful[random.nextInt(meaningful.length)];
                return switch (random.nextInt(4)) {
                    case 0 -> new int[] {octet ^ (1 << random.nextInt(8))};
                    case 1 -> new int[] {other};
                    case 2 -> new int[] {other, octet};
                    default -> new int[0];
                };
            };
        }
    }

    private record Arrival(long time, int octet) {}

    /** One direction of the line. */
    final class Wire {
        private final Deque<Arrival> underWay = new ArrayDeque<>();
        private long freeAt;
        final ByteArrayOutputStream sent = new ByteArrayOutputStream();
        Fault fault = Fault.NONE;

        private void write(byte[] octets, long time) {
            for (byte octet : octets) {
                freeAt = Math.max(freeAt, time) + octetTime;
                for (int arriving : fault.apply(sent.size(), octet & 0xFF)) {
                    underWay.add(new Arrival(freeAt, arriving));
                }
                sent.write(octet);
            }
        }

        private long nextArrival() {
            return underWay.isEmpty() ? Long.MAX_VALUE : underWay.peek().time();
        }

        private byte[] read() {
            var octets = new ByteArrayOutputStream();
            while (nextArrival() <= now) {
                octets.write(underWay.remove().octet());
            }
            return octets.toByteArray();
        }
    }

    final Wire forward = new Wire();
    final Wire backward = new Wire();
    final List<byte[]> received = new ArrayList<>();
    Duration handlerTime = Duration.ZERO;
    Optional<String> refusal = Optional.empty();
    /** The slave is restarted, losing any reply it was about to send, when it has read so many octets. */
    int restartSlaveAt = Integer.MAX_VALUE;

    private final long octetTime;
    private long now;
    private long slaveBusyUntil;
    private int slaveHasRead;
    private int transfers;
    private Slave slave;

    Simulation(int baud) {
        octetTime = Duration.ofSeconds(10).dividedBy(baud).toNanos();
        slave = newSlave();
    }

    Simulation withNoise(long seed, int oneIn) {
        var random = new Random(seed);
        forward.fault = Fault.noise(random, oneIn);
        backward.fault = Fault.noise(random, oneIn);
        return this;
    }

    Duration elapsed() {
        return Duration.ofNanos(now);
    }

    /** Sends a message, lets the slave read all that is still under way, and returns the failure, if any. */
    Optional<Dot8Exception> send(byte[] payload) {
        var master = new Master(++transfers, payload, new Timing(() -> now, this::toCarry));
        try {
            forward.write(master.start(), now);
            while (!master.isDelivered()) {
                now = LongStream.of(now + master.timeLeft(), backward.nextArrival(), nextSlaveRead())
                        .min()
                        .orElseThrow();
                runSlave();
                forward.write(master.advance(backward.read()), now);
            }
            return Optional.empty();
        } catch (Dot8Exception e) {
            return Optional.of(e);
        } finally {
            forward.write(master.termination(), now);
            while (nextSlaveRead() < Long.MAX_VALUE) {
                now = Math.max(now, nextSlaveRead());
                runSlave();
            }
        }
    }

    private long nextSlaveRead() {
        return Math.max(forward.nextArrival(), slaveBusyUntil);
    }

    private void runSlave() {
        if (nextSlaveRead() > now) {
            return;
        }
        byte[] octets = forward.read();
        byte[] replies = slave.advance(octets);
        slaveHasRead += octets.length;
        if (slaveHasRead >= restartSlaveAt) {
            restartSlaveAt = Integer.MAX_VALUE;
            slave = newSlave();
        } else {
            backward.write(replies, Math.max(now, slaveBusyUntil));
        }
    }

    private Slave newSlave() {
        return new Slave(this::handle, new Timing(() -> Math.max(now, slaveBusyUntil), this::toCarry));
    }

    private void handle(byte[] text, boolean transparent) throws Dot8Exception {
        slaveBusyUntil = now + handlerTime.toNanos();
        if (refusal.isPresent()) {
            throw new Dot8Exception(refusal.get());
        }
        received.add(text);
    }

    private Duration toCarry(int octets) {
        return Duration.ofNanos(octets * octetTime);
    }
}
