package org.dot8.brlapi.protocol;

/** How the cursor is shown. If it blinks, its dots are up for {@code percentUp} of each period. */
public record CursorStyle(int dots, boolean blinks, int periodMillis, int percentUp) {
    public static final CursorStyle DEFAULT = new CursorStyle(0xC0, false, 800, 50);
    public static final int SHORTEST_PERIOD = 100;
    public static final int LONGEST_PERIOD = 10_000;

    /** Nothing will change by itself, so no timer is needed. */
    public static final long STEADY = 0;

    /** Tells whether the dots are up, so many milliseconds after the cursor came to its place. */
    public boolean isUpAt(long age) {
        return !blinks || age % periodMillis < upMillis();
    }

    /** Returns the milliseconds until {@link #isUpAt} changes, or {@link #STEADY}. */
    public long untilChangeAt(long age) {
        if (!blinks || dots == 0 || upMillis() == 0 || upMillis() == periodMillis) {
            return STEADY;
        }
        return (isUpAt(age) ? upMillis() : periodMillis) - age % periodMillis;
    }

    private long upMillis() {
        return (long) periodMillis * percentUp / 100;
    }
}
