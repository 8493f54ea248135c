package org.dot8.service.cli.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.core.device.DeviceSpec;

/** Can each embosser take a job, from dot8 and from CUPS? */
final class EmbosserCheck {
    private static final Path PPD = Path.of("/usr/share/ppd/dot8/dot8.ppd");
    private static final Pattern QUEUE = Pattern.compile("device for (\\S+): (dot8:/\\S*)");

    private EmbosserCheck() {}

    /** Takes the means to find what keeps the daemon from the device at an address. */
    static List<Finding> of(Patient patient, Function<String, Optional<Finding>> obstacle) throws IOException {
        var findings = new ArrayList<Finding>();
        List<JsonObject> embossers = patient.listed("embossers");
        for (JsonObject embosser : embossers) {
            findings.add(device(embosser, obstacle));
            for (JsonElement job : embosser.getAsJsonArray("interrupted")) {
                findings.add(Finding.note("job.interrupted", job.getAsLong()).with("dot8 resume " + job));
            }
        }
        for (JsonObject line : patient.listed("receivers")) {
            if (line.has("problem")) {
                findings.add(obstacle.apply("serial:" + Patient.text(line, "port"))
                        .orElseGet(() -> Finding.problem("verbatim", Patient.text(line, "problem"))));
            }
        }
        patient.status()
                .map(status -> status.getAsJsonArray("damaged"))
                .ifPresent(
                        damage -> damage.forEach(each -> findings.add(Finding.note("verbatim", each.getAsString()))));
        // CUPS reaches no daemon but the system's.
        if (patient.isService() && !embossers.isEmpty()) {
            findings.addAll(queues(embossers));
        }
        return findings;
    }

    private static Finding device(JsonObject embosser, Function<String, Optional<Finding>> obstacle)
            throws IOException {
        String name = Patient.text(embosser, "name");
        DeviceSpec spec = DeviceSpec.parse(Patient.text(embosser, "device"));
        return obstacle.apply(spec.transport() + ":" + spec.location())
                .orElseGet(() -> embosser.has("problem")
                        ? Finding.problem("embosser.problem", name, Patient.text(embosser, "problem"))
                        : Finding.good("embosser.well", name, spec));
    }

    private static List<Finding> queues(List<JsonObject> embossers) {
        Optional<List<String>> scheduler = Tools.lines("lpstat", "-r");
        if (!scheduler.equals(Optional.of(List.of("scheduler is running")))) {
            String remedy =
                    Files.exists(Path.of("/usr/sbin/cupsd")) ? "sudo systemctl start cups" : "sudo apt install cups";
            return List.of(Finding.note("cups.absent").with(remedy));
        }
        var queueAt = new HashMap<String, String>();
        for (String line : Tools.lines("lpstat", "-v").orElse(List.of())) {
            Matcher queue = QUEUE.matcher(line);
            if (queue.matches()) {
                queueAt.put(queue.group(2), queue.group(1));
            }
        }
        var findings = new ArrayList<Finding>();
        for (JsonObject embosser : embossers) {
            String name = Patient.text(embosser, "name");
            String uri = "dot8:/" + URLEncoder.encode(name, UTF_8);
            boolean isDefault = embossers.size() == 1 || embosser.get("default").getAsBoolean();
            findings.add(Optional.ofNullable(queueAt.getOrDefault(uri, isDefault ? queueAt.get("dot8:/") : null))
                    .map(EmbosserCheck::queue)
                    .orElseGet(() -> Finding.problem("cups.missing", name)
                            .with("sudo lpadmin -p " + Finding.quoted(name) + " -E -v " + uri + " -P " + PPD)));
        }
        return findings;
    }

    private static Finding queue(String name) {
        boolean stopped = Tools.lines("lpstat", "-p", name).orElse(List.of()).stream()
                .anyMatch(line -> line.startsWith("printer " + name + " disabled"));
        return stopped
                ? Finding.problem("cups.stopped", name).with("sudo cupsenable " + Finding.quoted(name))
                : Finding.good("cups.well", name);
    }
}
