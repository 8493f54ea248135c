package org.dot8.service.cli.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dot8.adapters.display.report.Interview;
import org.dot8.adapters.display.report.Inventory;
import org.dot8.adapters.display.report.Report;
import org.dot8.adapters.display.report.Report.Kind;
import org.dot8.adapters.display.report.Report.Line;
import org.dot8.adapters.display.virtual.VirtualDisplay;
import org.dot8.core.device.Threads;
import org.dot8.core.display.DisplayFinder;
import org.dot8.core.display.DisplayPort;
import org.dot8.core.display.Displays;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.cli.Terminal;
import org.dot8.service.client.ControlClient;
import org.dot8.service.config.ConfigFile;
import org.dot8.service.config.ConfigSection;
import org.dot8.service.config.DisplaySettings;
import org.dot8.service.platform.Platform;
import org.dot8.tables.BrailleTable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes a report for maintainers. Each display that the daemon has is borrowed for as long as its questions take. */
final class Reporter {
    private static final Logger LOG = LoggerFactory.getLogger(Reporter.class);
    private static final Messages MESSAGES = Messages.of(Reporter.class);

    private final Path file;
    private final List<Line> lines = new ArrayList<>();
    private final Interview interview = new Interview(BrailleTable.standard(), System.out::println);

    Reporter(Path file) {
        this.file = file;
    }

    /** With no display named, it tries those of the daemon, or else those that a daemon would open. */
    void report(List<DisplayFinder> named) throws IOException, InterruptedException {
        Patient patient = Patient.find();
        lines.add(Line.of(Kind.PROGRAM, "dot8 " + Reporter.class.getPackage().getImplementationVersion()));
        lines.add(Line.of(Kind.SYSTEM, properties("os.version", "os.arch", "java.vm.name", "java.version")));
        add(Inventory.lines(Platform.current().devices()));
        patient.failure().ifPresent(failure -> Terminal.warn(Dot8Exception.describe(failure)));
        List<DisplayPort> ports = portsOf(named.isEmpty() ? usualDisplays(patient) : named);
        Threads.start("doctor-input", this::skipAtEnter);
        for (DisplayPort port : ports) {
            boolean held = patient.listed("displays").stream()
                    .anyMatch(display -> Patient.text(display, "address").equals(port.address()));
            if (held) {
                borrow(port, named.isEmpty());
            } else {
                add(interview.hold(port));
            }
        }
        if (ports.isEmpty()) {
            System.out.println(MESSAGES.get("report.none"));
        }
        System.out.println(MESSAGES.get("report.written", file));
    }

    /** The daemon takes its display back when the connection ends, however this program does. */
    private void borrow(DisplayPort port, boolean asTheDaemonOpensIt) throws IOException, InterruptedException {
        try (ControlClient daemon = ControlClient.connect()) {
            var params = new JsonObject();
            params.addProperty("address", port.address());
            JsonElement spec = daemon.call("lend", params);
            for (DisplayPort lent : asTheDaemonOpensIt
                    ? DisplaySettings.finder(spec.getAsString()).ports()
                    : List.of(port)) {
                add(interview.hold(lent));
            }
        }
    }

    /** Writes at once, so that a wrong path is told before the questions and an interruption loses little. */
    private void add(List<Line> more) throws IOException {
        lines.addAll(more);
        new Report(lines).write(file);
    }

    private static List<DisplayFinder> usualDisplays(Patient patient) throws IOException {
        if (patient.status().isPresent()) {
            return DisplaySettings.named(patient.listed("displays").stream()
                    .filter(display -> !Patient.text(display, "driver").equals(VirtualDisplay.DRIVER))
                    .map(display -> Patient.text(display, "driver") + "@" + Patient.text(display, "address"))
                    .toList());
        }
        Optional<Path> configuration = ConfigFile.find();
        return DisplaySettings.read(
                        configuration.isPresent() ? ConfigFile.read(configuration.get()) : ConfigSection.empty(),
                        List.of())
                .finders();
    }

    /** A device that is both named and detected is tried once, as it was named. */
    private static List<DisplayPort> portsOf(List<DisplayFinder> finders) {
        return Displays.portsOf(finders).values().stream()
                .filter(port -> !port.driver().equals(VirtualDisplay.DRIVER))
                .toList();
    }

    private void skipAtEnter() {
        try {
            var input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
            while (input.readLine() != null) {
                interview.skip();
            }
        } catch (IOException e) {
            LOG.debug("Questions cannot be skipped", e);
        }
    }

    private static String properties(String... names) {
        return Stream.of(names).map(System::getProperty).collect(Collectors.joining(" "));
    }
}
