package org.dot8.core.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.dot8.messages.Dot8Exception;
import org.dot8.testing.Fuzzing;

/** Both stations of the serial link: fed any bytes, and talking over a line that the input damages. */
class LinkFuzzTest extends Fuzzing {
    private static final byte[] MESSAGE =
            "Страница \u0010\u0005\u0002 за страницей. ".repeat(8).getBytes(UTF_8);

    private enum Victim {
        SLAVE,
        MASTER,
        LINE
    }

    private static final List<Victim> VICTIMS = List.of(Victim.values());

    private long now;

    @Override
    protected List<byte[]> seeds() {
        var line = new Simulation(9600);
        line.send(MESSAGE);
        return List.of(
                picking(VICTIMS.indexOf(Victim.SLAVE), line.forward.sent.toByteArray()),
                picking(VICTIMS.indexOf(Victim.SLAVE), Octets.of("ENQ STX 0x41 ETX 0x42 EOT")),
                picking(VICTIMS.indexOf(Victim.MASTER), line.backward.sent.toByteArray()),
                picking(VICTIMS.indexOf(Victim.LINE), new byte[] {40, 0x10, 3, 0x05, 90, 0x04}));
    }

    @Override
    protected void feed(byte[] input) {
        var timing = new Timing(() -> now, Duration::ofMillis);
        switch (picked(VICTIMS, input)) {
            case SLAVE -> {
                var slave =
                        new Slave((text, transparent) -> assertThat(text.length).isLessThan(input.length), timing);
                pieces(rest(input)).forEach(piece -> slave.advance(afterSomeTime(piece)));
            }
            case MASTER -> answer(new Master(1, MESSAGE, timing), pieces(rest(input)));
            case LINE -> damage(rest(input));
        }
    }

    private void answer(Master master, List<byte[]> replies) {
        master.start();
        try {
            for (byte[] reply : replies) {
                master.advance(afterSomeTime(reply));
            }
        } catch (Dot8Exception givenUp) {
            assertThat(master.termination()).isNotEmpty();
        }
    }

    /** Each pair of bytes says how many octets pass unharmed, and what the next becomes. */
    private static void damage(byte[] faults) {
        var octets = new HashMap<Integer, Integer>();
        for (int i = 0, at = 0; i + 1 < faults.length; i += 2) {
            at += 1 + (faults[i] & 0xFF);
            octets.put(at, faults[i + 1] & 0xFF);
        }
        var line = new Simulation(9600);
        line.forward.fault = (index, octet) -> new int[] {octets.getOrDefault(2 * index, octet)};
        line.backward.fault = (index, octet) -> new int[] {octets.getOrDefault(2 * index + 1, octet)};
        boolean delivered = line.send(MESSAGE).isEmpty();
        assertThat(line.received.stream().filter(text -> Arrays.equals(text, MESSAGE)))
                .hasSizeBetween(delivered ? 1 : 0, 1);
    }

    /** A piece that starts with 0xFE or 0xFF comes after a pause or an absence. */
    private byte[] afterSomeTime(byte[] piece) {
        now += Duration.ofSeconds(piece[0] == -1 ? 60 : piece[0] == -2 ? 3 : 0).toNanos();
        return piece;
    }

    private static List<byte[]> pieces(byte[] bytes) {
        return IntStream.iterate(0, at -> at < bytes.length, at -> at + 7)
                .mapToObj(at -> Arrays.copyOfRange(bytes, at, Math.min(at + 7, bytes.length)))
                .toList();
    }
}
