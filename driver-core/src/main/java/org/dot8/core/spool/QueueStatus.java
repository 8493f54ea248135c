package org.dot8.core.spool;

import java.util.Optional;

/**
 * One embosser's queue at one moment.
 *
 * @param jobs how many jobs are queued or printing
 * @param problem why the device takes nothing, as a sentence
 */
public record QueueStatus(String embosser, int jobs, Optional<String> problem) {}
