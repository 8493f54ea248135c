package org.dot8.core.keys;

import java.time.Duration;
import java.util.Set;
import org.dot8.core.keys.Command.Move;
import org.dot8.core.keys.Command.Press;

/** Whether a held key repeats, after what time, and how often. */
public record KeyRepeat(boolean enabled, Duration delay, Duration interval) {
    public static final KeyRepeat DEFAULT = new KeyRepeat(true, Duration.ofMillis(500), Duration.ofMillis(100));

    private static final Set<Command> STEPS = Set.of(
            Move.PAN_LEFT,
            Move.PAN_RIGHT,
            Move.LINE_UP,
            Move.LINE_DOWN,
            Press.LEFT,
            Press.RIGHT,
            Press.UP,
            Press.DOWN,
            Press.PAGE_UP,
            Press.PAGE_DOWN,
            Press.BACKSPACE,
            Press.DELETE);

    /** The space bar does not repeat, since it is held while the other hand looks for the rest of a chord. */
    boolean appliesTo(Command command) {
        return enabled && (command instanceof Command.Dots dots ? dots.cell() != 0 : STEPS.contains(command));
    }
}
