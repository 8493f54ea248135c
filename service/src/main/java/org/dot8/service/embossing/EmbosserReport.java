package org.dot8.service.embossing;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.adapters.embosser.Embossers;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.page.Paper;
import org.dot8.core.spool.JobState;
import org.dot8.core.spool.QueueStatus;
import org.dot8.core.spool.Spool;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.control.Caller;

/** The embossers as {@code status} and {@code devices} list them: JSON from the daemon, worded by the command. */
public final class EmbosserReport {
    private static final Messages MESSAGES = Messages.of(EmbosserReport.class);

    private EmbosserReport() {}

    static void write(PrintRoom room, Caller caller, JsonObject status) {
        List<QueueStatus> queues = room.spool().map(Spool::queues).orElse(List.of());
        var embossers = new JsonArray();
        for (EmbosserConfig config : room.embossers()) {
            JsonObject embosser = settings(config);
            queues.stream()
                    .filter(queue -> queue.embosser().equals(config.name()))
                    .forEach(queue -> addState(queue, embosser));
            var interrupted = new JsonArray();
            room.jobsOf(caller).stream()
                    .filter(job -> job.embosser().equals(config.name()) && job.state() == JobState.INTERRUPTED)
                    .forEach(job -> interrupted.add(job.id()));
            embosser.add("interrupted", interrupted);
            embossers.add(embosser);
        }
        status.add("embossers", embossers);
        var damaged = new JsonArray();
        room.spool().ifPresent(spool -> damage(spool).forEach(damaged::add));
        status.add("damaged", damaged);
    }

    private static List<String> damage(Spool spool) {
        try {
            return spool.damage();
        } catch (IOException e) {
            return List.of(Dot8Exception.describe(e));
        }
    }

    private static JsonObject settings(EmbosserConfig config) {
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

    private static void addState(QueueStatus queue, JsonObject embosser) {
        embosser.addProperty("jobs", queue.jobs());
        queue.problem().ifPresent(problem -> embosser.addProperty("problem", problem));
    }

    /** Reads back the settings of one embosser. */
    static EmbosserConfig read(JsonObject embosser) throws Dot8Exception {
        DeviceSpec spec = DeviceSpec.parse(embosser.get("device").getAsString());
        Optional<String> paper = text(embosser, "paper");
        var profile = new EmbosserProfile(
                Embossers.of(spec).model(),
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
        sentences.addAll(Receivers.sentences(status));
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

    static Optional<String> text(JsonObject embosser, String member) {
        return Optional.ofNullable(embosser.get(member)).map(JsonElement::getAsString);
    }
}
