package org.dot8.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** How the possible codes compare on a sample. A lead of <i>n</i> bits means odds of 2<sup><i>n</i></sup> to one. */
final class Verdict {
    /** With a smaller lead, both codes fit. */
    private static final double ENOUGH = 4;
    /** With this lead, more text would change nothing. */
    private static final double BEYOND_DOUBT = 40;

    private record Reading(LegacyCode code, double bits) implements Comparable<Reading> {
        @Override
        public int compareTo(Reading other) {
            return Double.compare(bits, other.bits);
        }
    }

    private final Reading best;
    private final List<Reading> agreeing = new ArrayList<>();
    private final List<Reading> disagreeing = new ArrayList<>();
    private final double leadOverForeign;

    Verdict(List<LegacyCode> codes, Sample sample) {
        var readings = new ArrayList<Reading>();
        for (LegacyCode code : codes) {
            readings.add(new Reading(code, code.rarity() + Plausibility.bitsAs(code, sample)));
        }
        Collections.sort(readings);
        best = readings.get(0);
        char character = best.code.characterOf(sample.disputedByte());
        for (Reading reading : readings) {
            (reading.code.characterOf(sample.disputedByte()) == character ? agreeing : disagreeing).add(reading);
        }
        leadOverForeign = Plausibility.bitsAsForeign(sample) - best.bits;
    }

    LegacyCode best() {
        return best.code;
    }

    /**
     * Returns a code that reads the disputed byte otherwise, and fits about as well.
     *
     * @param cutShort whether evidence lies out of reach, and would be garbled if the little in sight misled
     */
    Optional<LegacyCode> rival(boolean cutShort) {
        return lead() < (cutShort ? BEYOND_DOUBT : ENOUGH) ? Optional.of(disagreeing.get(0).code) : Optional.empty();
    }

    /** Tells whether the sample is more likely in some other alphabet than in any of these codes. */
    boolean isForeign() {
        return leadOverForeign < 0;
    }

    boolean isBeyondDoubt() {
        return Math.min(lead(), leadOverForeign) >= BEYOND_DOUBT;
    }

    /** Returns the best code, and those that only later bytes can tell from it. */
    List<LegacyCode> stillPossible() {
        var codes = new ArrayList<LegacyCode>();
        for (Reading reading : agreeing) {
            if (reading.bits - best.bits < BEYOND_DOUBT) {
                codes.add(reading.code);
            }
        }
        return codes;
    }

    private double lead() {
        return disagreeing.isEmpty() ? Double.POSITIVE_INFINITY : disagreeing.get(0).bits - best.bits;
    }
}
