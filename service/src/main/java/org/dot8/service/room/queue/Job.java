package org.dot8.service.room.queue;

import java.util.List;
import org.dot8.service.control.records.JobReport;

/** A job as the daemon tells of it, with what only the room knows. */
public record Job(JobReport report, Label label) {
    /**
     * The daemon keeps none of this, so it lasts only as long as the room runs.
     *
     * @param claim the name that a print dialogue gave for its user, which proves nothing
     */
    public record Label(String title, String claim, List<String> remarks) {
        static final Label NONE = new Label("", "", List.of());
    }
}
