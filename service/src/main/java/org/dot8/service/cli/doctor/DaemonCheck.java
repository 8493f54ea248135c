package org.dot8.service.cli.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.dot8.messages.Dot8Exception;
import org.dot8.service.config.ConfigFile;

/** Does a daemon run, will it run after a reboot, and may the user talk to it? */
final class DaemonCheck {
    private static final Path SYSTEM_SOCKET = Path.of("/run/dot8/control");

    private DaemonCheck() {}

    static List<Finding> of(Patient patient, Function<Path, String> commandToEdit) throws IOException {
        var findings = new ArrayList<Finding>();
        configuration(commandToEdit).ifPresent(findings::add);
        Optional<Finding> shutOut = patient.isService() ? access() : Optional.empty();
        shutOut.ifPresent(findings::add);
        if (patient.status().isPresent()) {
            findings.add(
                    Finding.good("daemon.runs", Patient.text(patient.status().get(), "version")));
        } else if (patient.failure().isEmpty()) {
            findings.add(absent(patient));
        } else if (patient.failure().get() instanceof TimeoutException) {
            findings.add(
                    patient.isService()
                            ? Finding.problem("daemon.hung").with(Patient.RESTART)
                            : Finding.problem("daemon.hung"));
        } else if (shutOut.isEmpty()) {
            findings.add(Finding.problem(
                    "verbatim", Dot8Exception.describe(patient.failure().get())));
        }
        if ("disabled".equals(patient.unit().get("UnitFileState"))) {
            findings.add(Finding.problem("service.disabled").with("sudo systemctl enable dot8"));
        }
        return findings;
    }

    /** Only the daemon knows every key. What it refused at its start comes with the service's status. */
    private static Optional<Finding> configuration(Function<Path, String> commandToEdit) {
        Optional<Path> file = ConfigFile.find();
        try {
            if (file.isPresent()) {
                ConfigFile.read(file.get());
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(
                    Finding.problem("verbatim", Dot8Exception.describe(e)).with(commandToEdit.apply(file.get())));
        }
    }

    private static Finding absent(Patient patient) {
        if (!patient.isService()) {
            return Finding.problem("daemon.absent").with("dot8 serve");
        }
        String reason = patient.unit().getOrDefault("StatusText", "");
        return (reason.isEmpty() ? Finding.problem("service.stopped") : Finding.problem("service.failed", reason))
                .with(Patient.REVIVE);
    }

    /** Under sudo, it is the person behind it who needs the group. */
    private static Optional<Finding> access() throws IOException {
        String user = System.getenv().getOrDefault("SUDO_USER", System.getProperty("user.name"));
        if (user.equals("root") || !Files.exists(SYSTEM_SOCKET)) {
            return Optional.empty();
        }
        PosixFileAttributes socket = Files.readAttributes(SYSTEM_SOCKET, PosixFileAttributes.class);
        String group = socket.group().getName();
        if (!socket.permissions().contains(PosixFilePermission.GROUP_WRITE)) {
            return Optional.of(
                    Finding.problem("socket.private").with("sudoedit /etc/dot8/dot8.toml", "sudo dot8 reload"));
        }
        if (!Tools.isMember(user, group)) {
            return Optional.of(DeviceCheck.join(user, group));
        }
        return Files.isWritable(SYSTEM_SOCKET) ? Optional.empty() : Optional.of(DeviceCheck.logInAgain(user, group));
    }
}
