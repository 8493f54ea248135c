package org.dot8.service.soak;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.Pty;
import org.dot8.service.rig.RawSocket;
import org.dot8.service.rig.ScreenReader;
import org.dot8.service.rig.StandardDisplay;
import org.dot8.service.room.Room;
import org.dot8.service.room.Visitor;
import org.dot8.tables.Cells;
import org.dot8.testing.Eventually;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Rounds of everything at once. After each, the last text must be on the display, and the daemon must shrink back.
 * {@code scripts/soak} runs it for ten minutes.
 */
class SoakIT {
    private static final Duration LENGTH = Duration.ofSeconds(Long.getLong("soak.seconds", 12));
    private static final int ROUNDS = LENGTH.toMinutes() < 1 ? 3 : 10;
    /** The letters that stand for 1 to 9 and 0 after the number sign. */
    private static final String DIGITS = "абцдефгхиж";

    private static final int CLIENTS = 8;
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /** Room for the list of finished jobs, and for the JVM's compiled code. */
    private static final long HEAP_SLACK_KIB = 256;

    private static final long RESIDENT_SLACK_KIB = 8 * 1024;

    /** Twenty writes and reads of keys, at about the pace of a screen reader that is being scrolled. */
    private static final String BURST = "[(c.writeText('Строка %d ' + str(i)), c.readKey(False),"
            + " __import__('time').sleep(0.03)) for i in range(20)] and c.sync() and None";

    private interface Step {
        void take(Random random) throws Exception;
    }

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    private final Map<String, Integer> steps = new ConcurrentSkipListMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private StandardDisplay display;
    private ScreenReader.Socket socket;
    private Program daemon;
    private Room room;

    @AfterEach
    void endTheThreads() {
        threads.shutdownNow();
    }

    @Test
    @Timeout(value = 7, unit = TimeUnit.DAYS)
    void theDaemonEndsAsItBegan() throws Exception {
        daemon = serve();
        room = Room.open(dot8);
        var footprints = new ArrayList<Footprint>();
        for (int round = 1; round <= ROUNDS; round++) {
            round(round);
            footprints.add(settled(daemon, footprints));
            System.out.printf("Round %d: %s after %s%n", round, footprints.get(round - 1), steps);
        }

        // Memory rises while classes are loaded and the heap finds its size.
        Footprint warm = footprints.get((ROUNDS - 1) / 2);
        Footprint last = footprints.get(ROUNDS - 1);
        assertThat(last.heapKiB()).as("live heap, KiB").isLessThan(warm.heapKiB() + HEAP_SLACK_KIB);
        assertThat(last.residentKiB()).as("resident, KiB").isLessThan(warm.residentKiB() + RESIDENT_SLACK_KIB);
        assertThat(room.storedFiles()).isEmpty();
        Program.Result end = daemon.terminate();
        end.succeeded();
        assertThat(end.err()).doesNotContain("Exception", "ERROR").doesNotContainIgnoringCase("internal error");
    }

    private Program serve() throws Exception {
        display = HidRig.under(dot8).display();
        socket = ScreenReader.Socket.unused(dot8);
        Pty working = dot8.adopt(new Pty(dot8.file("working")));
        Pty jammed = dot8.adopt(new Pty(dot8.file("jammed")));
        threads.execute(() -> {
            while (working.isOpen()) {
                working.read(4096);
            }
        });
        // Started on demand, the listener that jcmd needs can miss its deadline on a busy machine.
        // A collection that does not compact fully leaves filler, which would count as live.
        dot8.with(Map.of("DOT8_JAVA_OPTS", "-XX:+StartAttachListener -XX:MarkSweepAlwaysCompactCount=1"));
        Program started = dot8.serve(
                "--table=literary",
                "--brlapi",
                socket.address(),
                "--embosser=working=index-v5@serial:" + working.path(),
                "--embosser=jammed=index-v5@serial:" + jammed.path());
        call("print", Map.of("embosser", "jammed", "text", "Бумага кончилась. ".repeat(10_000)));
        return started;
    }

