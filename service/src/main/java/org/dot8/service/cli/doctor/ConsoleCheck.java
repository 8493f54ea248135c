package org.dot8.service.cli.doctor;

import java.util.List;
import org.dot8.service.control.records.ConsoleReport;

/** If the console is asked for, can the daemon read it and type into it? */
final class ConsoleCheck {
    private ConsoleCheck() {}

    static List<Finding> of(Patient patient) {
        return patient
                .status()
                .map(ConsoleReport::in)
                .flatMap(report -> report.sentence()
                        .map(sentence -> report.problem().isEmpty()
                                ? Finding.good("verbatim", sentence)
                                : Finding.problem("verbatim", sentence)))
                .stream()
                .toList();
    }
}
