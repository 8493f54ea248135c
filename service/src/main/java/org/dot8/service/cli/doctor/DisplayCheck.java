package org.dot8.service.cli.doctor;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dot8.service.control.records.DisplayReport;

/** Does each display work, and if none does, what is plugged in instead? */
final class DisplayCheck {
    private DisplayCheck() {}

    static List<Finding> of(Patient patient) throws IOException {
        List<JsonObject> displays =
                patient.status().isPresent() ? patient.listed("displays") : Patient.objects(DisplayReport.pluggedIn());
        var findings = new ArrayList<Finding>();
        displays.forEach(display -> findings.add(examine(display, patient)));
        if (displays.stream().anyMatch(DisplayCheck::works)) {
            return findings;
        }
        // BRLTTY drives most displays through libusb, and their usual nodes vanish meanwhile.
        Processes.brltty()
                .ifPresent(brltty -> findings.add(
                        Finding.problem("display.brltty", brltty.pid()).with(Processes.commandToStop(brltty))));
        if (displays.isEmpty()) {
            // A daemon that keeps quiet may have a display on a serial port, and a print room needs none.
            boolean expected =
                    patient.failure().isEmpty() && patient.listed("embossers").isEmpty();
            findings.add(expected ? Finding.problem("display.none") : Finding.note("display.none"));
            findings.addAll(Strangers.find());
        } else if (!System.getProperty("user.name").equals("root")) {
            findings.add(Finding.note("see.more").with("sudo dot8 doctor"));
        }
        return findings;
    }

    private static boolean works(JsonObject display) {
        return Set.of("online", "found").contains(Patient.text(display, "state"));
    }

    private static Finding examine(JsonObject display, Patient patient) {
        var one = new JsonArray();
        one.add(display);
        String sentence = DisplayReport.sentences(one).get(0);
        String address = Patient.text(display, "address");
        return DeviceCheck.of(address, patient)
                .orElseGet(() -> works(display)
                        ? Finding.good("verbatim", sentence)
                        : Finding.problem("verbatim", sentence).with(Strangers.factsOf(address)));
    }
}
