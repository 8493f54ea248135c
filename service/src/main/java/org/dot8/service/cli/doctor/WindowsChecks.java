package org.dot8.service.cli.doctor;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dot8.platform.windows.UserSettings;
import org.dot8.platform.windows.devices.WindowsDevices;
import org.dot8.platform.windows.pipes.PipeDoors;
import org.dot8.service.control.records.BrlApiReport;

/** Windows tells why a device will not open, so most of these faults are of NVDA's settings and of logon. */
final class WindowsChecks implements Checks {
    private final WindowsDevices devices = new WindowsDevices();

    @Override
    public List<Finding> examine(Patient patient) throws IOException {
        // NVDA comes first: while it drives the display itself, the other remedies may not help.
        return Stream.of(
                        nvda(),
                        pipe(patient),
                        DaemonCheck.of(patient, file -> "notepad \"" + file + "\""),
                        logon(),
                        displays(patient),
                        EmbosserCheck.of(patient, address -> Optional.empty()),
                        printers(patient))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Finding> nvda() {
        return UserSettings.displayDriverOfNvda()
                .map(driver -> switch (driver) {
                    case "brltty" -> Finding.good("nvda.well");
                    case "noBraille" -> Finding.note("nvda.off");
                    default -> Finding.problem("nvda.own", driver);
                })
                .stream()
                .toList();
    }

    private static List<Finding> pipe(Patient patient) {
        Optional<JsonObject> report = patient.status().map(status -> status.getAsJsonObject("brlapi"));
        var doors = new PipeDoors();
        String standard = doors.standard().toString();
        if (report.isPresent() && report.get().getAsJsonArray("listen").contains(new JsonPrimitive(standard))) {
            return List.of(Finding.good("verbatim", BrlApiReport.sentence(report.get())));
        }
        if (patient.failure().isEmpty() && doors.isStandardTaken()) {
            return List.of(Finding.problem("pipe.taken", standard));
        }
        return report.isPresent() ? List.of(Finding.note("pipe.unused", standard)) : List.of();
    }

    private static List<Finding> logon() {
        return UserSettings.startsAtLogon()
                ? List.of()
                : List.of(Finding.note("logon.off").with(UserSettings.commandToStartAtLogon()));
    }

    private List<Finding> displays(Patient patient) throws IOException {
        List<JsonObject> displays = DisplayCheck.displays(patient);
        var findings = new ArrayList<Finding>();
        displays.forEach(display -> findings.add(DisplayCheck.state(display)));
        if (displays.isEmpty()) {
            findings.add(DisplayCheck.none(patient));
            findings.add(Finding.note("display.raw.usb"));
            devices.serialPorts().onUsb().forEach(port -> findings.add(Strangers.of(port)));
        }
        List<String> ports = devices.serialPorts().names();
        if (displays.stream().noneMatch(DisplayCheck::works) && !ports.isEmpty()) {
            findings.add(Finding.note("ports", String.join(", ", ports)));
        }
        return findings;
    }

    private List<Finding> printers(Patient patient) {
        List<String> printers = patient.listed("embossers").isEmpty() ? devices.printers() : List.of();
        return printers.isEmpty()
                ? List.of()
                : List.of(Finding.note("printers")
                        .with(printers.stream()
                                .map(name -> "DRIVER@printer:" + name)
                                .toArray(String[]::new)));
    }
}
