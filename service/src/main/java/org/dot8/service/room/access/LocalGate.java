package org.dot8.service.room.access;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dot8.core.platform.LocalUsers;
import org.dot8.messages.Messages;
import org.dot8.service.platform.Platform;
import org.dot8.service.room.Person;
import org.dot8.service.room.Refusal;
import org.dot8.service.room.http.Request;

/** Lets in, by the kernel's word, those users of this computer whom the control socket would let in. */
public final class LocalGate implements Gate {
    private static final Messages MESSAGES = Messages.of(LocalGate.class);

    private final LocalUsers users;
    private final Optional<String> group;

    /** The group is the configured one, which counts while there is no socket to look at. */
    public LocalGate(LocalUsers users, Optional<String> group) {
        this.users = users;
        this.group = group;
    }

    @Override
    public String partyOf(Socket socket) throws IOException {
        return users.behind(socket);
    }

    @Override
    public Optional<Person> identify(Request request) throws IOException {
        LocalUsers.User user = users.find(request.party());
        if (!belongs(user)) {
            throw new Refusal(Refusal.Kind.FORBIDDEN, MESSAGES.get("user.foreign", user.name()));
        }
        return Optional.of(new Person(user.name()));
    }

    private boolean belongs(LocalUsers.User user) throws IOException {
        if (user.name().equals("root") || user.name().equals(System.getProperty("user.name"))) {
            return true;
        }
        List<Path> sockets = Platform.current().sockets().candidates().stream()
                .filter(Files::exists)
                .toList();
        for (Path socket : sockets) {
            if (!user.mayConnectTo(socket)) {
                return false;
            }
        }
        return !sockets.isEmpty() || (group.isPresent() && user.isIn(group.get()));
    }
}
