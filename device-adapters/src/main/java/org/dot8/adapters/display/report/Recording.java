package org.dot8.adapters.display.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.dot8.adapters.display.report.Report.Kind;
import org.dot8.adapters.display.report.Report.Line;
import org.dot8.core.display.Conversation.News;
import org.dot8.messages.Messages;

/** The events of one display as they come in from its threads, and the means to wait for them. */
final class Recording {
    private static final Messages MESSAGES = Messages.of(Recording.class);
    private static final int MOST_CHARACTERS = 256 << 10;

    private final long started = System.nanoTime();
    private final List<Line> lines = new ArrayList<>();
    private final Outcomes outcomes = new Outcomes();
    private int characters;
    private boolean handshakeOver;
    private boolean over;

    synchronized void add(Line line) {
        if (over) {
            return;
        }
        Line timed = line.at(millis());
        characters += timed.toString().length();
        if (characters > MOST_CHARACTERS) {
            end(MESSAGES.get("recording.full"));
        } else {
            lines.add(timed);
            notifyAll();
        }
    }

    synchronized void hear(News news) {
        if (news instanceof News.Ready) {
            handshakeOver = true;
        } else if (news instanceof News.Silent || news instanceof News.Garbled) {
            handshakeOver = true;
            add(Line.of(Kind.PROBLEM, MESSAGES.get("recording.unanswered")));
        }
        outcomes.of(news).ifPresent(this::add);
    }

    synchronized void end(String problem) {
        if (!over) {
            lines.add(Line.of(Kind.PROBLEM, problem).at(millis()));
            finish();
        }
    }

    synchronized List<Line> finish() {
        over = true;
        notifyAll();
        return List.copyOf(lines);
    }

    synchronized boolean isOver() {
        return over;
    }

    /** Tells whether input has come since a time that is unlike all before it, as pings and answers to polls are not. */
    synchronized boolean hasNewInputSince(long time) {
        var earlier = new HashSet<String>();
        for (Line input : since(0, Kind.DEVICE)) {
            if (earlier.add(input.text()) && input.millis().orElse(0) > time) {
                return true;
            }
        }
        return false;
    }

    synchronized void awaitHandshake(Duration limit) throws InterruptedException {
        await(() -> handshakeOver, limit);
    }

    /** Waits for something that changes with a new line, or with a {@link #nudge}. */
    synchronized void await(BooleanSupplier done, Duration limit) throws InterruptedException {
        long end = System.nanoTime() + limit.toNanos();
        while (!over && !done.getAsBoolean() && end - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
    }

    synchronized void nudge() {
        notifyAll();
    }

    /** Returns the place of the next line, for {@link #since}. */
    synchronized int mark() {
        return lines.size();
    }

    synchronized List<Line> since(int mark, Kind kind) {
        return lines.subList(mark, lines.size()).stream()
                .filter(line -> line.kind() == kind)
                .toList();
    }

    long millis() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started);
    }
}
