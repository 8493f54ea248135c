package org.dot8.service.cli.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

final class LinuxChecks implements Checks {
    @Override
    public List<Finding> examine(Patient daemon) throws IOException {
        Patient patient = daemon.withUnit();
        // BRLTTY comes first: while it runs, the other remedies may not help.
        return Stream.of(
                        ScreenReaderCheck.of(patient),
                        DaemonCheck.of(patient, LinuxChecks::commandToEdit),
                        DisplayCheck.of(patient),
                        ConsoleCheck.of(patient),
                        EmbosserCheck.of(patient, address -> DeviceCheck.of(address, patient)))
                .flatMap(List::stream)
                .toList();
    }

    private static String commandToEdit(Path file) {
        return (Files.isWritable(file) ? "editor " : "sudoedit ") + Finding.quoted(file);
    }
}
