package org.dot8.service.cli.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dot8.adapters.transport.Sysfs;
import org.dot8.brlapi.platform.linux.SocketLock;

/** What {@code /proc} tells of running programs. Only root sees which files other users' programs have open. */
final class Processes {
    /** Services that take ports unasked, and that would come back if they were only killed. */
    private static final Pattern TAKERS =
            Pattern.compile("/((?:brltty|ModemManager|serial-getty)[^/\\s]*)\\.service$", Pattern.MULTILINE);

    private Processes() {}

    static Optional<ProcessHandle> brltty() {
        return ProcessHandle.allProcesses()
                .filter(process -> SocketLock.nameOf(process).equals("brltty"))
                .findFirst();
    }

    static Stream<ProcessHandle> holdersOf(Path device) {
        return ProcessHandle.allProcesses()
                .filter(process ->
                        Sysfs.entries(folder(process).resolve("fd")).stream().anyMatch(link -> leadsTo(link, device)));
    }

    /** Returns the command that ends a program for good. */
    static String commandToStop(ProcessHandle process) {
        Matcher service = TAKERS.matcher(Sysfs.attribute(folder(process), "cgroup"));
        if (!service.find()) {
            return "sudo kill " + process.pid();
        }
        // The others are started by udev or D-Bus, even when they are disabled.
        String verb = service.group(1).equals("brltty") ? "disable" : "mask";
        return "sudo systemctl " + verb + " --now " + Finding.quoted(service.group(1));
    }

    /** Returns the numbers of one line of a process's status, such as {@code Groups}. */
    static List<String> ids(ProcessHandle process, String line) {
        return Sysfs.attribute(folder(process), "status")
                .lines()
                .filter(each -> each.startsWith(line + ":"))
                .flatMap(each -> Stream.of(each.split("\\s+")).skip(1))
                .toList();
    }

    private static Path folder(ProcessHandle process) {
        return Path.of("/proc", Long.toString(process.pid()));
    }

    private static boolean leadsTo(Path link, Path device) {
        try {
            return Files.readSymbolicLink(link).equals(device);
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }
}
