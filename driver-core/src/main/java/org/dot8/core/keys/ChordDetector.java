package org.dot8.core.keys;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns the states of keys into chords. A chord fires once, at the first release, with the keys held just before. */
public final class ChordDetector {
    private final Map<Integer, Set<String>> heldByGroup = new HashMap<>();
    private boolean armed;

    /** Takes the new state of one group of keys; the other groups keep theirs. */
    public Optional<Set<String>> update(int group, Set<String> held) {
        Set<String> before = heldByGroup.getOrDefault(group, Set.of());
        Optional<Set<String>> chord = Optional.empty();
        if (armed && !held.containsAll(before)) {
            var all = new HashSet<String>();
            heldByGroup.values().forEach(all::addAll);
            chord = Optional.of(all);
            armed = false;
        }
        armed |= !before.containsAll(held);
        heldByGroup.put(group, held);
        return chord;
    }
}
