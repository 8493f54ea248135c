package org.dot8.service.daemon.embossing;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.embosser.Ticket;
import org.dot8.core.spool.JobStatus;
import org.dot8.core.spool.Spool;
import org.dot8.messages.Messages;
import org.dot8.service.config.EmbosserConfig;
import org.dot8.service.control.Caller;
import org.dot8.service.control.Method;
import org.dot8.service.control.Params;
import org.dot8.service.control.RpcException;
import org.dot8.service.control.records.JobReport;
import org.dot8.service.control.records.Owner;

/** The socket methods for jobs (docs/spool.md). No parameter ever names a file or a device. */
public final class JobMethods {
    private static final Messages MESSAGES = Messages.of(JobMethods.class);

    /** Short, because a caller that has gone keeps its connection until the method returns. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);

    private final Workshop workshop;
    private final Uploads uploads = new Uploads();

    JobMethods(Workshop workshop) {
        this.workshop = workshop;
    }

    Map<String, Method> byName() {
        return Map.of(
                "print", this::print,
                "upload", this::upload,
                "submit", this::submit,
                "jobs", this::jobs,
                "job", this::job,
                "cancel", this::cancel,
                "resume", this::resume);
    }

    private JsonElement print(Params params, Caller caller) throws IOException {
        params.allowOnly("embosser", "text", "bytes", "encoding", "table", "copies", "duplex");
        EmbosserConfig embosser = workshop.embosser(params.text("embosser").orElse(null));
        var settings = new TextJob.Settings(
                params.text("table"),
                params.flag("duplex"),
                params.number("copies", 1, Ticket.MAX_COPIES).orElse(1));
        TextJob job = TextJob.layOut(params.content(), embosser.profile(), settings);
        JsonObject accepted = report(workshop.submit(embosser, caller.user(), job.pages()));
        job.warning().ifPresent(warning -> accepted.addProperty("warning", warning));
        return accepted;
    }

    private JsonElement upload(Params params, Caller caller) throws IOException {
        params.allowOnly("bytes");
        return new JsonPrimitive(uploads.add(caller, params.bytes("bytes").orElseThrow(() -> Params.missing("bytes"))));
    }

    private JsonElement submit(Params params, Caller caller) throws IOException {
        try {
            params.allowOnly("embosser", "for");
            EmbosserConfig embosser = workshop.embosser(params.text("embosser").orElse(null));
            return report(workshop.submit(embosser, owner(params, caller), PrintJob.read(uploads.join(caller))));
        } finally {
            uploads.discard(caller);
        }
    }

    private static String owner(Params params, Caller caller) throws IOException {
        Optional<String> person = params.text("for");
        if (person.isPresent() && !Owner.isName(person.get())) {
            throw new RpcException(RpcException.INVALID_PARAMS, MESSAGES.get("owner.malformed", person.get()));
        }
        return Owner.submitting(caller, person.orElse(caller.user())).toString();
    }

    private JsonElement jobs(Params params, Caller caller) throws IOException {
        params.allowOnly();
        var jobs = new JsonArray();
        workshop.jobsOf(caller).forEach(job -> jobs.add(report(job)));
        return jobs;
    }

    private JsonElement job(Params params, Caller caller) throws IOException {
        params.allowOnly("id", "pagesSent");
        JobStatus job = own(params, caller);
        Optional<Integer> seen = params.number("pagesSent", 0, Integer.MAX_VALUE);
        try {
            return report(seen.isEmpty() ? job : spool().awaitProgress(job.id(), seen.get(), LONGEST_WAIT));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return report(job);
        }
    }

    private JsonElement cancel(Params params, Caller caller) throws IOException {
        params.allowOnly("id");
        long id = own(params, caller).id();
        return report(spool().cancel(id));
    }

    private JsonElement resume(Params params, Caller caller) throws IOException {
        params.allowOnly("id", "fromPage");
        long id = own(params, caller).id();
        Optional<Integer> page = params.number("fromPage", 1, Integer.MAX_VALUE);
        return report(spool().resume(id, page.map(OptionalInt::of).orElseGet(OptionalInt::empty)));
    }

    /** Another user's job is answered like one that does not exist. */
    private JobStatus own(Params params, Caller caller) throws IOException {
        int id = params.number("id", 1, Integer.MAX_VALUE).orElseThrow(() -> Params.missing("id"));
        return workshop.spool()
                .flatMap(spool -> spool.find(id))
                .filter(job -> Workshop.isVisible(job, caller))
                .orElseThrow(() -> MESSAGES.failure("job.unknown", id));
    }

    private JsonObject report(JobStatus job) {
        return JobReport.of(job, spool().explain(job)).toJson();
    }

    /** There is one wherever there is a job. */
    private Spool spool() {
        return workshop.spool().orElseThrow();
    }
}
