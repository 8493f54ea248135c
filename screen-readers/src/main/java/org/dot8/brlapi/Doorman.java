package org.dot8.brlapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import jdk.net.UnixDomainPrincipal;
import org.dot8.brlapi.protocol.Admission;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Applies the access rules to a peer. A TCP peer has no credentials. */
public record Doorman(List<AccessRule> rules) {
    private static final Logger LOG = LoggerFactory.getLogger(Doorman.class);
    private static final Path SEATS = Path.of("/run/systemd/seats");
    private static final String SEATED_USER = "ACTIVE_UID=";
    private static final Duration TIME_TO_LOOK_UP = Duration.ofSeconds(2);

    public Admission admit(Optional<UnixDomainPrincipal> peer) {
        var keys = new ArrayList<byte[]>();
        for (AccessRule rule : rules) {
            try {
                if (rule instanceof AccessRule.KeyFile file) {
                    keys.add(file.read());
                } else if (rule instanceof AccessRule.Anyone || (peer.isPresent() && covers(rule, peer.get()))) {
                    return new Admission(true, List.of());
                }
            } catch (IOException e) {
                LOG.debug("The rule {} lets nobody in: {}", rule, e.toString());
            }
        }
        return new Admission(false, keys);
    }

    private static boolean covers(AccessRule rule, UnixDomainPrincipal peer) throws IOException {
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
        if (!Files.isDirectory(SEATS)) {
            int active = VirtualTerminals.read(VirtualTerminals.SYSFS).active();
            return active != 0 && Files.getOwner(Path.of("/dev/tty" + active)).equals(user);
        }
        try (DirectoryStream<Path> seats = Files.newDirectoryStream(SEATS, "seat*")) {
            for (Path seat : seats) {
                for (String line : Files.readAllLines(seat)) {
                    if (line.startsWith(SEATED_USER)
                            && AccessRule.users()
                                    .lookupPrincipalByName(line.substring(SEATED_USER.length()))
                                    .equals(user)) {
                        return true;
                    }
                }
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
