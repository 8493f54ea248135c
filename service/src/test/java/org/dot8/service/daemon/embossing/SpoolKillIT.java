package org.dot8.service.daemon.embossing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.testing.Eventually;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Kills the daemon at random moments of a run of jobs. {@code scripts/soak} runs the long version. */
class SpoolKillIT {
    private static final int KILLS = Integer.getInteger("dot8.kills", 10);
    private static final long SEED = Long.getLong("dot8.seed", 50916);
    private static final int JOBS_PER_LIFE = 4;
    private static final int PAGES = 12;
    /** The spool remembers only so many finished jobs. */
    private static final int KILLS_BETWEEN_AUDITS = 100;

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    private final DaemonCalls daemon = new DaemonCalls(dot8);
    private final Map<Long, Integer> textOfAcceptedJob = new HashMap<>();
    private final Random random = new Random(SEED);
    private int texts;

    @Test
    @Timeout(value = 1, unit = TimeUnit.DAYS)
    void noAcceptedJobVanishesAndNoPageIsSentTwice() throws Exception {
        for (int done = 0; done < KILLS; done += KILLS_BETWEEN_AUDITS) {
            int kills = Math.min(KILLS - done, KILLS_BETWEEN_AUDITS);
            try (var embosser = new PtyEmbosser(dot8.file("tty"))) {
                int made = killAtWork(embosser.takingPerKilobyte(Duration.ofMillis(10)), kills);
                System.out.printf("%d kills: %s%n", made, audit(embosser));
            }
        }
    }

    /** A few kills may all fall between jobs, so it goes on until one has hit. Returns how many it made. */
    private int killAtWork(PtyEmbosser embosser, int atLeast) throws Exception {
        int kills = 0;
        for (boolean hit = false; kills < (hit ? atLeast : KILLS_BETWEEN_AUDITS); kills++) {
            Process process = serve(embosser).process();
            hit = hit || !interrupted().isEmpty();
            // The first job of a life is slow to be laid out, so the clock starts after it.
            submit();
            var killed = CompletableFuture.runAsync(
                    process::destroyForcibly,
                    CompletableFuture.delayedExecutor(random.nextInt(250_000), TimeUnit.MICROSECONDS));
            submitUntilKilled();
            killed.join();
            process.waitFor();
        }
        return kills;
    }

    private List<DaemonCalls.Job> interrupted() throws IOException {
        return daemon.jobs().stream()
                .filter(job -> job.state().equals("interrupted"))
                .toList();
    }

    /** Compares the spool with the paper, and clears the interrupted jobs away. */
    private String audit(PtyEmbosser embosser) throws Exception {
        Program last = serve(embosser);
        daemon.await(daemon.print("конец"), "done");
        Eventually.holds(() -> assertThat(embosser.jobs())
                .last()
                .matches(job -> job.cellsWithoutBlanks().contains(Standard.cells("конец"))));

        List<DaemonCalls.Job> jobs = daemon.jobs();
        assertThat(jobs).extracting(DaemonCalls.Job::id).containsAll(textOfAcceptedJob.keySet());
        assertThat(jobs).extracting(DaemonCalls.Job::state).isSubsetOf("done", "interrupted", "cancelled");
        List<String> received = labels(embosser);
        assertThat(received).doesNotHaveDuplicates();
        jobs.stream().filter(job -> textOfAcceptedJob.containsKey(job.id())).forEach(job -> check(job, received));

        List<DaemonCalls.Job> interrupted = interrupted();
        assertThat(interrupted).as("jobs that a kill has hit").isNotEmpty();
        for (DaemonCalls.Job job : interrupted) {
            daemon.call("cancel", Map.of("id", job.id()));
        }
        last.terminate().succeeded();
        int accepted = textOfAcceptedJob.size();
        textOfAcceptedJob.clear();
        return "%d jobs accepted, %d interrupted, %d pages received"
                .formatted(accepted, interrupted.size(), received.size());
    }

    /** A page can be out before the record of it is, but never the other way round. */
    private void check(DaemonCalls.Job job, List<String> received) {
        List<String> expected = IntStream.range(0, PAGES)
                .mapToObj(page -> Standard.cells(label(textOfAcceptedJob.get(job.id()), page)))
                .toList();
        List<String> own = received.stream().filter(expected::contains).toList();
        assertThat(own).as("%s", job).isEqualTo(expected.subList(0, own.size()));
        assertThat(own.size()).as("%s", job).isBetween(job.pagesSent(), job.pagesSent() + 1);
        assertThat(job.state().equals("interrupted") || own.size() == PAGES)
                .as("%s", job)
                .isTrue();
    }

    private Program serve(PtyEmbosser embosser) throws IOException {
        return dot8.serve("--display", "virtual", "--embosser", "hall=" + embosser.spec());
    }

    private void submitUntilKilled() {
        try {
            for (int job = 1; job < JOBS_PER_LIFE; job++) {
                submit();
            }
        } catch (IOException killed) {
            // That job was not reported as accepted, so it may or may not be sent.
        }
    }

    private void submit() throws IOException {
        int text = texts++;
        long id = daemon.print(IntStream.range(0, PAGES)
                .mapToObj(page -> label(text, page) + "\n" + "Фунт изюма, Ёж и цапля.\n".repeat(15))
                .collect(Collectors.joining("\f")));
        assertThat(textOfAcceptedJob.put(id, text))
                .as("job with the same number")
                .isNull();
    }

    private static String label(int text, int page) {
        return "т" + text + "с" + page + "к";
    }

    /** Returns the first line of text of every page. Each job must have begun outside any command of the last. */
    private static List<String> labels(PtyEmbosser embosser) {
        var labels = new ArrayList<String>();
        for (IndexStream.Job job : embosser.jobs()) {
            assertThat(job.settings()).matches("BT6,[A-Z0-9,]+,TM0");
            for (String page : job.pages()) {
                labels.add(page.replace("\u2800", "")
                        .lines()
                        .filter(line -> line.startsWith(Standard.cells("т")) || line.startsWith(Standard.cells("к")))
                        .findFirst()
                        .orElseThrow());
            }
        }
        return labels;
    }
}
