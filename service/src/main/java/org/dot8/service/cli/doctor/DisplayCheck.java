package org.dot8.service.cli.doctor;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.dot8.adapters.platform.linux.HidrawNode;
import org.dot8.service.control.records.DisplayReport;

/** Does each display work, and if none does, what is plugged in instead? */
final class DisplayCheck {
    private static final int HUMANWARE = 0x1C71;

    private DisplayCheck() {}

    static List<Finding> of(Patient patient) throws IOException {
        List<JsonObject> displays = displays(patient);
        var findings = new ArrayList<Finding>();
        displays.forEach(display -> findings.addAll(examine(display, patient)));
        displays.forEach(display -> routeOfCells(display).ifPresent(findings::add));
        findings.addAll(Strangers.withoutNodes());
        if (displays.stream().anyMatch(DisplayCheck::works)) {
            return findings;
        }
        // BRLTTY drives most displays through libusb, and their usual nodes vanish meanwhile.
        Processes.brltty()
                .ifPresent(brltty -> findings.add(
                        Finding.problem("display.brltty", brltty.pid()).with(Processes.commandToStop(brltty))));
        if (displays.isEmpty()) {
            findings.add(none(patient));
            findings.addAll(Strangers.find());
        } else if (!System.getProperty("user.name").equals("root")) {
            findings.add(Finding.note("see.more").with("sudo dot8 doctor"));
        }
        return findings;
    }

    static List<JsonObject> displays(Patient patient) throws IOException {
        return patient.status().isPresent() ? patient.listed("displays") : Patient.objects(DisplayReport.pluggedIn());
    }

    /** A daemon that keeps quiet may have a display on a serial port, and a print room needs none. */
    static Finding none(Patient patient) {
        boolean expected =
                patient.failure().isEmpty() && patient.listed("embossers").isEmpty();
        return expected ? Finding.problem("display.none") : Finding.note("display.none");
    }

    /** Nothing tells whether a HumanWare display takes cells on its interrupt endpoint, where Linux sends them. */
    private static Optional<Finding> routeOfCells(JsonObject display) {
        return HidrawNode.all().stream()
                .filter(node -> Patient.text(display, "driver").equals("humanware")
                        && Patient.text(display, "address").equals("hid:" + node.path())
                        && node.id().vendor() == HUMANWARE)
                .findFirst()
                .map(node -> Finding.note("display.route", node.path())
                        .with(
                                "displays = [\"hid-braille@hid\"]",
                                String.format(
                                        Locale.ROOT,
                                        "usbhid.quirks=0x%04x:0x%04x:0x40000",
                                        node.id().vendor(),
                                        node.id().product())));
    }

    static boolean works(JsonObject display) {
        return Set.of("online", "found").contains(Patient.text(display, "state"));
    }

    static Finding state(JsonObject display) {
        var one = new JsonArray();
        one.add(display);
        String sentence = DisplayReport.sentences(one).get(0);
        return works(display) ? Finding.good("verbatim", sentence) : Finding.problem("verbatim", sentence);
    }

    private static List<Finding> examine(JsonObject display, Patient patient) {
        String address = Patient.text(display, "address");
        Finding state = works(display) ? state(display) : state(display).with(Strangers.factsOf(address));
        Optional<Finding> obstacle = DeviceCheck.of(address, patient);
        if (obstacle.isEmpty()) {
            return List.of(state);
        }
        // If the daemon has got past it, the display is failing for a reason of its own.
        return !works(display) && DeviceCheck.isOpenInDaemon(address, patient)
                ? List.of(state, obstacle.get())
                : List.of(obstacle.get());
    }
}
