package org.dot8.brlapi.platform.linux;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.function.Consumer;
import jdk.net.ExtendedSocketOptions;
import org.dot8.brlapi.AccessRule;
import org.dot8.brlapi.Address;
import org.dot8.brlapi.Door;
import org.dot8.brlapi.Doors;
import org.dot8.brlapi.protocol.Terminals;
import org.dot8.messages.Messages;

/** Screen readers come through sockets in the Unix domain. */
public final class UnixDoors implements Doors {
    private static final Messages MESSAGES = Messages.of(UnixDoors.class);

    @Override
    public void rehearseKeys() {
        Rehearsal.run();
    }

    @Override
    public Address standard() {
        return new Address.Unix(Path.of("/var/lib/BrlAPI/0"));
    }

    @Override
    public List<AccessRule> defaultRules() throws IOException {
        return List.of(
                new AccessRule.User(AccessRule.users().lookupPrincipalByName("0")),
                new AccessRule.User(Files.getOwner(Path.of("/proc/self"))),
                new AccessRule.Desktop(),
                new AccessRule.Group("brlapi"),
                new AccessRule.KeyFile(Path.of("/etc/brlapi.key")));
    }

    @Override
    public Door open(Address address) throws IOException {
        if (!(address instanceof Address.Unix unix)) {
            throw MESSAGES.failure("address.foreign", address);
        }
        Path path = unix.path();
        Files.createDirectories(path.resolveSibling(""));
        var lock = new SocketLock(path);
        lock.acquire();
        var door = new UnixDoor(ServerSocketChannel.open(StandardProtocolFamily.UNIX), lock);
        try {
            door.channel.bind(UnixDomainSocketAddress.of(path), Door.BACKLOG);
            // Anyone may knock; the handshake decides who gets in.
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-rw-rw-"));
            return door;
        } catch (IOException e) {
            door.close();
            throw e;
        }
    }

    @Override
    public TerminalWatch watchTerminals(Consumer<Terminals> listener) {
        return new VirtualTerminals(VirtualTerminals.SYSFS, listener);
    }

    private record UnixDoor(ServerSocketChannel channel, SocketLock lock) implements Door {
        @Override
        public SocketChannel accept() throws IOException {
            return channel.accept();
        }

        @Override
        public Visitor identify(SocketChannel accepted) throws IOException {
            return new UnixVisitor(accepted.getOption(ExtendedSocketOptions.SO_PEERCRED));
        }

        @Override
        public boolean isOpen() {
            return channel.isOpen();
        }

        @Override
        public void close() throws IOException {
            try (lock) {
                channel.close();
            }
        }
    }
}
