package org.dot8.core.display;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.dot8.core.display.DisplayEvent.Acknowledged;
import org.dot8.core.display.DisplayEvent.Identified;
import org.dot8.core.display.DisplayEvent.KeysDropped;
import org.dot8.core.display.DisplayEvent.KeysHeld;
import org.dot8.core.display.DisplayEvent.LineLost;
import org.dot8.core.display.DisplayEvent.Request;
import org.dot8.core.display.DisplayEvent.Routed;
import org.dot8.core.display.DisplayEvent.RowStuck;
import org.dot8.core.display.DisplayEvent.Send;
import org.dot8.core.display.DisplayEvent.SwitchedOff;
import org.dot8.core.keys.Chords;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.jspecify.annotations.Nullable;

/**
 * What all protocols have in common: repeating the greeting, one write in flight, the newest frame only, resending,
 * and which keys are down. Like a protocol it does no I/O and is for one thread at a time; times are passed in, in nanoseconds.
 */
public final class Conversation {
    private static final Messages MESSAGES = Messages.of(Conversation.class);
    private static final int MOST_MISSES = 5;

    /** No message has such a gap in it. */
    private static final Duration LONG_PAUSE = Duration.ofSeconds(2);

    /** What the user of the display needs to know. */
    public sealed interface News {
        record Ready(String model, DisplaySize size) implements News {}

        /** The greetings have had no answer. They go on. */
        record Silent() implements News {}

        /** The same, although something on the line talks. */
        record Garbled() implements News {}

        record Stuck(int row) implements News {}

        /** All the keys that are down now, routing keys among them. */
        record Keys(Set<String> held) implements News {}

        /** The keys that were down make no chord. */
        record KeysVoid() implements News {}
    }

    private final String address;
    private final DisplayProtocol protocol;
    private final Queue<Request> requests = new ArrayDeque<>();
    private final Queue<Request> settings = new ArrayDeque<>();
    private final Queue<byte[]> frameWrites = new ArrayDeque<>();
    private final List<News> news = new ArrayList<>();
    private final HeldKeys keys = new HeldKeys(held -> news.add(new News.Keys(held)));
    private final Patience patience = new Patience();
    private final long started;

    private @Nullable DisplaySize size;
    private @Nullable Frame wanted;
    private @Nullable Frame shown;
    private @Nullable Dot8Exception failure;
    private boolean stale;
    private boolean silent;
    private boolean heard;
    private boolean leaving;
    private boolean hasShown;
    private int attempt;
    private int misses;
    private long lastInput;
    private long lastFrame;
    private long lastStep;
    private long lastSetUp;

    /** Whether a greeting or a write awaits its answer, and since when; the wait starts once the write has ended. */
    private boolean unanswered;

    private @Nullable Long waitingSince;
    private boolean answerOptional;

    /** Whether the settings wait for a frame. Otherwise frames wait for them, or a busy screen would starve them. */
    private boolean lineFirst;

    private boolean setUpOwed;

    public Conversation(String address, DisplayProtocol protocol, long now) {
        this.address = address;
        this.protocol = protocol;
        started = lastInput = lastFrame = lastStep = lastSetUp = now;
        greet();
    }

    public void show(Frame frame) {
        wanted = frame;
        stale = true;
        patience.renew();
    }

    public void receive(byte[] input, long now) {
        if (now - lastInput > LONG_PAUSE.toNanos()) {
            protocol.dropUnfinished();
        }
        if (size != null && !unanswered && isInDoubt(lastInput, now)) {
            renew();
        }
        lastInput = now;
        heard = true;
        int earlierRequests = requests.size();
        absorb(protocol.receive(input));
        if (size == null && requests.size() > earlierRequests) {
            // The handshake has got further, so its next step deserves a full wait.
            awaitAnswer(true);
            patience.renew();
        }
    }

    public void receiveFeature(int id, byte[] report) {
        absorb(protocol.receiveFeature(id, report));
    }

    /** Gives up the frame, and queues whatever the display is owed at the end. */
    public void leave() {
        wanted = null;
        stale = false;
        leaving = true;
        frameWrites.clear();
        settings.clear();
        absorb(protocol.farewell());
    }

    /**
     * Returns what to do on the transport now. Call it once the previous request has been carried out.
     *
     * @throws Dot8Exception if the connection is of no more use
     */
    public Optional<Request> next(long now) throws Dot8Exception {
        boolean stillGreeting = size == null && !requests.isEmpty();
        if (unanswered && !stillGreeting && timeLeft(now) <= 0) {
            timeOut(now);
        }
        if (failure != null) {
            throw failure;
        }
        if (size == null) {
            return Optional.ofNullable(requests.poll());
        }
        // News first: whoever hears of a new size has a better frame to show.
        if (unanswered || hasNews()) {
            return Optional.empty();
        }
        Request request = requests.isEmpty() ? nextOfLineAndSettings(size, now) : requests.remove();
        if (request == null && timeUntilStep(now) <= 0) {
            lastStep = now;
            absorb(protocol.step());
            request = requests.poll();
        }
        if (request != null && protocol.acknowledgementTime().isPresent()) {
            awaitAnswer(true);
            answerOptional = !(request instanceof Send);
        }
        return Optional.ofNullable(request);
    }

    /** Returns how long {@link #next} will have nothing new, unless input or a frame comes. */
    public long timeLeft(long now) {
        if (!unanswered) {
            return timeUntilStep(now);
        }
        if (waitingSince == null) {
            waitingSince = now;
        }
        return answerTime().toNanos() - (now - waitingSince);
    }

    public boolean isIdentified() {
        return size != null;
    }

