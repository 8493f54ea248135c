package org.dot8.core.display;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.dot8.core.keys.Chords;

/** Joins the groups in which a display reports its keys, and tells each change of the whole. */
final class HeldKeys {
    private static final int TAPPED = Integer.MIN_VALUE;

    private final Map<Integer, Set<String>> byGroup = new HashMap<>();
    private final Consumer<Set<String>> listener;
    private Set<String> all = Set.of();

    HeldKeys(Consumer<Set<String>> listener) {
        this.listener = listener;
    }

    /** Routing keys beyond the display's cells are left out. */
    void update(int group, Set<String> keys, int cells) {
        byGroup.put(group, keys);
        var now = new HashSet<String>();
        byGroup.values().forEach(now::addAll);
        now.removeIf(key -> Chords.isRoutingKey(key) && Chords.cellOf(key) >= cells);
        if (!now.equals(all)) {
            all = now;
            listener.accept(now);
        }
    }

    void tap(String key, int cells) {
        update(TAPPED, Set.of(key), cells);
        update(TAPPED, Set.of(), cells);
    }

    /** Returns whether any key was down. */
    boolean clear() {
        boolean any = !all.isEmpty();
        byGroup.clear();
        all = Set.of();
        return any;
    }
}
