package org.dot8.service.client;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.spool.JobState;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.cli.Terminal;
import org.dot8.service.config.EmbosserConfig;
import org.dot8.service.control.RpcException;
import org.dot8.service.control.records.EmbosserReport;
import org.dot8.service.control.records.JobReport;
import org.dot8.service.daemon.embossing.JobMethods;
import picocli.CommandLine.ExitCode;

/** A command's side of {@link JobMethods}. */
public record SpoolClient(ControlClient daemon) {
    private static final Messages MESSAGES = Messages.of(SpoolClient.class);
    private static final int PIECE = 256 * 1024;

    public List<EmbosserConfig> embossers() throws IOException {
        var embossers = new ArrayList<EmbosserConfig>();
        for (JsonObject embosser : reports()) {
            embossers.add(EmbosserReport.read(embosser));
        }
        return embossers;
    }

    /** Returns why an embosser takes nothing. */
    public Optional<String> problemOf(String embosser) throws IOException {
        return reports().stream()
                .filter(report -> report.get("name").getAsString().equals(embosser))
                .findFirst()
                .flatMap(report -> EmbosserReport.text(report, "problem"));
    }

    /** Returns each embosser as {@link EmbosserReport} reads it. */
    public List<JsonObject> reports() throws IOException {
        return daemon.call("status").getAsJsonObject().getAsJsonArray("embossers").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    public void upload(PrintJob job) throws IOException {
        try (InputStream stored = job.open()) {
            for (byte[] piece = stored.readNBytes(PIECE); piece.length > 0; piece = stored.readNBytes(PIECE)) {
                var params = new JsonObject();
                params.addProperty("bytes", Base64.getEncoder().encodeToString(piece));
                daemon.call("upload", params);
            }
        }
    }

    /** Queues the job that has been uploaded. */
    public JobReport submit(String embosser) throws IOException {
        return submit(embosser, new JsonObject());
    }

    /** Queues the job that has been uploaded, as somebody else's. */
    public JobReport submitFor(String person, String embosser) throws IOException {
        var params = new JsonObject();
        params.addProperty("for", person);
        return submit(embosser, params);
    }

    private JobReport submit(String embosser, JsonObject params) throws IOException {
        params.addProperty("embosser", embosser);
        return call("submit", params, MESSAGES.get("submit.unanswered"));
    }

    public List<JobReport> jobs() throws IOException {
        return daemon.call("jobs").getAsJsonArray().asList().stream()
                .map(JobReport::fromJson)
                .toList();
    }

    public JobReport job(long id) throws IOException {
        return JobReport.fromJson(daemon.call("job", about(id)));
    }

    /** Returns the job once it has moved on, or after a short while. */
    public JobReport next(JobReport job) throws IOException {
        JsonObject params = about(job.id());
        params.addProperty("pagesSent", job.pagesSent());
        return call("job", params, MESSAGES.get("wait.unanswered", job.id()));
    }

    public JobReport cancel(long id) throws IOException {
        return JobReport.fromJson(daemon.call("cancel", about(id)));
    }

    public JobReport resume(long id, Optional<Integer> fromPage) throws IOException {
        JsonObject params = about(id);
        fromPage.ifPresent(page -> params.addProperty("fromPage", page));
        return JobReport.fromJson(daemon.call("resume", params));
    }

    /** Shows a job's progress until it stops, and returns the exit status for its outcome. */
    public int follow(JobReport from) throws IOException {
        JobReport job = from;
        boolean heldUp = false;
        while (job.state().isActive()) {
            int pagesSeen = job.pagesSent();
            job = next(job);
            if (job.pagesSent() != pagesSeen) {
                Terminal.note(MESSAGES.get("progress", job.pagesSent(), job.pages()));
            }
            if (job.state().isActive() && !heldUp) {
                job.reason().map(Messages::printable).ifPresent(Terminal::warn);
            }
            heldUp = job.reason().isPresent();
        }
        if (job.state() == JobState.DONE) {
            return ExitCode.OK;
        }
        Terminal.warn(job.sentence());
        return ExitCode.SOFTWARE;
    }

    /** A refusal says that nothing happened. Silence does not, and the user must be told the difference. */
    private JobReport call(String method, JsonObject params, String unanswered) throws IOException {
        try {
            return JobReport.fromJson(daemon.call(method, params));
        } catch (RpcException refusal) {
            throw refusal;
        } catch (IOException e) {
            throw new Dot8Exception(unanswered, e);
        }
    }

    private static JsonObject about(long id) {
        var params = new JsonObject();
        params.addProperty("id", id);
        return params;
    }
}
