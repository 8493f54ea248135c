package org.dot8.core.platform.linux;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;

/** Who sits at the machine, from the files that logind keeps. */
public final class Seats {
    private static final Path SEATS = Path.of("/run/systemd/seats");
    private static final Path SESSIONS = Path.of("/run/systemd/sessions");

    private Seats() {}

    public static boolean areKnown() {
        return Files.isDirectory(SEATS);
    }

    /** Returns the folders in which a new entry tells that a seat or a session has changed. */
    public static List<Path> folders() {
        return areKnown() ? List.of(SEATS, SESSIONS) : List.of();
    }

    /** Returns the numbers of the users whose session is in front on some seat. */
    public static Set<String> users() throws IOException {
        var users = new TreeSet<String>();
        try (DirectoryStream<Path> seats = Files.newDirectoryStream(SEATS, "seat*")) {
            for (Path file : seats) {
                Properties seat = read(file);
                String session = seat.getProperty("ACTIVE");
                // A process that is left behind keeps its session in front, even under the next login prompt.
                boolean over = session != null
                        && "closing".equals(read(SESSIONS.resolve(session)).getProperty("STATE"));
                if (seat.containsKey("ACTIVE_UID") && !over) {
                    users.add(seat.getProperty("ACTIVE_UID"));
                }
            }
        } catch (NoSuchFileException noLogind) {
            return Set.of();
        }
        return users;
    }

    private static Properties read(Path file) throws IOException {
        var fields = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            fields.load(in);
        } catch (NoSuchFileException | IllegalArgumentException goneOrGarbled) {
            fields.clear();
        }
        return fields;
    }
}
