package org.dot8.adapters.display.family;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The names of a display's keys, by bit or by code. */
public record KeyLayout(List<String> names) {
    public static final String DOTS = "Dot1 Dot2 Dot3 Dot4 Dot5 Dot6 Dot7 Dot8";

    private static final String UNUSED = "-";

    /** Reads names separated by spaces, from number 0 up; {@code -} skips a number. */
    public static KeyLayout of(String... names) {
        String all = String.join(" ", names);
        return new KeyLayout(all.isEmpty() ? List.of() : List.of(all.split(" ", -1)));
    }

    public Optional<String> name(int number) {
        return number < names.size() && !names.get(number).equals(UNUSED)
                ? Optional.of(names.get(number))
                : Optional.empty();
    }

    public Set<String> namesIn(BitSet numbers) {
        var found = new HashSet<String>();
        numbers.stream().forEach(number -> name(number).ifPresent(found::add));
        return found;
    }
}
