package org.dot8.core.display;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Keeps a failing device from filling the log. A thing is said again only if the display has worked in between. */
final class Repeats {
    /** For a device that works and fails several times a second. */
    private static final Duration MEMORY = Duration.ofSeconds(5);

    private final Map<String, Long> lastSaid = new HashMap<>();
    private final Set<String> sinceItWorked = new HashSet<>();

    synchronized boolean isNew(String sentence, long now) {
        lastSaid.values().removeIf(time -> now - time > MEMORY.toNanos());
        boolean recent = lastSaid.put(sentence, now) != null;
        return sinceItWorked.add(sentence) && !recent;
    }

    synchronized void displayWorked() {
        sinceItWorked.clear();
    }
}