    /** Tells whether the display has been sent everything, and has acknowledged it if it does so. */
    public boolean isUpToDate() {
        return size != null
                && !stale
                && !unanswered
                && requests.isEmpty()
                && frameWrites.isEmpty()
                && settings.isEmpty()
                && timeToFinish().isZero();
    }

    /** Returns how long a display that takes one row at a time may need for the rest of its frame. */
    Duration timeToFinish() {
        return leaving ? Duration.ZERO : protocol.timeToFinish();
    }

    /** Tells whether a whole frame has ever got through. */
    boolean hasShownAFrame() {
        return hasShown;
    }

    public boolean hasNews() {
        return !news.isEmpty();
    }

    public List<News> takeNews() {
        List<News> taken = List.copyOf(news);
        news.clear();
        return taken;
    }

    private void greet() {
        awaitAnswer(true);
        absorb(protocol.greet(attempt));
    }

    private Duration answerTime() {
        if (size == null) {
            return patience.stretch(protocol.answerTime(attempt));
        }
        return answerOptional
                ? DisplayProtocol.USUAL_ANSWER_TIME
                : protocol.acknowledgementTime().orElse(Duration.ZERO);
    }

    private long timeUntilStep(long now) {
        Optional<Duration> pause = size == null || leaving ? Optional.empty() : protocol.timeBetweenSteps();
        return pause.isPresent() ? pause.get().toNanos() - (now - lastStep) : Long.MAX_VALUE;
    }

    private void awaitAnswer(boolean awaited) {
        unanswered = awaited;
        waitingSince = null;
        answerOptional = false;
    }

    private boolean isInDoubt(long since, long now) {
        return Duration.ofNanos(now - since).compareTo(protocol.trustedPause()) > 0;
    }

    private void timeOut(long now) {
        if (size != null) {
            // A display that was off meanwhile will answer again without its settings.
            setUpOwed |= !answerOptional;
            acknowledged(false);
            return;
        }
        if (!silent && now - started >= protocol.silenceTime().toNanos()) {
            silent = true;
            news.add(heard ? new News.Garbled() : new News.Silent());
        }
        patience.spend();
        attempt++;
        greet();
    }

    private @Nullable Request nextOfLineAndSettings(DisplaySize displaySize, long now) {
        if (frameWrites.isEmpty()) {
            hasShown |= shown != null;
            if (stale && wanted != null && (lineFirst || settings.isEmpty())) {
                startFrame(wanted.fittedTo(displaySize), now);
            }
        }
        if (!requests.isEmpty()) {
            return requests.remove();
        }
        return frameWrites.isEmpty() ? settings.poll() : new Send(frameWrites.remove());
    }

    private void startFrame(Frame frame, long now) {
        List<byte[]> writes = shown == null ? protocol.show(frame) : protocol.change(shown, frame);
        if (!writes.isEmpty()) {
            boolean afterPause = shown != null && isInDoubt(lastFrame, now);
            // Under a blinking cursor there is never a pause, and a display that has left its protocol sends nothing.
            boolean longUnheard = shown != null && isInDoubt(lastInput, now) && isInDoubt(lastSetUp, now);
            if (afterPause) {
                writes = protocol.show(frame);
            }
            if (afterPause || longUnheard) {
                lastSetUp = now;
                repeatSetUp();
            }
            frameWrites.addAll(writes);
            lastFrame = now;
        }
        shown = frame;
        stale = false;
        lineFirst = false;
    }

    private void absorb(List<DisplayEvent> events) {
        for (DisplayEvent event : events) {
            if (event instanceof Request request) {
                (size == null || request instanceof Send ? requests : settings).add(request);
            } else if (event instanceof Identified identity) {
                identified(identity);
            } else if (size != null) {
                // What comes before the handshake may be any device's chatter, and must not become keys.
                absorbFromDisplay(event, size);
            }
        }
    }

    private void absorbFromDisplay(DisplayEvent event, DisplaySize displaySize) {
        if (event instanceof KeysHeld held) {
            keys.update(held.group(), held.keys(), displaySize.cells());
        } else if (event instanceof KeysDropped) {
            if (keys.clear()) {
                news.add(new News.KeysVoid());
            }
        } else if (event instanceof Routed routed) {
            keys.tap(Chords.ROUTE + routed.cell(), displaySize.cells());
        } else if (event instanceof Acknowledged answer) {
            acknowledged(answer.accepted());
        } else if (event instanceof LineLost) {
            startFrameOver();
        } else if (event instanceof RowStuck stuck) {
            news.add(new News.Stuck(stuck.row()));
        } else if (event instanceof SwitchedOff) {
            failure = MESSAGES.failure("switched.off", address);
        }
    }

    private void identified(Identified identity) {
        size = identity.size();
        awaitAnswer(false);
        startFrameOver();
        lineFirst = true;
        news.add(new News.Ready(identity.model(), identity.size()));
    }

    private void acknowledged(boolean accepted) {
        boolean optional = answerOptional;
        awaitAnswer(false);
        if (optional) {
            return;
        }
        misses = accepted ? 0 : misses + 1;
        if (misses >= MOST_MISSES) {
            failure = MESSAGES.failure("unacknowledged", address);
        } else if (!accepted) {
            startFrameOver();
        } else if (setUpOwed) {
            repeatSetUp();
        }
    }

    private void renew() {
        startFrameOver();
        lineFirst = true;
        repeatSetUp();
    }

    private void repeatSetUp() {
        setUpOwed = false;
        if (!leaving) {
            absorb(protocol.setUp());
        }
    }

    private void startFrameOver() {
        frameWrites.clear();
        shown = null;
        stale = wanted != null;
    }
}
