package org.dot8.service.control.records;

import com.google.gson.JsonObject;
import java.util.Optional;
import org.dot8.messages.Messages;

/**
 * The console's part of a status, which never holds its text.
 *
 * @param problem why it cannot be read or typed into; empty if there is none
 */
public record ConsoleReport(boolean shown, String problem) {
    private static final Messages MESSAGES = Messages.of(ConsoleReport.class);

    /** A daemon of an earlier release says nothing of the console. */
    public static ConsoleReport in(JsonObject status) {
        JsonObject json = status.getAsJsonObject("console");
        return json == null
                ? new ConsoleReport(false, "")
                : new ConsoleReport(
                        json.get("shown").getAsBoolean(), json.get("problem").getAsString());
    }

    public void addTo(JsonObject status) {
        var json = new JsonObject();
        json.addProperty("shown", shown);
        json.addProperty("problem", problem);
        status.add("console", json);
    }

    /** Returns nothing where the console is off, or where there is none. */
    public Optional<String> sentence() {
        if (!problem.isEmpty()) {
            return Optional.of(problem);
        }
        return shown ? Optional.of(MESSAGES.get("console.shown")) : Optional.empty();
    }
}
