package org.dot8.adapters.display.report;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.dot8.adapters.display.Particulars;
import org.dot8.adapters.display.report.Report.Kind;
import org.dot8.adapters.display.report.Report.Line;
import org.dot8.core.device.Threads;
import org.dot8.core.display.Conversation;
import org.dot8.core.display.DisplayPort;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.core.display.DisplaySession;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.Cells;

/**
 * Greets a display and asks its owner for keys, and records both. The display has a connection of its own, on which it
 * is shown the questions and nothing else; so no text of the screen can get into a report.
 */
public final class Interview {
    private static final Messages MESSAGES = Messages.of(Interview.class);
    private static final Duration TIME_FOR_HANDSHAKE = Duration.ofSeconds(15);
    private static final Duration TIME_FOR_A_KEY = Duration.ofSeconds(10);

    /** Input that comes sooner is the display's own answer to being shown the question. */
    private static final Duration TIME_TO_READ = Duration.ofSeconds(1);

    private static final int MOST_SILENCES = 2;
    private static final int MOST_OTHER_KEYS = 100;

    private enum Answer {
        KEY,
        SKIPPED,
        /** The display sent something that the driver makes nothing of. */
        BYTES,
        SILENCE
    }

    private final BrailleCode code;
    private final Consumer<String> terminal;
    private final Semaphore skips = new Semaphore(0);
    private volatile Recording recording = new Recording();

    public Interview(BrailleCode code, Consumer<String> terminal) {
        this.code = code;
        this.terminal = terminal;
    }

    /** Goes on to the next question. Any thread may call it. */
    public void skip() {
        skips.release();
        recording.nudge();
    }

    /** Returns a display's part of a report. What fails is told, and is part of the report too. */
    public List<Line> hold(DisplayPort port) throws InterruptedException {
        var lines = new ArrayList<>(List.of(Line.of(Kind.DISPLAY, port.spec())));
        recording = new Recording();
        try {
            lines.addAll(facts(Particulars.of(port)));
            question(port, open(port, recording));
        } catch (IOException e) {
            recording.end(Dot8Exception.describe(e));
        }
        lines.addAll(recording.finish());
        recording.since(0, Kind.PROBLEM).forEach(problem -> terminal.accept(problem.text()));
        return lines;
    }

    private static List<Line> facts(Particulars device) {
        var facts = new ArrayList<Line>();
        device.id().ifPresent(id -> facts.add(Line.of(Kind.ID, id)));
        facts.add(Line.of(Kind.NAME, device.name()));
        facts.add(Line.of(Kind.DESCRIPTOR, device.descriptor()));
        facts.removeIf(fact -> fact.text().isEmpty());
        return facts;
    }

    private static DisplaySession open(DisplayPort port, Recording events) throws IOException {
        DisplayProtocol protocol = port.newProtocol();
        var link = new Tap(port.open(), events::add);
        var session = new DisplaySession(
                port.address(),
                link,
                new Conversation(port.address(), protocol, System.nanoTime()),
                news -> news.forEach(events::hear));
        Threads.start("display-writer", () -> {
            try {
                session.run();
            } catch (IOException | InterruptedException | RuntimeException e) {
                events.end(Dot8Exception.describe(e));
            }
        });
        return session;
    }

    private void question(DisplayPort port, DisplaySession session) throws InterruptedException {
        try {
            terminal.accept(MESSAGES.get("interview.start", port.spec(), TIME_FOR_A_KEY.toSeconds()));
            recording.awaitHandshake(TIME_FOR_HANDSHAKE);
            int silences = 0;
            for (Question question : Question.values()) {
                if (silences < MOST_SILENCES && !recording.isOver()) {
                    silences = ask(question, session) == Answer.SILENCE ? silences + 1 : 0;
                }
            }
            recording.finish();
            // Its last question must not stay under the fingers.
            session.show(frame(MESSAGES.get("cells.done")));
            session.awaitShown(TIME_TO_READ);
        } finally {
            session.leave();
        }
    }

    private Answer ask(Question question, DisplaySession session) throws InterruptedException {
        int mark = recording.mark();
        recording.add(Line.of(Kind.ASK, question.word()));
        session.show(frame(MESSAGES.get("cells." + question.word())));
        terminal.accept(MESSAGES.get("ask." + question.word()));
        Answer first = awaitAnswer(mark, 0);
        Answer last = first;
        for (int keys = 1; question == Question.OTHER_KEYS && last == Answer.KEY && keys < MOST_OTHER_KEYS; keys++) {
            last = awaitAnswer(mark, keys);
        }
        if (first == Answer.SKIPPED || first == Answer.SILENCE) {
            recording.add(Line.of(Kind.UNANSWERED, ""));
        }
        return first;
    }

    private Answer awaitAnswer(int mark, int keysSoFar) throws InterruptedException {
        long read = recording.millis() + TIME_TO_READ.toMillis();
        recording.await(
                () -> recording.since(mark, Kind.KEY).size() > keysSoFar || skips.availablePermits() > 0,
                TIME_FOR_A_KEY);
        List<Line> keys = recording.since(mark, Kind.KEY);
        if (keys.size() > keysSoFar) {
            terminal.accept("  " + keys.get(keysSoFar).text());
            return Answer.KEY;
        }
        boolean skipped = skips.tryAcquire();
        if (recording.hasNewInputSince(read)) {
            return Answer.BYTES;
        }
        return skipped ? Answer.SKIPPED : Answer.SILENCE;
    }

    private Frame frame(String text) {
        Cells cells = code.translate(text).cells();
        return new Frame(new DisplaySize(cells.length(), 1), cells, " ".repeat(cells.length()));
    }
}
