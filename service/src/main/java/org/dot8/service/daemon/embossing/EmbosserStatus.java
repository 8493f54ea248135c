package org.dot8.service.daemon.embossing;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import org.dot8.core.spool.JobState;
import org.dot8.core.spool.QueueStatus;
import org.dot8.core.spool.Spool;
import org.dot8.messages.Dot8Exception;
import org.dot8.service.config.EmbosserConfig;
import org.dot8.service.control.Caller;
import org.dot8.service.control.records.EmbosserReport;

/** The embossers' part of the daemon's status. */
final class EmbosserStatus {
    private EmbosserStatus() {}

    static void write(Workshop workshop, Caller caller, JsonObject status) {
        List<QueueStatus> queues = workshop.spool().map(Spool::queues).orElse(List.of());
        var embossers = new JsonArray();
        for (EmbosserConfig config : workshop.embossers()) {
            JsonObject embosser = EmbosserReport.settings(config);
            queues.stream()
                    .filter(queue -> queue.embosser().equals(config.name()))
                    .forEach(queue -> addState(queue, embosser));
            var interrupted = new JsonArray();
            workshop.jobsOf(caller).stream()
                    .filter(job -> job.embosser().equals(config.name()) && job.state() == JobState.INTERRUPTED)
                    .forEach(job -> interrupted.add(job.id()));
            embosser.add("interrupted", interrupted);
            embossers.add(embosser);
        }
        status.add("embossers", embossers);
        var damaged = new JsonArray();
        workshop.spool().ifPresent(spool -> damage(spool).forEach(damaged::add));
        status.add("damaged", damaged);
    }

    private static List<String> damage(Spool spool) {
        try {
            return spool.damage();
        } catch (IOException e) {
            return List.of(Dot8Exception.describe(e));
        }
    }

    private static void addState(QueueStatus queue, JsonObject embosser) {
        embosser.addProperty("jobs", queue.jobs());
        queue.problem().ifPresent(problem -> embosser.addProperty("problem", problem));
    }
}
