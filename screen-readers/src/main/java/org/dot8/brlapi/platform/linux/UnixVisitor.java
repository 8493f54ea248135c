package org.dot8.brlapi.platform.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import jdk.net.UnixDomainPrincipal;
import org.dot8.brlapi.AccessRule;
import org.dot8.brlapi.Door;
import org.dot8.core.platform.linux.Seats;

/** A process at the far end of a socket, as the kernel names it. */
record UnixVisitor(UnixDomainPrincipal peer) implements Door.Visitor {
    private static final Duration TIME_TO_LOOK_UP = Duration.ofSeconds(2);

    @Override
    public String name() {
        return peer.user().getName();
    }

    @Override
    public boolean isCoveredBy(AccessRule rule) throws IOException {
        if (rule instanceof AccessRule.User named) {
            return named.user().equals(peer.user());
        }
        if (rule instanceof AccessRule.Group group) {
            return AccessRule.users().lookupPrincipalByGroupName(group.name()).equals(peer.group())
                    || groupsOf(peer.user()).contains(group.name());
        }
        return isAtTheMachine(peer.user());
    }

    /** logind knows who sits at each seat. Without it, logging in makes the user the owner of the terminal. */
    private static boolean isAtTheMachine(UserPrincipal user) throws IOException {
        if (!Seats.areKnown()) {
            int active = VirtualTerminals.read(VirtualTerminals.SYSFS).active();
            return active != 0 && Files.getOwner(Path.of("/dev/tty" + active)).equals(user);
        }
        for (String number : Seats.users()) {
            if (AccessRule.users().lookupPrincipalByName(number).equals(user)) {
                return true;
            }
        }
        return false;
    }

    /** The kernel names only a peer's primary group, and Java cannot ask for the others. */
    private static List<String> groupsOf(UserPrincipal user) throws IOException {
        Process id = new ProcessBuilder("id", "-Gnz", "--", user.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            return id.waitFor(TIME_TO_LOOK_UP.toMillis(), TimeUnit.MILLISECONDS)
                    ? List.of(new String(id.getInputStream().readAllBytes(), UTF_8).split("\0", -1))
                    : List.of();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return List.of();
        } finally {
            id.destroyForcibly();
        }
    }
}
