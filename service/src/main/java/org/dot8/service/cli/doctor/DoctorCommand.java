package org.dot8.service.cli.doctor;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.dot8.adapters.display.report.Replay;
import org.dot8.adapters.display.report.Report;
import org.dot8.messages.Messages;
import org.dot8.service.cli.JsonOption;
import org.dot8.service.config.DisplaySettings;
import org.dot8.service.config.UsageException;
import org.dot8.service.platform.Platform;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds what stands between the user and working Braille. It changes nothing, and opens a device only for a report. */
@Command(name = "doctor")
public final class DoctorCommand implements Callable<Integer> {
    private static final Messages MESSAGES = Messages.of(DoctorCommand.class);

    @Mixin
    JsonOption json;

    @Option(names = "--report", paramLabel = "FILE")
    @Nullable
    Path report;

    @Option(names = "--display", paramLabel = "SPEC")
    List<String> displays = new ArrayList<>();

    @Option(names = "--replay", paramLabel = "FILE")
    @Nullable
    Path replay;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (report != null && replay == null && !json.isWanted()) {
            new Reporter(report).report(DisplaySettings.named(displays));
            return 0;
        }
        if (report != null || !displays.isEmpty()) {
            throw new UsageException(MESSAGES.get("report.usage"));
        }
        return tell(replay == null ? examine(Patient.find()) : replayed(replay));
    }

    private int tell(List<Finding> findings) {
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

    private static List<Finding> replayed(Path file) throws IOException {
        var findings = new ArrayList<Finding>();
        for (Replay.Result result : Replay.of(Report.read(file))) {
            result.faults().forEach(fault -> findings.add(Finding.problem("replay.fault", result.display(), fault)));
            if (result.faults().isEmpty()) {
                findings.add(Finding.good("replay.well", result.display()));
            }
        }
        return findings.isEmpty() ? List.of(Finding.problem("replay.empty", file)) : findings;
    }

    private static List<Finding> examine(Patient patient) throws IOException {
        Checks checks = Platform.current().choose(LinuxChecks::new, WindowsChecks::new);
        return checks.examine(patient).stream()
                .sorted(Comparator.comparing(Finding::level))
                .toList();
    }
}
