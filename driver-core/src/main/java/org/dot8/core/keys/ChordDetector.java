package org.dot8.core.keys;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns the states of one display's keys into presses. A chord acts when its first key comes up, or again and again
 * while it is held. It does no I/O and is for one thread at a time; times are passed in, in nanoseconds.
 *
 * <p>A fast typist starts a cell before letting go of the last. So the keys of a typed cell count for nothing more,
 * and what looks like one chord is two if its later keys came late, overlapped briefly and stayed down.
 */
public final class ChordDetector {
    private static final long LATE = Duration.ofMillis(55).toNanos();
    private static final long BRIEFLY = Duration.ofMillis(50).toNanos();
    private static final long STAYED = Duration.ofMillis(35).toNanos();
    private static final long ON_PURPOSE = Duration.ofMillis(250).toNanos();
    private static final long ROUTING_HELD = Duration.ofSeconds(1).toNanos();
    private static final long RELEASE_LOST = Duration.ofSeconds(20).toNanos();

    /** Of keys that are reported together, the letter is taken to come before the space. */
    private static final Comparator<String> DOTS_FIRST = Comparator.comparing(key -> !key.startsWith("Dot"));

    /** The earlier keys of what may be two chords, and when the first of them came up. */
    private record Rollover(List<String> earlier, long since) {}

    private final Supplier<Chords> chords;
    private final Supplier<KeyRepeat> repeat;
    private final Consumer<KeyPress> output;

    /** The keys that have not acted yet, in the order and with the time of their going down. */
    private final Map<String, Long> fresh = new LinkedHashMap<>();

    /** The keys that are still down from a command, as Space is while a dot is tapped again and again. */
    private final Set<String> carried = new HashSet<>();

    private Set<String> held = Set.of();
    private long lastChange;
    private OptionalLong deadline = OptionalLong.empty();
    private @Nullable Rollover rollover;
    private @Nullable KeyPress repeating;

    public ChordDetector(Supplier<Chords> chords, Supplier<KeyRepeat> repeat, Consumer<KeyPress> output) {
        this.chords = chords;
        this.repeat = repeat;
        this.output = output;
    }

    /** Takes all the keys that are down now. */
    public void update(Set<String> nowHeld, long now) {
        if (nowHeld.equals(held)) {
            return;
        }
        if (now - lastChange > RELEASE_LOST) {
            forgetKeys();
        }
        Set<String> before = held;
        held = nowHeld;
        lastChange = now;
        repeating = null;
        if (rollover != null && (now - rollover.since >= STAYED || !before.containsAll(nowHeld))) {
            act(rollover.earlier);
        }
        if (isFinished(now)) {
            finish(now);
        }
        carried.retainAll(nowHeld);
        var pressed = new ArrayList<>(nowHeld);
        pressed.removeAll(before);
        pressed.sort(DOTS_FIRST);
        for (String key : pressed) {
            fresh.put(key, now);
        }
        awaitHolding();
    }

    /** The keys that are down will not be released in the usual way, and make no chord. */
    public void drop() {
        forgetKeys();
        held = Set.of();
    }

    /** Returns when {@link #tick} has something to do, unless a key changes first. */
    public OptionalLong deadline() {
        return deadline;
    }

    public void tick(long now) {
        if (deadline.isEmpty() || now - deadline.getAsLong() < 0) {
            return;
        }
        deadline = OptionalLong.empty();
        if (rollover != null) {
            act(rollover.earlier);
            awaitHolding();
        } else if (repeating == null) {
            actOnHolding();
        } else {
            output.accept(repeating);
        }
        if (repeating != null && now - lastChange < RELEASE_LOST) {
            deadline = OptionalLong.of(now + repeat.get().interval().toNanos());
        }
    }

    private void forgetKeys() {
        fresh.clear();
        carried.clear();
        rollover = null;
        repeating = null;
        deadline = OptionalLong.empty();
    }

    /** A carried key that comes up soon after a new one went down was only slow to leave. */
    private boolean isFinished(long now) {
        return !held.containsAll(fresh.keySet())
                || (!held.containsAll(carried) && fresh.values().stream().anyMatch(down -> now - down > 2 * BRIEFLY));
    }

    private void finish(long now) {
        List<String> keys = List.copyOf(fresh.keySet());
        if (rollover == null) {
            List<String> earlier = earlierChord(keys, now);
            rollover = earlier.isEmpty() ? null : new Rollover(earlier, now);
        }
        if (rollover == null || !held.containsAll(keys.subList(rollover.earlier.size(), keys.size()))) {
            act(keys);
        }
    }

    /** Returns the keys before the longest pause, if those after it may be the start of the next chord. */
    private List<String> earlierChord(List<String> keys, long now) {
        List<Long> times = List.copyOf(fresh.values());
        int split = 0;
        long pause = LATE;
        for (int i = 1; i < times.size(); i++) {
            if (times.get(i) - times.get(i - 1) >= pause) {
                pause = times.get(i) - times.get(i - 1);
                split = i;
            }
        }
        boolean likely = split > 0
                && pause < ON_PURPOSE
                && now - times.get(split) <= Math.min(BRIEFLY, pause * 2 / 3)
                && keys.stream().allMatch(chords.get()::types);
        return likely ? keys.subList(0, split) : List.of();
    }

    private void awaitHolding() {
        if (rollover != null) {
            deadline = OptionalLong.of(rollover.since + STAYED);
        } else if (fresh.isEmpty()) {
            deadline = OptionalLong.empty();
        } else {
            deadline = OptionalLong.of(lastChange
                    + (onlyRoutingKeys() ? ROUTING_HELD : repeat.get().delay().toNanos()));
        }
    }

    private boolean onlyRoutingKeys() {
        for (String key : fresh.keySet()) {
            if (!Chords.isRoutingKey(key)) {
                return false;
            }
        }
        return true;
    }

    /** A routing key waits for a second one, but not for ever. */
    private void actOnHolding() {
        List<String> keys = List.copyOf(fresh.keySet());
        List<KeyPress> presses = read(keys);
        KeyPress first = presses.get(0);
        boolean repeats = presses.size() == 1
                && first.command().filter(repeat.get()::appliesTo).isPresent();
        if (repeats || onlyRoutingKeys()) {
            act(keys);
            repeating = repeats ? first : null;
        }
    }

    private void act(List<String> keys) {
        List<KeyPress> presses = read(keys);
        boolean typed = presses.size() > 1 || presses.get(0).command().orElse(null) instanceof Command.Dots;
        rollover = null;
        fresh.keySet().removeAll(keys);
        carried.addAll(keys);
        carried.removeIf(key -> !held.contains(key) || (typed && chords.get().types(key)));
        presses.forEach(output);
    }

    /** Counts the carried keys in, unless the chord means nothing with them. */
    private List<KeyPress> read(List<String> keys) {
        if (carried.isEmpty()) {
            return chords.get().read(keys);
        }
        var all = new ArrayList<>(carried);
        all.addAll(keys);
        List<KeyPress> presses = chords.get().read(all);
        boolean whole = presses.stream()
                .allMatch(press -> press.command().isPresent() && press.keys().size() == all.size());
        return whole ? presses : chords.get().read(keys);
    }
}
