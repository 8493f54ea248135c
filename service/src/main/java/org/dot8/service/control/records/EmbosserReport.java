package org.dot8.service.control.records;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.adapters.embosser.Embossers;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.page.Paper;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.config.EmbosserConfig;
import org.dot8.service.config.EmbosserProfile;
import org.dot8.service.platform.Platform;

/** The embossers as {@code status} and {@code devices} list them: JSON from the daemon, worded by the command. */
public final class EmbosserReport {
    private static final Messages MESSAGES = Messages.of(EmbosserReport.class);

    private EmbosserReport() {}

    public static JsonObject settings(EmbosserConfig config) {
        EmbosserProfile profile = config.profile();
        var embosser = new JsonObject();
        embosser.addProperty("name", config.name());
        embosser.addProperty("device", config.spec().toString());
        embosser.addProperty("model", profile.model().name());
        embosser.addProperty("default", config.preferred());
        profile.paper().ifPresent(paper -> embosser.addProperty("paper", paper.toString()));
        profile.table().ifPresent(table -> embosser.addProperty("table", table));
        profile.cells().ifPresent(cells -> embosser.addProperty("cells", cells));
        profile.lines().ifPresent(lines -> embosser.addProperty("lines", lines));
        profile.duplex().ifPresent(duplex -> embosser.addProperty("duplex", duplex));
        return embosser;
    }

    /** Reads back the settings of one embosser. */
    public static EmbosserConfig read(JsonObject embosser) throws Dot8Exception {
        DeviceSpec spec = DeviceSpec.parse(embosser.get("device").getAsString());
        Optional<String> paper = text(embosser, "paper");
        var profile = new EmbosserProfile(
                Embossers.of(spec, Platform.current().devices()).model(),
                paper.isPresent() ? Optional.of(Paper.parse(paper.get())) : Optional.empty(),
                text(embosser, "table"),
                text(embosser, "cells").map(Integer::valueOf),
                text(embosser, "lines").map(Integer::valueOf),
                text(embosser, "duplex").map(Boolean::valueOf));
        return new EmbosserConfig(
                embosser.get("name").getAsString(),
                spec,
                profile,
                embosser.get("default").getAsBoolean());
    }

    /** Words the embossers of a status, and the damage that the spool has found. */
    public static List<String> sentences(JsonObject status) {
        var sentences = new ArrayList<String>();
        status.getAsJsonArray("embossers").forEach(embosser -> sentences.addAll(describe(embosser.getAsJsonObject())));
        sentences.addAll(receivers(status));
        if (status.get("damaged") instanceof JsonArray damaged) {
            damaged.forEach(sentence -> sentences.add(sentence.getAsString()));
        }
        return sentences;
    }

    private static List<String> describe(JsonObject embosser) {
        String name = embosser.get("name").getAsString();
        String jobs = text(embosser, "jobs").orElse("0");
        String state = text(embosser, "problem")
                .orElseGet(() -> MESSAGES.get(jobs.equals("0") ? "embosser.idle" : "embosser.busy"));
        var sentences = new ArrayList<String>();
        sentences.add(MESSAGES.get(
                "embosser.line",
                name,
                state,
                jobs,
                embosser.get("model").getAsString(),
                embosser.get("device").getAsString()));
        for (JsonElement job : embosser.getAsJsonArray("interrupted")) {
            sentences.add(MESSAGES.get("embosser.interrupted", job.getAsLong(), name) + " "
                    + MESSAGES.get("job.resume", job.getAsLong()));
        }
        return sentences;
    }

    public static Optional<String> text(JsonObject embosser, String member) {
        return Optional.ofNullable(embosser.get(member)).map(JsonElement::getAsString);
    }

    /** Words the receivers of a status. */
    private static List<String> receivers(JsonObject status) {
        return status.get("receivers") instanceof JsonArray receivers
                ? receivers.asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .map(EmbosserReport::describeReceiver)
                        .toList()
                : List.of();
    }

    private static String describeReceiver(JsonObject receiver) {
        String embosser = receiver.get("embosser").getAsString();
        return receiver.has("problem")
                ? MESSAGES.get(
                        "receive.problem", embosser, receiver.get("problem").getAsString())
                : MESSAGES.get("receive.ready", embosser, receiver.get("port").getAsString());
    }
}
