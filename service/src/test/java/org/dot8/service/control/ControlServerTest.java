package org.dot8.service.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ByteChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.nio.file.attribute.GroupPrincipal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.dot8.core.platform.LocalSockets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ControlServerTest {
    /** A real socket whose callers are whoever the test says. */
    private static final class Switchboard implements LocalSockets, LocalSockets.Server {
        private final ServerSocketChannel socket = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        private final Queue<String> users = new ConcurrentLinkedQueue<>();
        private final List<ByteChannel> calls = new ArrayList<>();
        private final Path path;

        Switchboard(Path path) throws IOException {
            this.path = path;
        }

        JsonLines call(String user) throws IOException {
            users.add(user);
            return new JsonLines(connect(path).orElseThrow(), 1000);
        }

        @Override
        public List<Path> candidates() {
            return List.of(path);
        }

        @Override
        public Server claim(Path where) throws IOException {
            socket.bind(UnixDomainSocketAddress.of(where));
            return this;
        }

        @Override
        public Optional<ByteChannel> connect(Path where) throws IOException {
            SocketChannel call = SocketChannel.open(UnixDomainSocketAddress.of(where));
            calls.add(call);
            return Optional.of(call);
        }

        @Override
        public Connection accept() throws IOException {
            return new Connection(socket.accept(), users.remove());
        }

        @Override
        public boolean isOpen() {
            return socket.isOpen();
        }

        @Override
        public GroupPrincipal group(String name) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void openTo(Optional<GroupPrincipal> group) {}

        @Override
        public void close() throws IOException {
            socket.close();
            for (ByteChannel call : calls) {
                call.close();
            }
        }
    }

    @Test
    void idleUsersCannotShutRootOut(@TempDir Path folder) throws IOException {
        var sockets = new Switchboard(folder.resolve("control"));
        try (var server = new ControlServer(sockets)) {
            server.start(Map.of("who", (params, caller) -> new JsonPrimitive(caller.user())));
            for (int i = 0; i < 24; i++) {
                sockets.call("anna.test");
                sockets.call("boris.test");
            }
            assertThat(new String(sockets.call("vera.test").read(), UTF_8)).contains("48 in all", "temporary");

            JsonLines root = sockets.call("root");
            JsonObject request = JsonLines.request("who", new JsonObject());
            request.addProperty("id", 1);
            root.write(request);
            assertThat(new String(root.read(), UTF_8)).contains("\"result\":\"root\"");
        }
    }
}
