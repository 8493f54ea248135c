package org.dot8.adapters.display;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dot8.core.display.Conversation;
import org.dot8.core.display.Conversation.News;
import org.dot8.core.display.DisplayEvent.GetFeature;
import org.dot8.core.display.DisplayEvent.Offer;
import org.dot8.core.display.DisplayEvent.Request;
import org.dot8.core.display.DisplayEvent.Send;
import org.dot8.core.display.DisplayEvent.SetFeature;
import org.dot8.core.display.DisplayEvent.SwitchSpeed;
import org.dot8.core.display.DisplayProtocol;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.display.Frame;
import org.dot8.core.keys.Chords;
import org.dot8.core.keys.Command;
import org.dot8.core.keys.KeyMap;
import org.dot8.tables.Cells;

/** Holds a conversation with a protocol by hand: the test is the display, and the clock. */
final class Bench {
    /** Stands among the writes for a change of speed. It has no bytes. */
    static final String OTHER_SPEED = "# the other speed";

    private static final Duration LONGEST_BETWEEN_POLLS = Duration.ofMillis(100);

    private final Conversation conversation;
    private final List<String> writes = new ArrayList<>();
    private final List<String> featuresSet = new ArrayList<>();
    private final List<News> news = new ArrayList<>();
    private final List<String> features = new ArrayList<>();
    private final Duration startUpLimit;
    private Consumer<String> splitter = this::receive;
    private Map<String, List<List<String>>> polls = Map.of();
    private long now;
    private Set<String> held = Set.of();
    private boolean armed;

    Bench(DisplayProtocol protocol) {
        conversation = new Conversation("bench", protocol, now);
        startUpLimit = protocol.silenceTime().dividedBy(4);
    }

    static Bench connectedTo(String specimen) throws IOException {
        return new Bench(Specimen.named(specimen).newProtocol()).connect(Specimen.named(specimen));
    }

    /** Starts up. A page is then cleared, and from there on its polls are answered and left out of the writes. */
    Bench connect(Specimen specimen) throws IOException {
        Transcript transcript = Transcript.named(specimen.name());
        startUp(transcript);
        if (specimen.isPage()) {
            polls = transcript.replies();
            show("00");
            while (!writes().isEmpty()) {
                input(transcript.acknowledgement());
            }
        }
        return this;
    }

    Bench byteByByte() {
        splitter = hex -> Stream.of(hex.split(" ", -1)).forEach(this::receive);
        return this;
    }

    Bench withNoise(String noise) {
        splitter = hex -> receive(noise + " " + hex);
        return this;
    }

    /** Answers each request as it was answered in the transcript, until the display is ready and nothing is asked. */
    Bench startUp(Transcript transcript) throws IOException {
        features.addAll(transcript.features());
        var timesAsked = new HashMap<String, Integer>();
        while (now < startUpLimit.toNanos()) {
            List<String> requests = writes();
            for (String request : requests) {
                List<List<String>> answers = transcript.replies().getOrDefault(request, List.of(List.of()));
                int turn = Math.min(timesAsked.merge(request, 1, Integer::sum), answers.size());
                input(answers.get(turn - 1));
            }
            if (requests.isEmpty()) {
                if (conversation.isUpToDate()) {
                    return this;
                }
                now += conversation.timeLeft(now);
            }
        }
        throw new AssertionError("The start-up waited for " + startUpLimit + " or more");
    }

    Bench feature(String report) {
        features.add(0, Hex.plain(report));
        features.removeIf(other -> other.startsWith(report.substring(0, 2)) && !other.equals(features.get(0)));
        return this;
    }

    Bench input(String... messages) {
        return input(List.of(messages));
    }

    Bench input(List<String> messages) {
        messages.stream().map(Hex::plain).forEach(splitter);
        return this;
    }

    Bench show(String line) {
        return show(line, 1);
    }

    Bench show(String line, int rows) {
        byte[] cells = Hex.bytes(line);
        conversation.show(
                new Frame(new DisplaySize(cells.length / rows, rows), Cells.of(cells), " ".repeat(cells.length)));
        return this;
    }

