package org.dot8.brlapi.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.HexFormat;
import java.util.List;
import java.util.Queue;

/** A connection whose far end is the test. */
final class FakeClient implements Peer {
    static final Admission TRUSTED = new Admission(true, List.of());

    final Queue<Packet> received = new ArrayDeque<>();
    final Connection connection;
    boolean hungUp;
    String user = "anna";

    FakeClient(Hub hub, Admission admission) {
        connection = new Connection(hub, this, admission);
    }

    /** Returns a client in tty mode. */
    static FakeClient at(Hub hub, int... path) {
        var client = new FakeClient(hub, TRUSTED);
        client.say(Packet.of('v', 8));
        byte[] enter = ByteBuffer.allocate(5 + 4 * path.length)
                .putInt(path.length)
                .put(Packet.words(path))
                .array();
        client.say(new Packet('t', enter));
        client.received.clear();
        return client;
    }

    FakeClient say(Packet packet) {
        connection.receive(packet.encode());
        return this;
    }

    FakeClient write(String text) {
        return write(text.getBytes(UTF_8), "UTF-8", 40, 0);
    }

    /** Writes as the C library does, believing in a width. */
    FakeClient write(byte[] text, String charset, int width, int cursor) {
        ByteBuffer payload = ByteBuffer.allocate(21 + text.length + charset.length())
                .put(Packet.words(0x66, 1, -width, text.length))
                .put(text)
                .putInt(cursor)
                .put((byte) charset.length())
                .put(charset.getBytes(UTF_8));
        return say(new Packet('w', payload.array()));
    }

    FakeClient priority(int priority) {
        say(Packet.of(0x5056, 0, 1, 0, 0, priority));
        received.clear();
        return this;
    }

    /** Returns the keys received since the last call. */
    List<Long> keys() {
        List<Long> keys = received.stream()
                .filter(packet -> packet.type() == 'k')
                .map(packet -> ByteBuffer.wrap(packet.payload()).getLong())
                .toList();
        received.clear();
        return keys;
    }

    static String hex(Packet packet) {
        return "%08x %08x %s"
                .formatted(
                        packet.payload().length, packet.type(), HexFormat.of().formatHex(packet.payload()))
                .strip();
    }

    @Override
    public String user() {
        return user;
    }

    @Override
    public void send(Packet packet) {
        received.add(packet);
    }

    @Override
    public void hangUp() {
        hungUp = true;
    }

    @Override
    public void refused(boolean wrongKey) {}
}
