package org.dot8.core.spool;

import java.util.Locale;

/** Where a job stands. */
public enum JobState {
    QUEUED,
    PRINTING,
    /** It broke off, and waits for its owner to resume or cancel it. */
    INTERRUPTED,
    DONE,
    CANCELLED,
    FAILED;

    /** Tells whether nothing more can become of the job, so that its pages are gone. */
    public boolean isFinished() {
        return this == DONE || this == CANCELLED || this == FAILED;
    }

    /** Tells whether the job goes on without being asked. */
    public boolean isActive() {
        return this == QUEUED || this == PRINTING;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
