package org.dot8.core.platform.linux;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.dot8.core.platform.linux.PosixStorage.mode;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.FileChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipalNotFoundException;
import java.util.Optional;
import java.util.Set;
import jdk.net.ExtendedSocketOptions;
import org.dot8.core.platform.LocalSockets;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** The control socket's file: which daemon has it, and who may open it. */
record SocketFile(Path path, ServerSocketChannel channel, FileChannel lock) implements LocalSockets.Server {
    private static final Messages MESSAGES = Messages.of(SocketFile.class);

    /** The kernel drops the lock with its process, so a socket that a killed daemon left behind is simply replaced. */
    static SocketFile claim(Path path) throws IOException {
        FileChannel lock = openLock(path);
        try {
            if (lock.tryLock() == null) {
                throw MESSAGES.failure("socket.taken", path);
            }
            return new SocketFile(path, bind(path), lock);
        } catch (IOException e) {
            lock.close();
            throw e;
        }
    }

    @Override
    public LocalSockets.Connection accept() throws IOException {
        SocketChannel accepted = channel.accept();
        try {
            return new LocalSockets.Connection(
                    accepted,
                    accepted.getOption(ExtendedSocketOptions.SO_PEERCRED).user().getName());
        } catch (IOException e) {
            accepted.close();
            throw e;
        }
    }

    @Override
    public boolean isOpen() {
        return channel.isOpen();
    }

    @Override
    public GroupPrincipal group(String name) throws IOException {
        try {
            return FileSystems.getDefault().getUserPrincipalLookupService().lookupPrincipalByGroupName(name);
        } catch (UserPrincipalNotFoundException e) {
            throw MESSAGES.failure(e, "group.unknown", name);
        }
    }

    @Override
    public void openTo(Optional<GroupPrincipal> group) throws IOException {
        PosixFileAttributeView file = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        if (group.isPresent()) {
            try {
                file.setGroup(group.get());
            } catch (IOException e) {
                throw MESSAGES.failure(e, "group.foreign", group.get().getName());
            }
        }
        file.setPermissions(PosixFilePermissions.fromString(group.isPresent() ? "rw-rw----" : "rw-------"));
    }

    @Override
    public void close() throws IOException {
        try (lock;
                channel) {
            Files.deleteIfExists(path);
        }
    }

    private static FileChannel openLock(Path path) throws IOException {
        try {
            Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
            return FileChannel.open(
                    Path.of(path + ".lock"),
                    Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE, NOFOLLOW_LINKS),
                    mode("rw-------"));
        } catch (IOException e) {
            throw unusable(path, e);
        }
    }

    /** Binds in a private folder, so that the socket is never open to others while its mode is being set. */
    private static ServerSocketChannel bind(Path path) throws IOException {
        if (Files.exists(path, NOFOLLOW_LINKS)
                && !Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS)
                        .isOther()) {
            throw MESSAGES.failure("socket.other", path);
        }
        Path folder = Path.of(path + "~");
        Path unborn = folder.resolve("s");
        var channel = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            Files.deleteIfExists(unborn);
            Files.deleteIfExists(folder);
            Files.createDirectory(folder, mode("rwx------"));
            try {
                channel.bind(UnixDomainSocketAddress.of(unborn));
                Files.setPosixFilePermissions(unborn, PosixFilePermissions.fromString("rw-------"));
                Files.move(unborn, path, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(unborn);
                Files.delete(folder);
            }
            return channel;
        } catch (IOException e) {
            channel.close();
            throw unusable(path, e);
        }
    }

    private static Dot8Exception unusable(Path path, IOException cause) {
        return MESSAGES.failure(cause, "socket.unusable", path, Dot8Exception.describe(cause));
    }
}
