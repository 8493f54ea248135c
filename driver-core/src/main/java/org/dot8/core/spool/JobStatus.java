package org.dot8.core.spool;

import java.time.Instant;
import org.dot8.core.embosser.Stage;

/**
 * All that the spool knows of a job at one moment, apart from its cells.
 *
 * @param pages the pages of all copies together
 * @param stage the part of the job that the device is in; after a break, the part that it is left in
 * @param device a mark by which that device is known again under another name; empty until the job is sent
 * @param reason why the job broke off or failed, or else empty
 */
public record JobStatus(
        long id,
        String embosser,
        String owner,
        Instant accepted,
        int pages,
        int pagesSent,
        JobState state,
        Stage stage,
        String device,
        String reason) {

    JobStatus in(JobState next, String why) {
        return new JobStatus(id, embosser, owner, accepted, pages, pagesSent, next, stage, device, why);
    }

    JobStatus at(Stage next, int sent) {
        return new JobStatus(id, embosser, owner, accepted, pages, sent, state, next, device, reason);
    }

    JobStatus on(String mark) {
        return new JobStatus(id, embosser, owner, accepted, pages, pagesSent, state, stage, mark, reason);
    }

    /** Tells whether the job has stopped with a device still in the middle of it. */
    boolean isLeftOpen() {
        return state != JobState.PRINTING && stage != Stage.IDLE;
    }

    /** Tells whether the job has no more business with the device. */
    boolean isHistory() {
        return state.isFinished() && stage == Stage.IDLE;
    }
}
