package org.dot8.service.cli.doctor;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dot8.brlapi.platform.linux.SocketLock;
import org.dot8.service.control.records.BrlApiReport;

/** Will a screen reader that knocks at BrlAPI's usual socket reach dot8? */
final class ScreenReaderCheck {
    private static final Path SOCKET = Path.of("/var/lib/BrlAPI/0");
    private static final Path FOLDER = SOCKET.resolveSibling("");

    private ScreenReaderCheck() {}

    static List<Finding> of(Patient patient) {
        Optional<JsonObject> report = patient.status().map(status -> status.getAsJsonObject("brlapi"));
        if (report.isPresent() && !report.get().getAsJsonArray("listen").isEmpty()) {
            return List.of(Finding.good("verbatim", BrlApiReport.sentence(report.get())));
        }
        Optional<ProcessHandle> holder = new SocketLock(SOCKET).holder();
        if (holder.isPresent()) {
            return holder.equals(patient.process()) ? List.of() : List.of(taken(holder.get(), patient));
        }
        // The service clears its own way each time it starts.
        Optional<Finding> obstacle = patient.isService() ? Optional.empty() : obstacle();
        return obstacle.or(() -> report.map(off -> Finding.note("verbatim", BrlApiReport.sentence(off)))).stream()
                .toList();
    }

    /** The remedy is one line, because the display is dark between its commands. */
    private static Finding taken(ProcessHandle holder, Patient patient) {
        String name = SocketLock.nameOf(holder);
        return Finding.problem(name.equals("brltty") ? "brlapi.brltty" : "brlapi.taken", name, holder.pid())
                .with(Processes.commandToStop(holder) + (patient.isService() ? "; " + Patient.REVIVE : ""));
    }

    private static Optional<Finding> obstacle() {
        if (!Files.isWritable(Files.exists(FOLDER) ? FOLDER : FOLDER.resolveSibling(""))) {
            return Optional.of(Finding.problem("brlapi.folder", FOLDER).with("sudo install -d -m 1777 " + FOLDER));
        }
        Path lock = FOLDER.resolve(".0");
        return isAnothers(SOCKET) || isAnothers(lock)
                ? Optional.of(Finding.problem("brlapi.stale", SOCKET).with("sudo rm -f " + SOCKET + " " + lock))
                : Optional.empty();
    }

    private static boolean isAnothers(Path file) {
        try {
            return !List.of("root", Files.getOwner(file).getName()).contains(System.getProperty("user.name"));
        } catch (IOException absent) {
            return false;
        }
    }
}
