package org.dot8.adapters.display.report;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.dot8.adapters.display.KeyMaps;
import org.dot8.adapters.display.Particulars;
import org.dot8.adapters.display.report.Report.Kind;
import org.dot8.adapters.display.report.Report.Line;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.device.UsbId;
import org.dot8.core.display.Conversation;
import org.dot8.core.display.Conversation.News;
import org.dot8.core.display.DisplayEvent.GetFeature;
import org.dot8.core.display.DisplayEvent.Offer;
import org.dot8.core.display.DisplayEvent.Request;
import org.dot8.core.display.DisplayEvent.Send;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.keys.Chords;
import org.dot8.core.keys.Command;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/**
 * Plays a reported display to today's driver, with no device and no waiting. The driver must know the display, find
 * the size and the keys that the report has, and give each key that was asked for its command.
 */
public final class Replay {
    private static final Messages MESSAGES = Messages.of(Replay.class);

    /** More greetings than any driver has in a round. */
    private static final int MOST_GREETINGS = 12;

    private final List<Line> lines;
    private final Chords chords;
    private final Conversation conversation;
    private final Map<Integer, Queue<byte[]>> features = new HashMap<>();
    private final Queue<byte[]> greetings = new ArrayDeque<>();
    private final Outcomes outcomes = new Outcomes();
    private final List<Line> replayed = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final List<String> commands = new ArrayList<>();
    private Optional<Question> question = Optional.empty();
    private DisplaySize size = DisplaySize.COMMON;
    private long now;

    private Replay(List<Line> lines) throws IOException {
        this.lines = lines;
        var device = new Particulars(
                DeviceSpec.parse(lines.get(0).text()),
                all(Kind.ID).findFirst().map(id -> UsbId.parse(id.text())),
                all(Kind.NAME).findFirst().map(Line::text).orElse(""),
                all(Kind.DESCRIPTOR).findFirst().map(Line::bytes).orElse(new byte[0]));
        conversation = new Conversation(device.spec().toString(), device.newProtocol(), now);
        chords = new Chords(KeyMaps.builtIn(device.spec().driver()).orElseThrow());
        all(Kind.FEATURE, Kind.NO_FEATURE)
                .forEach(line -> features.computeIfAbsent(line.bytes()[0] & 0xFF, id -> new ArrayDeque<>())
                        .add(line.kind() == Kind.FEATURE ? line.bytes() : new byte[0]));
    }

    /** What came of one display of a report. */
    public record Result(String display, List<String> faults) {}

    public static List<Result> of(Report report) {
        var results = new ArrayList<Result>();
        for (List<Line> display : report.displays()) {
            List<String> faults;
            try {
                faults = new Replay(display).run();
            } catch (IOException e) {
                faults = List.of(Dot8Exception.describe(e));
            }
            results.add(new Result(display.get(0).text(), faults));
        }
        return results;
    }

    private List<String> run() throws Dot8Exception {
        act();
        for (Line line : lines) {
            switch (line.kind()) {
                case HOST -> awaitGreeting(line.bytes());
                case READY -> greetUntil(() -> false);
                case DEVICE -> receive(line);
                case ASK ->
                    ask(Stream.of(Question.values())
                            .filter(each -> each.word().equals(line.text()))
                            .findFirst());
                case UNANSWERED -> question = Optional.empty();
                default -> {}
            }
        }
        ask(Optional.empty());
        greetUntil(() -> false);
        if (!conversation.isIdentified()) {
            return List.of(MESSAGES.get("replay.unknown"));
        }
        compareOutcomes();
        return faults;
    }

    /** An answer means something only after its question, however long the driver now takes to ask it. */
    private void awaitGreeting(byte[] greeting) throws Dot8Exception {
        greetUntil(() -> {
            while (!greetings.isEmpty()) {
                if (Arrays.equals(greetings.remove(), greeting)) {
                    return true;
                }
            }
            return false;
        });
    }

    private void greetUntil(BooleanSupplier done) throws Dot8Exception {
        for (int i = 0; i < MOST_GREETINGS && !conversation.isIdentified() && !done.getAsBoolean(); i++) {
            now += Math.max(0, conversation.timeLeft(now));
            act();
        }
    }

    /** Only the handshake moves the clock for time-outs, since the report's writes are not made again. */
    private void receive(Line input) throws Dot8Exception {
        conversation.receive(
                input.bytes(), TimeUnit.MILLISECONDS.toNanos(input.millis().orElse(0)));
        act();
    }

    private void act() throws Dot8Exception {
        Optional<Request> request;
        do {
            conversation.takeNews().forEach(this::hear);
            request = conversation.next(now);
            request.ifPresent(this::perform);
        } while (request.isPresent() || conversation.hasNews());
    }

    private void perform(Request request) {
        if (request instanceof Send send) {
            greetings.add(send.data());
        } else if (request instanceof Offer offer) {
            greetings.add(offer.data());
        } else if (request instanceof GetFeature get) {
            byte[] report = features.getOrDefault(get.id(), new ArrayDeque<>()).poll();
            conversation.receiveFeature(get.id(), report == null ? new byte[0] : report);
        }
    }

    private void hear(News news) {
        Optional<Line> outcome = outcomes.of(news);
        outcome.ifPresent(replayed::add);
        if (news instanceof News.Ready ready) {
            size = ready.size();
        } else if (outcome.isPresent()) {
            chords.read(List.of(outcome.get().text().split("\\+", -1)))
                    .forEach(press -> press.command().map(Command::label).ifPresent(commands::add));
        }
    }

    /** Judges the answer to the question before. */
    private void ask(Optional<Question> next) {
        question.flatMap(asked -> asked.command(size))
                .filter(command -> !commands.contains(command))
                .ifPresent(command -> faults.add(
                        commands.isEmpty()
                                ? MESSAGES.get("replay.dead", command)
                                : MESSAGES.get("replay.wrong", command, commands.get(0))));
        question = next;
        commands.clear();
    }

    /** A mended driver finds more than the reported one did, but must not find less. */
    private void compareOutcomes() {
        Iterator<Line> found = replayed.iterator();
        for (Line reported : all(Kind.READY, Kind.KEY).toList()) {
            boolean again = false;
            while (!again && found.hasNext()) {
                again = found.next().equals(Line.of(reported.kind(), reported.text()));
            }
            if (!again) {
                faults.add(MESSAGES.get("replay.lost", reported));
                return;
            }
        }
    }

    private Stream<Line> all(Kind... kinds) {
        return lines.stream().filter(line -> List.of(kinds).contains(line.kind()));
    }
}
