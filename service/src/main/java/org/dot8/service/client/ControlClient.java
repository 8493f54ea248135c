package org.dot8.service.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ByteChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.dot8.core.device.Threads;
import org.dot8.core.platform.LocalSockets;
import org.dot8.messages.Messages;
import org.dot8.service.cli.Terminal;
import org.dot8.service.control.JsonLines;
import org.dot8.service.control.RpcException;
import org.dot8.service.platform.Platform;

/** A command's connection to the daemon, for one thread. Any thread may close it. */
public final class ControlClient implements Closeable {
    private static final Messages MESSAGES = Messages.of(ControlClient.class);
    private static final int MAX_ANSWER = 32 << 20;
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    /** What the daemon sends unasked. */
    public record Notification(String method, JsonObject params) {}

    private final ByteChannel channel;
    private final JsonLines lines;
    private final Queue<Notification> notifications = new ArrayDeque<>();
    private int lastId;

    private ControlClient(ByteChannel channel) {
        this.channel = channel;
        this.lines = new JsonLines(channel, MAX_ANSWER);
    }

    /** Connects to the daemon, if one runs. One that runs and does not let us in is a failure. */
    public static Optional<ControlClient> find() throws IOException {
        LocalSockets sockets = Platform.current().sockets();
        for (Path path : sockets.candidates()) {
            Optional<ByteChannel> channel = sockets.connect(path);
            if (channel.isPresent()) {
                return Optional.of(new ControlClient(channel.get()));
            }
        }
        return Optional.empty();
    }

    /** Connects to the daemon, which must run. */
    public static ControlClient connect() throws IOException {
        List<Path> paths = Platform.current().sockets().candidates();
        return find().orElseThrow(() -> MESSAGES.failure("daemon.absent", paths.get(paths.size() - 1)));
    }

    public JsonElement call(String method) throws IOException {
        return call(method, new JsonObject());
    }

    /** Returns the result, or throws the daemon's own sentence. */
    public JsonElement call(String method, JsonObject params) throws IOException {
        if (lastId > 0) {
            return exchange(method, params);
        }
        Thread reminder = Threads.start("control-reminder", ControlClient::mentionSilence);
        try {
            return exchange(method, params);
        } finally {
            reminder.interrupt();
        }
    }

    /** A suspended daemon still accepts connections. Giving up would lie: it runs the request when it wakes. */
    private static void mentionSilence() {
        try {
            Thread.sleep(PATIENCE.toMillis());
            Terminal.warn(MESSAGES.get("daemon.silent", PATIENCE.toSeconds()));
        } catch (InterruptedException answered) {
            Thread.currentThread().interrupt();
        }
    }

    private JsonElement exchange(String method, JsonObject params) throws IOException {
        JsonObject request = JsonLines.request(method, params);
        request.addProperty("id", ++lastId);
        request.addProperty("language", Messages.language().getLanguage());
        try {
            lines.write(request);
        } catch (IOException hungUp) {
            // The daemon says why before it hangs up.
            if (channel instanceof SocketChannel socket) {
                socket.shutdownOutput();
            }
        }
        JsonObject message = read();
        for (; message.has("method"); message = read()) {
            notifications.add(notification(message));
        }
        return message.get("result");
    }

    /** Waits for the next notification. */
    public Notification nextNotification() throws IOException {
        return notifications.isEmpty() ? notification(read()) : notifications.remove();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private static Notification notification(JsonObject message) {
        return new Notification(message.get("method").getAsString(), message.getAsJsonObject("params"));
    }

    private JsonObject read() throws IOException {
        JsonObject message;
        try {
            byte[] line = lines.read();
            message = JsonParser.parseString(line == null ? "" : new String(line, UTF_8))
                    .getAsJsonObject();
        } catch (IOException | JsonParseException | IllegalStateException e) {
            throw MESSAGES.failure(e, "daemon.gone");
        }
        if (message.get("error") instanceof JsonObject error) {
            throw new RpcException(
                    error.get("code").getAsInt(),
                    error.get("message").getAsString(),
                    error.get("data") instanceof JsonObject data && data.has("temporary"));
        }
        return message;
    }
}
