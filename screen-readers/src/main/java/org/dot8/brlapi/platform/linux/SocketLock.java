package org.dot8.brlapi.platform.linux;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.dot8.brlapi.Door;
import org.dot8.messages.Messages;

/** BrlAPI's convention for who owns the socket {@code N}: the file {@code .N} beside it holds the server's PID. */
public record SocketLock(Path socket) implements Closeable {
    private static final Messages MESSAGES = Messages.of(SocketLock.class);

    /** The kernel's start times are rounded. */
    private static final Duration CLOCK_SLACK = Duration.ofSeconds(2);

    /** Takes the lock and clears the way for a new socket, unless another server lives there. */
    void acquire() throws IOException {
        Optional<ProcessHandle> holder = holder();
        if (holder.isPresent()) {
            String name = nameOf(holder.get());
            throw new Door.Taken(MESSAGES.get(
                    name.startsWith("brltty") ? "taken.brltty" : "taken.by",
                    socket,
                    name,
                    holder.get().pid()));
        }
        if (answers()) {
            throw new Door.Taken(MESSAGES.get("taken", socket));
        }
        if (Files.exists(socket, NOFOLLOW_LINKS)
                && !Files.readAttributes(socket, BasicFileAttributes.class, NOFOLLOW_LINKS)
                        .isOther()) {
            throw MESSAGES.failure("socket.other", socket);
        }
        close();
        try {
            Files.writeString(file(), Long.toString(ProcessHandle.current().pid()), StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new Door.Taken(MESSAGES.get("taken", socket));
        }
    }

    /** Returns the living process that wrote the lock. The file outlives a reboot, and its PID may be in use again. */
    public Optional<ProcessHandle> holder() {
        try (InputStream in =
                Files.isRegularFile(file()) ? Files.newInputStream(file()) : InputStream.nullInputStream()) {
            long pid = Long.parseLong(new String(in.readNBytes(20), US_ASCII).strip());
            Instant written = Files.getLastModifiedTime(file()).toInstant().plus(CLOCK_SLACK);
            return ProcessHandle.of(pid)
                    .filter(process -> pid > 0 && !process.equals(ProcessHandle.current()))
                    .filter(process ->
                            !process.info().startInstant().orElse(written).isAfter(written));
        } catch (IOException | NumberFormatException noLock) {
            return Optional.empty();
        }
    }

    /** Returns the name of a process, which unlike its command can be read for other users' too. */
    public static String nameOf(ProcessHandle process) {
        try {
            return Files.readString(Path.of("/proc", Long.toString(process.pid()), "comm"))
                    .strip();
        } catch (IOException gone) {
            return "?";
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(socket);
        Files.deleteIfExists(file());
    }

    private Path file() {
        return socket.resolveSibling("." + socket.getFileName());
    }

    private boolean answers() {
        try (SocketChannel probe = SocketChannel.open(StandardProtocolFamily.UNIX)) {
            probe.configureBlocking(false);
            probe.connect(UnixDomainSocketAddress.of(socket));
            return true;
        } catch (IOException nobody) {
            return false;
        }
    }
}