    private void round(int round) throws Exception {
        var readers = new ArrayList<ScreenReader>();
        var work = new LinkedHashMap<String, Step>();
        for (int i = 0; i < CLIENTS; i++) {
            ScreenReader reader = ScreenReader.enter(dot8, socket);
            readers.add(reader);
            work.put(
                    "bursts " + i,
                    random -> assertThat(reader.run(BURST.formatted(random.nextInt(1000))))
                            .isEqualTo("None"));
        }
        var mischief = new Mischief(socket.path(), dot8.socket());
        work.put("replugs", this::replug);
        work.put("jobs", this::print);
        var visitor = new Visitor(dot8, room);
        work.put("uploads", random -> upload(visitor, random));
        work.put("texts", this::show);
        work.put("reloads and deaths of liblouis", this::reloadAndKillLiblouis);
        work.put("bad packets", mischief::badPackets);
        work.put("bad requests", mischief::badRequests);
        work.put("stalls", random -> mischief.stall());
        runTogether(work, round);

        call("show", Map.of("text", ""));
        // A number sign tells that six dots are back; the letters are the same in both codes.
        for (ScreenReader reader : readers) {
            reader.write("конец круга " + round % 10);
        }
        String number = Cells.fromDots("3456").toUnicode() + Standard.cells(DIGITS.substring(round - 1, round));
        Eventually.holds(() -> assertThat(display.cells()).startsWith(Standard.cells("конец круга ") + number));
        for (ScreenReader reader : readers) {
            reader.leave();
        }
    }

    private void runTogether(Map<String, Step> work, int seed) throws Exception {
        Duration length = LENGTH.dividedBy(ROUNDS);
        Instant end = Instant.now().plus(length);
        var tasks = new ArrayList<Callable<Void>>();
        work.forEach((name, step) -> tasks.add(() -> {
            var random = new Random(name.hashCode() + seed);
            do {
                step.take(random);
                steps.merge(name.replaceFirst(" \\d+$", ""), 1, Integer::sum);
            } while (Instant.now().isBefore(end));
            return null;
        }));
        for (Future<Void> task : threads.invokeAll(tasks, length.plus(PATIENCE).toSeconds(), TimeUnit.SECONDS)) {
            task.get();
        }
    }

    /** Pulls the cable with a key held down, and comes back under another name. */
    private void replug(Random random) throws Exception {
        Eventually.holds(() -> assertThat(display.cells()).isNotEmpty());
        display.tap("PanRight");
        display.route(random.nextInt(40));
        Thread.sleep(random.nextInt(1500));
        display.hold("Dot1");
        display.device().unplug();
        Thread.sleep(random.nextInt(200));
        display.device().plug(random.nextInt(4));
    }

    private void print(Random random) throws Exception {
        String text = "Съешь же ещё этих мягких булок. ".repeat(1 + random.nextInt(300));
        JsonElement id = call("print", Map.of("embosser", "working", "text", text))
                .getAsJsonObject()
                .get("id");
        Eventually.holds(() -> assertThat(call("job", Map.of("id", id))
                        .getAsJsonObject()
                        .get("state")
                        .getAsString())
                .isEqualTo("done"));
        Thread.sleep(200);
    }

    private void upload(Visitor visitor, Random random) throws Exception {
        String text = "Задача про 2 + 2. ".repeat(1 + random.nextInt(100));
        // The stalled peers are of the room's own user, and at times take all of that user's connections.
        var draft = new AtomicReference<String>();
        Eventually.holds(() -> draft.set(visitor.post("/", "embosser=working", "table=literary", "text=" + text)
                .accepted()));
        Eventually.holds(() -> visitor.post(draft.get() + "/emboss", "seen=1").accepted());
        Thread.sleep(2000);
    }

    private void show(Random random) throws Exception {
        call("show", Map.of("text", random.nextBoolean() ? "" : "Объявление ".repeat(random.nextInt(100))));
        Thread.sleep(100);
    }

    private void reloadAndKillLiblouis(Random random) throws Exception {
        call("reload", Map.of());
        Thread.sleep(random.nextInt(2000));
        daemon.process().children().forEach(ProcessHandle::destroyForcibly);
        Thread.sleep(2000);
    }

    /** Threads and descriptors end a moment after their peers, and then none may be left over. */
    private static Footprint settled(Program daemon, List<Footprint> earlier) throws Exception {
        Thread.sleep(1000);
        if (earlier.isEmpty()) {
            return Footprint.of(daemon.process());
        }
        var now = new AtomicReference<Footprint>();
        Eventually.holds(() -> {
            now.set(Footprint.of(daemon.process()));
            assertThat(now.get().threads())
                    .as("threads")
                    .isLessThanOrEqualTo(earlier.get(0).threads());
            assertThat(now.get().descriptors())
                    .as("descriptors")
                    .hasSizeLessThanOrEqualTo(earlier.get(0).descriptors().size());
        });
        return now.get();
    }

    private JsonElement call(String method, Map<String, ?> params) throws IOException {
        try (var control = RawSocket.admitted(dot8.socket())) {
            return control.call(method, params);
        }
    }
}
