package org.dot8.core.display;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Keeps a device that opens and fails several times a second from filling the log. */
final class Repeats {
    private static final Duration MEMORY = Duration.ofSeconds(5);

    private final Map<String, Long> lastSaid = new HashMap<>();

    synchronized boolean isNew(String sentence) {
        long now = System.nanoTime();
        lastSaid.values().removeIf(time -> now - time > MEMORY.toNanos());
        return lastSaid.put(sentence, now) == null;
    }
}
