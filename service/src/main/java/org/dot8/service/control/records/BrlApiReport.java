package org.dot8.service.control.records;

import com.google.gson.JsonObject;
import java.util.stream.Collectors;
import org.dot8.messages.Messages;

/** The screen readers' part of a status, worded by the command. */
public final class BrlApiReport {
    private static final Messages MESSAGES = Messages.of(BrlApiReport.class);

    private BrlApiReport() {}

    public static String sentence(JsonObject report) {
        String addresses = report.getAsJsonArray("listen").asList().stream()
                .map(address -> address.getAsString())
                .collect(Collectors.joining(", "));
        return addresses.isEmpty()
                ? MESSAGES.get("status.off")
                : MESSAGES.get("status.on", report.get("clients").getAsInt(), addresses);
    }
}
