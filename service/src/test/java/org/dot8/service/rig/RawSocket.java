package org.dot8.service.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.dot8.testing.Eventually;

/** A connection to either of the daemon's sockets, which can misbehave as no library would. */
public final class RawSocket implements AutoCloseable {
    private static final int BRLAPI_VERSION = 8;

    private final SocketChannel channel;
    private final BufferedReader lines;

    public RawSocket(Path socket) throws IOException {
        channel = SocketChannel.open(UnixDomainSocketAddress.of(socket));
        lines = new BufferedReader(Channels.newReader(channel, UTF_8));
    }

    /** Connects to the control socket once there is room; a starved daemon is slow to notice who has left. */
    public static RawSocket admitted(Path control) {
        var admitted = new AtomicReference<RawSocket>();
        Eventually.holds(() -> {
            var socket = new RawSocket(control);
            try {
                socket.call("devices", Map.of());
                admitted.set(socket);
            } catch (IOException | AssertionError refused) {
                socket.close();
                throw new AssertionError("admission to the control socket", refused);
            }
        });
        return admitted.get();
    }

    public static byte[] request(String method, Map<String, ?> params) {
        return (new Gson().toJson(Map.of("jsonrpc", "2.0", "id", 1, "method", method, "params", params)) + "\n")
                .getBytes(UTF_8);
    }

    public static byte[] packet(int type, byte[] payload) {
        return ByteBuffer.allocate(8 + payload.length)
                .putInt(payload.length)
                .putInt(type)
                .put(payload)
                .array();
    }

    /** Returns the whole of a BrlAPI client's handshake, where it needs no key. */
    public static byte[] handshake() {
        return packet('v', ByteBuffer.allocate(4).putInt(BRLAPI_VERSION).array());
    }

    /** Returns the result of a method of the control socket. */
    public JsonElement call(String method, Map<String, ?> params) throws IOException {
        JsonObject answer = ask(request(method, params));
        assertThat(answer.get("error")).as(method).isNull();
        return answer.get("result");
    }

    public JsonObject ask(byte[] line) throws IOException {
        for (ByteBuffer bytes = ByteBuffer.wrap(line); bytes.hasRemaining(); ) {
            channel.write(bytes);
        }
        return JsonParser.parseString(lines.readLine()).getAsJsonObject();
    }

    /** Sends as much as the daemon takes at once, and tells whether that was all. Nothing can be read afterwards. */
    public boolean offer(byte[] bytes) {
        try {
            channel.configureBlocking(false);
            return channel.write(ByteBuffer.wrap(bytes)) == bytes.length;
        } catch (IOException hungUp) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
