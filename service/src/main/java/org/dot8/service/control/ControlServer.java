package org.dot8.service.control;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.GroupPrincipal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.dot8.core.device.Threads;
import org.dot8.core.platform.LocalSockets;
import org.dot8.core.spool.TryLaterException;
import org.dot8.messages.Messages;
import org.dot8.service.config.ConfigSection;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Accepts connections to the control socket, within limits. */
public final class ControlServer implements Closeable {
    static final int MAX_CONNECTIONS = 48;
    static final int MAX_CONNECTIONS_OF_A_USER = 24;

    private static final Logger LOG = LoggerFactory.getLogger(ControlServer.class);
    private static final Messages MESSAGES = Messages.of(ControlServer.class);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMillis(100);

    private final Path path;
    private final LocalSockets.Server socket;
    private final Set<ControlConnection> connections = ConcurrentHashMap.newKeySet();

    /** Claims the socket, or fails if another daemon has it. Callers wait until {@link #start}. */
    public ControlServer(LocalSockets sockets) throws IOException {
        path = sockets.candidates().get(0);
        socket = sockets.claim(path);
    }

    public Path path() {
        return path;
    }

    /** Reads who may connect. */
    public Feature.Change prepare(ConfigSection configuration) throws IOException {
        Optional<GroupPrincipal> group = configuration.section("control").value("group", socket::group);
        return () -> socket.openTo(group);
    }

    public void start(Map<String, Method> methods) {
        Threads.start("control-acceptor", () -> acceptAll(methods));
    }

    @Override
    public void close() throws IOException {
        socket.close();
        connections.forEach(ControlConnection::disconnect);
    }

    private void acceptAll(Map<String, Method> methods) {
        while (socket.isOpen()) {
            try {
                admit(socket.accept(), methods);
            } catch (IOException e) {
                LOG.debug("Accepting a control connection failed: {}", e.toString());
                LockSupport.parkNanos(PAUSE_AFTER_FAILURE.toNanos());
            }
        }
    }

    private void admit(LocalSockets.Connection caller, Map<String, Method> methods) {
        String user = caller.user();
        var connection = new ControlConnection(caller.channel(), user);
        long own =
                connections.stream().filter(other -> other.user().equals(user)).count();
        boolean full = connections.size() >= MAX_CONNECTIONS && !connection.isAdministrator();
        if (full || own >= MAX_CONNECTIONS_OF_A_USER) {
            connection.refuse(new TryLaterException(
                    MESSAGES.get("connections.many", MAX_CONNECTIONS_OF_A_USER, MAX_CONNECTIONS)));
            return;
        }
        connections.add(connection);
        connection.onClose(() -> connections.remove(connection));
        Threads.start("control", () -> connection.serve(new JsonRpc(methods)));
    }
}
