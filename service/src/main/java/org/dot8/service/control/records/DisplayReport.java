package org.dot8.service.control.records;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import org.dot8.adapters.display.DisplayFinders;
import org.dot8.core.display.DisplayPort;
import org.dot8.core.display.DisplayStatus;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.platform.Platform;

/** The displays as {@code status} and {@code devices} list them: JSON from the daemon, worded by the command. */
public final class DisplayReport {
    private static final Messages MESSAGES = Messages.of(DisplayReport.class);

    private DisplayReport() {}

    /** Lists the displays that would be found, without opening any. */
    public static JsonArray pluggedIn() throws IOException {
        var displays = new JsonArray();
        DisplayFinders.parse(DisplayFinders.AUTO, Platform.current().devices())
                .ports()
                .forEach(port -> displays.add(of(port, "found")));
        return displays;
    }

    public static List<String> sentences(JsonArray displays) {
        return displays.isEmpty()
                ? List.of(MESSAGES.get("display.none"))
                : displays.asList().stream().map(DisplayReport::sentence).toList();
    }

    public static List<String> onlineAddresses(JsonArray displays) {
        return displays.asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(display -> text(display, "state").equals("online"))
                .map(display -> text(display, "address"))
                .toList();
    }

    public static JsonArray of(List<DisplayStatus> statuses) {
        var displays = new JsonArray();
        statuses.forEach(status -> displays.add(of(status)));
        return displays;
    }

    private static JsonObject of(DisplayStatus status) {
        if (status instanceof DisplayStatus.Online online) {
            JsonObject display = of(status.port(), "online");
            display.addProperty("model", online.model());
            display.addProperty("cells", online.size().columns());
            display.addProperty("rows", online.size().rows());
            return display;
        }
        if (status instanceof DisplayStatus.Offline offline) {
            JsonObject display = of(status.port(), "offline");
            display.addProperty("problem", Dot8Exception.describe(offline.problem()));
            return display;
        }
        return of(status.port(), "connecting");
    }

    private static JsonObject of(DisplayPort port, String state) {
        var display = new JsonObject();
        display.addProperty("driver", port.driver());
        display.addProperty("address", port.address());
        display.addProperty("state", state);
        return display;
    }

    private static String sentence(JsonElement element) {
        JsonObject display = element.getAsJsonObject();
        String spec = text(display, "driver") + "@" + text(display, "address");
        return switch (text(display, "state")) {
            case "online" ->
                MESSAGES.get(
                        text(display, "rows").equals("1") ? "display.online" : "display.online.rows",
                        text(display, "model"),
                        spec,
                        text(display, "cells"),
                        text(display, "rows"));
            case "offline" -> MESSAGES.get("display.offline", spec, text(display, "problem"));
            case "found" -> MESSAGES.get("display.found", spec);
            default -> MESSAGES.get("display.connecting", spec);
        };
    }

    private static String text(JsonObject display, String member) {
        return display.get(member).getAsString();
    }
}
