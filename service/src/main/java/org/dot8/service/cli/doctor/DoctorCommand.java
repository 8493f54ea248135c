package org.dot8.service.cli.doctor;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.dot8.messages.Messages;
import org.dot8.service.cli.JsonOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Finds what stands between the user and working Braille. It changes nothing, and opens no device. */
@Command(name = "doctor")
public final class DoctorCommand implements Callable<Integer> {
    private static final Messages MESSAGES = Messages.of(DoctorCommand.class);

    @Mixin
    JsonOption json;

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Finding> findings = examine(Patient.find());
        long problems = findings.stream()
                .filter(finding -> finding.level() == Finding.Level.PROBLEM)
                .count();
        var array = new JsonArray();
        findings.forEach(finding -> array.add(finding.toJson()));
        json.print(
                array,
                () -> Stream.concat(
                                findings.stream().flatMap(Finding::lines),
                                Stream.of(MESSAGES.get(problems == 0 ? "summary.well" : "summary.ill", problems)))
                        .toList());
        return problems == 0 ? 0 : 1;
    }

    private static List<Finding> examine(Patient patient) throws IOException {
        // BRLTTY comes first: while it runs, the other remedies may not help.
        return Stream.of(
                        ScreenReaderCheck.of(patient),
                        DaemonCheck.of(patient),
                        DisplayCheck.of(patient),
                        ConsoleCheck.of(patient),
                        EmbosserCheck.of(patient))
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Finding::level))
                .toList();
    }
}
