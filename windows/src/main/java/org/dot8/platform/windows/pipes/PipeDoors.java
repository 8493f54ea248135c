package org.dot8.platform.windows.pipes;

import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.function.Consumer;
import org.dot8.brlapi.AccessRule;
import org.dot8.brlapi.Address;
import org.dot8.brlapi.Door;
import org.dot8.brlapi.Doors;
import org.dot8.brlapi.protocol.Terminals;
import org.dot8.messages.Messages;

/**
 * Screen readers come through a named pipe. Only the daemon's user can open it, and the system itself, as which NVDA
 * runs on the lock screen.
 */
public final class PipeDoors implements Doors {
    private static final Messages MESSAGES = Messages.of(PipeDoors.class);
    private static final String SYSTEM = "SY";

    @Override
    public Address standard() {
        return new Address.Pipe("BrlAPI0");
    }

    @Override
    public List<AccessRule> defaultRules() {
        return List.of(new AccessRule.Desktop());
    }

    @Override
    public Door open(Address address) throws IOException {
        if (!(address instanceof Address.Pipe pipe)) {
            throw MESSAGES.failure("address.foreign", address);
        }
        return new PipeDoor(PipeServer.claim(PipeServer.FOLDER + pipe.name(), SYSTEM)
                .orElseThrow(() -> new Door.Taken(MESSAGES.get("address.taken", address))));
    }

    /** Tells whether any server listens where screen readers look. */
    public boolean isStandardTaken() {
        return standard() instanceof Address.Pipe pipe && PipeServer.exists(PipeServer.FOLDER + pipe.name());
    }

    @Override
    public TerminalWatch watchTerminals(Consumer<Terminals> listener) {
        return new NoTerminals();
    }

    private record PipeDoor(PipeServer pipe) implements Door {
        @Override
        public SocketChannel accept() throws IOException {
            return Relay.of(pipe.accept());
        }

        @Override
        public Visitor identify(SocketChannel accepted) {
            return new Owner(System.getProperty("user.name"));
        }

        @Override
        public boolean isOpen() {
            return pipe.isOpen();
        }

        @Override
        public void close() {
            pipe.close();
        }
    }

    private record Owner(String name) implements Door.Visitor {
        @Override
        public boolean isCoveredBy(AccessRule rule) throws IOException {
            return rule instanceof AccessRule.Desktop
                    || (rule instanceof AccessRule.User named
                            && named.user().equals(AccessRule.users().lookupPrincipalByName(name)));
        }
    }

    private static final class NoTerminals implements TerminalWatch {
        @Override
        public void follow(boolean wanted) {}

        @Override
        public void report() {}

        @Override
        public void close() {}
    }
}
