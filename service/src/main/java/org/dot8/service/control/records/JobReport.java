package org.dot8.service.control.records;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Locale;
import java.util.Optional;
import org.dot8.core.embosser.Stage;
import org.dot8.core.spool.JobState;
import org.dot8.core.spool.JobStatus;
import org.dot8.messages.Messages;

/**
 * A job as the socket tells of it: JSON from the daemon, worded by the command.
 *
 * @param midPage whether the device has been given, or is being given, part of what follows the pages sent
 * @param reason why the job broke off, failed, or is held up
 */
public record JobReport(
        long id,
        String embosser,
        String owner,
        String accepted,
        JobState state,
        int pages,
        int pagesSent,
        boolean midPage,
        Optional<String> reason) {
    private static final Messages MESSAGES = Messages.of(JobReport.class);

    public static JobReport of(JobStatus job, Optional<String> reason) {
        return new JobReport(
                job.id(),
                job.embosser(),
                job.owner(),
                job.accepted().toString(),
                job.state(),
                job.pages(),
                job.pagesSent(),
                job.stage() != Stage.IDLE,
                reason);
    }

    public static JobReport fromJson(JsonElement json) {
        JsonObject job = json.getAsJsonObject();
        return new JobReport(
                job.get("id").getAsLong(),
                job.get("embosser").getAsString(),
                job.get("owner").getAsString(),
                job.get("accepted").getAsString(),
                JobState.valueOf(job.get("state").getAsString().toUpperCase(Locale.ROOT)),
                job.get("pages").getAsInt(),
                job.get("pagesSent").getAsInt(),
                job.get("midPage").getAsBoolean(),
                Optional.ofNullable(job.get("reason")).map(JsonElement::getAsString));
    }

    public JsonObject toJson() {
        var job = new JsonObject();
        job.addProperty("id", id);
        job.addProperty("embosser", embosser);
        job.addProperty("owner", owner);
        job.addProperty("accepted", accepted);
        job.addProperty("state", state.toString());
        job.addProperty("pages", pages);
        job.addProperty("pagesSent", pagesSent);
        job.addProperty("midPage", midPage);
        reason.ifPresent(why -> job.addProperty("reason", why));
        return job;
    }

    /** What matters most comes first, for a display of 40 cells. */
    public String sentence() {
        String facts = MESSAGES.get("job.line", id, MESSAGES.get("state." + state), pagesSent, pages, embosser, owner);
        String cause = reason.map(why -> " " + Messages.printable(why)).orElse("");
        return facts + cause + (state == JobState.INTERRUPTED ? " " + MESSAGES.get("job.resume", id) : "");
    }
}
