package org.dot8.brlapi.protocol;

/** How the cursor is shown. If it blinks, its dots are up for {@code percentUp} of each period. */
public record CursorStyle(int dots, boolean blinks, int periodMillis, int percentUp) {
    public static final CursorStyle DEFAULT = new CursorStyle(0xC0, false, 800, 50);
    public static final int SHORTEST_PERIOD = 100;
    public static final int LONGEST_PERIOD = 10_000;
}
