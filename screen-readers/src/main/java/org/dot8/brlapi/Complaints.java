package org.dot8.brlapi;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs what clients do wrong, each sentence once a minute at most, so that no client can flood the log. */
public final class Complaints {
    private static final Logger LOG = LoggerFactory.getLogger(Complaints.class);
    private static final Duration MEMORY = Duration.ofMinutes(1);
    private static final int MAX_SENTENCES = 20;

    private final Set<String> recent = new HashSet<>();
    private long since = System.nanoTime();

    synchronized void log(String sentence) {
        if (System.nanoTime() - since > MEMORY.toNanos()) {
            recent.clear();
            since = System.nanoTime();
        }
        if (recent.size() < MAX_SENTENCES && recent.add(sentence)) {
            LOG.warn("{}", sentence);
        }
    }
}
