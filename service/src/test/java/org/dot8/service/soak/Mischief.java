package org.dot8.service.soak;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dot8.service.rig.RawSocket;

/** Peers that send rubbish or stop reading, on both sockets. */
record Mischief(Path brlapi, Path control) {
    private static final String PACKET_TYPES = "vandstLFwmu*#pSRZ";
    private static final Duration STALL = Duration.ofSeconds(2);
    private static final int FLOOD = 20_000;

    void badPackets(Random random) throws Exception {
        try (var peer = new RawSocket(brlapi)) {
            if (random.nextInt(4) > 0) {
                peer.offer(RawSocket.handshake());
                peer.offer(RawSocket.packet('t', new byte[5]));
            }
            for (int i = 0; i < 10; i++) {
                int type = PACKET_TYPES.charAt(random.nextInt(PACKET_TYPES.length()));
                peer.offer(RawSocket.packet(type, noise(random, random.nextBoolean() ? 20 : 5000)));
            }
            peer.offer(noise(random, 30));
            Thread.sleep(50);
        }
    }

    void badRequests(Random random) throws Exception {
        try (var peer = RawSocket.admitted(control)) {
            for (String line :
                    List.of("{\"method\": ", "[".repeat(5000), "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":7}")) {
                assertThat(peer.ask((line + "\n").getBytes(UTF_8)).has("error")).isTrue();
            }
            // An upload that is never submitted, and a place on the display that is never given back.
            peer.call("upload", Map.of("bytes", "AAAA".repeat(10_000)));
            peer.call("attach", Map.of());
            peer.offer(noise(random, 100_000));
            Thread.sleep(50);
        }
    }

    void stall() throws Exception {
        try (var halfPacket = new RawSocket(brlapi);
                var deafClient = new RawSocket(brlapi);
                var halfLine = new RawSocket(control);
                var deafCaller = new RawSocket(control);
                var deafWatcher = new RawSocket(control)) {
            halfPacket.offer(new byte[5]);
            deafClient.offer(RawSocket.handshake());
            flood(deafClient, RawSocket.packet('s', new byte[0]));
            halfLine.offer("{\"jsonrpc\":".getBytes(UTF_8));
            flood(deafCaller, RawSocket.request("status", Map.of()));
            deafWatcher.offer(RawSocket.request("watch", Map.of()));
            Thread.sleep(STALL.toMillis());
        }
    }

    private static void flood(RawSocket peer, byte[] request) {
        peer.offer(new String(request, ISO_8859_1).repeat(FLOOD).getBytes(ISO_8859_1));
    }

    private static byte[] noise(Random random, int most) {
        byte[] bytes = new byte[random.nextInt(most)];
        random.nextBytes(bytes);
        return bytes;
    }
}
