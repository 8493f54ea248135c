package org.dot8.service.room.queue;

import com.google.gson.JsonObject;
import java.util.Optional;
import org.dot8.adapters.embosser.Embossers;
import org.dot8.core.embosser.EmbosserModel;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.embosser.Ticket;
import org.dot8.messages.Dot8Exception;
import org.dot8.service.config.EmbosserConfig;
import org.dot8.service.control.records.EmbosserReport;
import org.dot8.service.output.Proof;
import org.dot8.service.platform.Platform;
import org.dot8.service.room.Refusal;

/**
 * One of the daemon's embossers at one moment.
 *
 * @param jobs how many are queued or printing, whoever's they are
 * @param problem why it takes nothing
 */
public record Printer(EmbosserConfig config, int jobs, Optional<String> problem) {
    static Printer read(JsonObject report) throws Dot8Exception {
        return new Printer(
                EmbosserReport.read(report),
                EmbosserReport.text(report, "jobs").map(Integer::parseInt).orElse(0),
                EmbosserReport.text(report, "problem"));
    }

    public String name() {
        return config.name();
    }

    public EmbosserModel model() {
        return config.profile().model();
    }

    /** Refuses pages that the daemon would never take for this embosser. */
    public void check(Proof proof, int copies) throws Refusal {
        try {
            var ticket = new Ticket(proof.format(), proof.paper(), proof.pages(), copies);
            ticket.check();
            PrintJob.checkSize(proof.cells());
            Embossers.of(config.spec(), Platform.current().devices()).check(ticket);
        } catch (Dot8Exception e) {
            throw new Refusal(Refusal.Kind.IMPOSSIBLE, e);
        }
    }
}