    Bench pass(Duration time) throws IOException {
        act();
        now += time.toNanos();
        return this;
    }

    Bench leave() {
        conversation.leave();
        return this;
    }

    /** Returns what has been written since the last call. */
    List<String> writes() throws IOException {
        return taken(writes);
    }

    List<String> featuresSet() throws IOException {
        return taken(featuresSet);
    }

    /** Returns the news since the last call. */
    List<News> news() throws IOException {
        return taken(news);
    }

    /** Returns the last size announced since the last call. */
    DisplaySize size() throws IOException {
        return news().stream()
                .filter(News.Ready.class::isInstance)
                .map(each -> ((News.Ready) each).size())
                .reduce((first, second) -> second)
                .orElseThrow();
    }

    /** Returns the chords and routing keys since the last call, written as in {@code Dot1+Space} and {@code Route3}. */
    List<String> keys() throws IOException {
        var keys = new ArrayList<String>();
        for (News each : news()) {
            if (each instanceof News.Keys now) {
                noteChange(now.held(), keys);
            } else if (each instanceof News.KeysVoid) {
                held = Set.of();
            }
        }
        return keys;
    }

    /** Returns what those keys do, by the key map of a driver; nothing for a chord that is not bound. */
    List<String> commands(String driver) throws IOException {
        KeyMap keyMap = KeyMaps.builtIn(driver).orElseThrow();
        return keys().stream()
                .flatMap(keys -> keys.startsWith("Route")
                        ? Stream.of(keys.replace("Route", "route-"))
                        : keyMap.commandFor(Set.of(keys.split("\\+", -1))).map(Command::label).stream())
                .toList();
    }

    /** A routing key counts as it goes down, and other keys together as the first comes up. */
    private void noteChange(Set<String> nowHeld, List<String> keys) {
        var chord = new TreeSet<>(held);
        chord.removeIf(Chords::isRoutingKey);
        if (armed && !nowHeld.containsAll(chord)) {
            keys.add(String.join("+", chord));
            armed = false;
        }
        for (String key : new TreeSet<>(nowHeld)) {
            if (!held.contains(key) && Chords.isRoutingKey(key)) {
                keys.add(key);
            } else {
                armed |= !held.contains(key);
            }
        }
        held = nowHeld;
    }

    private <T> List<T> taken(List<T> list) throws IOException {
        act();
        List<T> taken = List.copyOf(list);
        list.clear();
        return taken;
    }

    private void receive(String hex) {
        conversation.receive(Hex.bytes(hex), now);
    }

    private void act() throws IOException {
        Optional<Request> request;
        do {
            news.addAll(conversation.takeNews());
            request = conversation.next(now);
            request.ifPresent(this::perform);
        } while (request.isPresent() || conversation.hasNews() || passToNextPoll());
    }

    /** Lets the time run while a row waits for nothing but the motors. */
    private boolean passToNextPoll() {
        long timeLeft = conversation.timeLeft(now);
        if (polls.isEmpty() || conversation.isUpToDate() || timeLeft > LONGEST_BETWEEN_POLLS.toNanos()) {
            return false;
        }
        now += timeLeft;
        return true;
    }

    private void perform(Request request) {
        if (request instanceof Send poll && polls.containsKey(Hex.of(poll.data()))) {
            input(polls.get(Hex.of(poll.data())).get(0));
        } else if (request instanceof SwitchSpeed) {
            writes.add(OTHER_SPEED);
        } else if (request instanceof Send send) {
            writes.add(Hex.of(send.data()));
        } else if (request instanceof Offer offer) {
            writes.add(Hex.of(offer.data()));
        } else if (request instanceof SetFeature set) {
            featuresSet.add(Hex.of(set.report()));
        } else if (request instanceof GetFeature get) {
            List<String> answers = features.stream()
                    .filter(report -> Hex.bytes(report)[0] == get.id())
                    .toList();
            if (answers.size() > 1) {
                features.remove(answers.get(0));
            }
            conversation.receiveFeature(get.id(), Hex.bytes(answers.isEmpty() ? "" : answers.get(0)));
        }
    }
}
