package org.dot8.brlapi.protocol;

import java.util.ArrayList;
import java.util.List;

/** The keys that one client accepts. The latest range that holds a key decides. */
final class KeyRanges {
    static final int MAX_RANGES = 1024;

    /** Not an interval of 64 bits: the low halves bound the value, and the high halves say which flags may be set. */
    private record Range(long lowest, long highest, int neededFlags, int allowedFlags, boolean accepted) {
        static Range between(long first, long last, boolean accepted) {
            return new Range(
                    Math.min(value(first), value(last)),
                    Math.max(value(first), value(last)),
                    flags(first) & flags(last),
                    flags(first) | flags(last),
                    accepted);
        }

        boolean covers(Range other) {
            return lowest <= other.lowest
                    && other.highest <= highest
                    && (other.neededFlags & neededFlags) == neededFlags
                    && (other.allowedFlags & ~allowedFlags) == 0;
        }

        private static long value(long key) {
            return key & 0xFFFF_FFFFL;
        }

        private static int flags(long key) {
            return (int) (key >>> 32);
        }
    }

    private List<Range> latestFirst = List.of();

    void change(Fields pairs, boolean accepted) throws Refusal {
        var changed = new ArrayList<>(latestFirst);
        while (pairs.hasMore()) {
            Range range = Range.between(pairs.int64(), pairs.int64(), accepted);
            // Orca repeats its ranges at every change of application.
            changed.removeIf(range::covers);
            changed.add(0, range);
        }
        Refusal.unless(changed.size() <= MAX_RANGES, Fault.NO_MEMORY);
        latestFirst = changed;
    }

    boolean accepts(long key) {
        Range single = Range.between(key, key, true);
        for (Range range : latestFirst) {
            if (range.covers(single)) {
                return range.accepted();
            }
        }
        return KeyCodes.isAcceptedByDefault(key);
    }
}
