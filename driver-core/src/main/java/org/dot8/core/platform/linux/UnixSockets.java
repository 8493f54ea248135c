package org.dot8.core.platform.linux;

import java.io.IOException;
import java.net.ConnectException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ByteChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dot8.core.platform.LocalSockets;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** The control socket in the Unix domain. */
public final class UnixSockets implements LocalSockets {
    private static final Messages MESSAGES = Messages.of(UnixSockets.class);
    private static final Path SYSTEM = Path.of("/run/dot8/control");

    @Override
    public List<Path> candidates() {
        String named = System.getenv("DOT8_SOCKET");
        if (named != null && !named.isEmpty()) {
            return List.of(Path.of(named));
        }
        String runtime = System.getenv("XDG_RUNTIME_DIR");
        return runtime == null || runtime.isEmpty()
                ? List.of(SYSTEM)
                : List.of(Path.of(runtime, "dot8/control"), SYSTEM);
    }

    @Override
    public Server claim(Path path) throws IOException {
        return SocketFile.claim(path);
    }

    @Override
    public Optional<ByteChannel> connect(Path path) throws IOException {
        if (Files.notExists(path)) {
            return Optional.empty();
        }
        try {
            return Optional.of(SocketChannel.open(UnixDomainSocketAddress.of(path)));
        } catch (ConnectException leftByADeadDaemon) {
            return Optional.empty();
        } catch (IOException e) {
            throw Files.isWritable(path)
                    ? MESSAGES.failure(e, "daemon.unreachable", path, Dot8Exception.describe(e))
                    : MESSAGES.failure(e, "daemon.denied", path);
        }
    }
}
