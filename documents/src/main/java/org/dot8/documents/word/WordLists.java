package org.dot8.documents.word;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.dot8.documents.blocks.ListCounter;
import org.dot8.documents.blocks.ListCounter.Level;

/**
 * The lists of a Word document. Those of one definition count on from each other. Each may label levels in its own
 * way, and may start a level again when it first has an item there.
 */
public final class WordLists {
    private record Usage(ListCounter counter, Map<Integer, Integer> starts) {}

    private final Map<String, Map<Integer, Level>> definitions = new HashMap<>();
    private final Map<String, ListCounter> counters = new HashMap<>();
    private final Map<String, Usage> lists = new HashMap<>();

    public void define(String definition, Map<Integer, Level> levels) {
        definitions.put(definition, levels);
    }

    public void add(String list, String definition, Map<Integer, Level> ownLevels, Map<Integer, Integer> starts) {
        var levels = new HashMap<>(definitions.getOrDefault(definition, Map.of()));
        levels.putAll(ownLevels);
        starts.forEach((index, start) -> levels.computeIfPresent(index, (same, level) -> level.startingAt(start)));
        ListCounter shared = counters.computeIfAbsent(definition, unused -> new ListCounter(Map.of()));
        lists.put(list, new Usage(shared.labelled(levels), new HashMap<>(starts)));
    }

    public boolean has(String list) {
        return lists.containsKey(list);
    }

    /** Counts an item and returns its label, if there is such a list. */
    public Optional<String> next(String list, int level) {
        return Optional.ofNullable(lists.get(list)).map(usage -> {
            Integer start = usage.starts().remove(level);
            if (start != null) {
                usage.counter().restart(level, start);
            }
            return usage.counter().next(level);
        });
    }
}
