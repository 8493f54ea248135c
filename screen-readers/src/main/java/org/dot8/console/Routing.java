package org.dot8.console;

import java.util.Optional;
import java.util.stream.IntStream;
import org.dot8.core.keys.Command.Press;

/**
 * Brings the cursor to a place as a person would: it presses an arrow, looks at what the program made of it, and goes
 * on while that helps. Rows come first, then columns.
 */
final class Routing {
    /** How long a program may take over an arrow. */
    static final long PATIENCE_MILLIS = 2000;

    /** How long the screen must be still before a cursor in an unexpected place is believed. */
    static final long CALM_MILLIS = 200;

    private Place target;
    private Snapshot before;
    private Snapshot latest;
    private Press arrow = Press.RIGHT;
    private long pressedAt;
    private int presses;
    private long deadline = Console.NEVER;

    Routing(Place target, Snapshot now) {
        this.target = target;
        before = now;
        latest = now;
    }

    /** Returns when {@link #advance} must be called though nothing changes; {@link Console#NEVER} once it is over. */
    long deadline() {
        return deadline;
    }

    /** Returns the first arrow to press, unless the cursor is there. */
    Optional<Press> start(long now) {
        return step(now);
    }

    /** Takes a look at the terminal, and returns the next arrow if it is time for one. */
    Optional<Press> advance(Snapshot snapshot, long now) {
        if (!snapshot.hasShapeOf(before)) {
            return stop(Optional.empty());
        }
        if (!snapshot.equals(latest)) {
            latest = snapshot;
            deadline = Math.min(now + CALM_MILLIS, pressedAt + PATIENCE_MILLIS);
        }
        if (tookOneStep()) {
            return step(now);
        }
        return now < deadline ? Optional.empty() : judge(now);
    }

    private boolean tookOneStep() {
        return isVertical()
                ? latest.cursor().row() - before.cursor().row() == direction()
                : latest.indexOf(latest.cursor()) - before.indexOf(before.cursor()) == direction();
    }

    /** The program has had its time, and did something else than move by one. */
    private Optional<Press> judge(long now) {
        if (latest.equals(before)) {
            return stop(Optional.empty());
        }
        if (isVertical() && hasScrolled()) {
            target = new Place(target.row() - direction(), target.column());
            return step(now);
        }
        boolean nearer = distance(latest) < distance(before) && (isVertical() || isInTheSameLine(latest.cursor()));
        // Taking the arrow back also restores a shell's command, which Up has replaced with an earlier one.
        return nearer ? step(now) : stop(Optional.of(opposite()));
    }

    /** An editor may move the text in place of the cursor. */
    private boolean hasScrolled() {
        String wanted = before.row(target.row());
        return latest.cursor().row() == before.cursor().row()
                && !latest.row(target.row()).equals(wanted)
                && latest.row(target.row() - direction()).equals(wanted);
    }

    private Optional<Press> step(long now) {
        before = latest;
        Place cursor = latest.cursor();
        // No way is longer than the screen, unless a program leads the cursor round in a circle.
        if (cursor.equals(target) || presses++ > latest.characters().limit()) {
            return stop(Optional.empty());
        }
        boolean forward = latest.indexOf(target) > latest.indexOf(cursor);
        if (isInTheSameLine(cursor)) {
            arrow = forward ? Press.RIGHT : Press.LEFT;
        } else {
            arrow = forward ? Press.DOWN : Press.UP;
        }
        pressedAt = now;
        deadline = now + PATIENCE_MILLIS;
        return Optional.of(arrow);
    }

    /** Within a long command that has wrapped, Up and Down would leave it. */
    private boolean isInTheSameLine(Place cursor) {
        return IntStream.range(Math.min(cursor.row(), target.row()), Math.max(cursor.row(), target.row()))
                .allMatch(latest::goesOn);
    }

    private int distance(Snapshot snapshot) {
        return isVertical()
                ? Math.abs(snapshot.cursor().row() - target.row())
                : Math.abs(snapshot.indexOf(snapshot.cursor()) - snapshot.indexOf(target));
    }

    private Optional<Press> stop(Optional<Press> lastArrow) {
        deadline = Console.NEVER;
        return lastArrow;
    }

    private boolean isVertical() {
        return arrow == Press.UP || arrow == Press.DOWN;
    }

    private int direction() {
        return arrow == Press.DOWN || arrow == Press.RIGHT ? 1 : -1;
    }

    private Press opposite() {
        if (isVertical()) {
            return arrow == Press.UP ? Press.DOWN : Press.UP;
        }
        return arrow == Press.LEFT ? Press.RIGHT : Press.LEFT;
    }
}
