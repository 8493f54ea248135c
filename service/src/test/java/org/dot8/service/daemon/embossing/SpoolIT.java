package org.dot8.service.daemon.embossing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.testing.Eventually;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The queue as its users meet it. */
class SpoolIT {
    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    private final DaemonCalls daemon = new DaemonCalls(dot8);

    private PtyEmbosser plugIn() throws IOException {
        return dot8.adopt(new PtyEmbosser(dot8.file("tty")));
    }

    private Program serve() throws IOException {
        return dot8.serve("--display", "virtual", "--embosser", "hall=index-v5@serial:" + dot8.file("tty"));
    }

    private Path spool() {
        return dot8.file("state/dot8/spool");
    }

    @Test
    void aJobWaitsForItsEmbosserAndWaitShowsItsProgress() throws Exception {
        List<String> book = Books.write(dot8.file("book"), 2000);
        serve();
        Program print = dot8.start("print", "book", "--format", "unicode", "--wait")
                .awaitError(dot8.file("tty").toString());
        assertThat(dot8.run("status").succeeded()).contains("Embosser hall: " + dot8.file("tty"), "Jobs: 1");

        PtyEmbosser embosser = plugIn();

        assertThat(print.finish().succeeded()).isEqualTo("1\n");
        assertThat(print.err()).contains("Sent 2000 of 2000 pages.");
        assertThat(embosser.awaitJobs(1).get(0).pages()).isEqualTo(book);
        assertThat(dot8.run("jobs").succeeded()).startsWith("Job 1: done, 2000 of 2000 pages sent (hall, ");
        JsonObject job = JsonParser.parseString(dot8.run("jobs", "--json").succeeded())
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();
        assertThat(job.keySet()).contains("id", "embosser", "pages", "pagesSent", "state");
        assertThat(spool().resolve("1.job")).hasSize(512);
    }

    @Test
    void cancelWorksWhileThePortIsBlockedAndLeavesTheDeviceClean() throws Exception {
        List<String> book = Books.write(dot8.file("book"), 300);
        PtyEmbosser embosser = plugIn().stoppingAfter(5000);
        serve();
        Program print =
                dot8.start("print", "book", "--format", "unicode", "--wait").awaitError("has taken no page");
        long next = daemon.print("следующее");

        dot8.run("cancel", "1").succeeded();

        assertThat(print.finish().status()).isOne();
        assertThat(print.err()).contains("Job 1: cancelled");
        embosser.goOn();
        daemon.await(next, "done");
        List<IndexStream.Job> jobs = embosser.awaitJobs(2);
        assertThat(jobs.get(0).pages()).isEqualTo(book.subList(0, daemon.job(1).pagesSent()));
        assertThat(jobs.get(1).cellsWithoutBlanks()).contains(Standard.cells("следующее"));
        assertThat(dot8.run("cancel", "1").failed(1)).contains("already ended");
    }

    @Test
    void afterAPulledCableTheJobWaitsToBeResumedAndTheNextGoesOn() throws Exception {
        List<String> book = Books.write(dot8.file("book"), 300);
        PtyEmbosser unplugged = plugIn().stoppingAfter(5000);
        serve();
        dot8.run("print", "book", "--format", "unicode", "--duplex").succeeded();
        daemon.print("следующее");
        unplugged.awaitStop();

        unplugged.close();
        assertThat(daemon.await(1, "interrupted").pagesSent()).isBetween(6, 299);
        PtyEmbosser embosser = plugIn();

        assertThat(embosser.awaitJobs(1).get(0).cellsWithoutBlanks()).contains(Standard.cells("следующее"));
        assertThat(IndexStream.jobs(concatenated(unplugged.bytes(), embosser.bytes())))
                .as("the device itself was left inside a line")
                .hasSize(2)
                .endsWith(embosser.jobs().get(0));
        assertThat(dot8.run("status").succeeded()).contains("dot8 resume 1");
        Program.Result resumed = dot8.run("resume", "1", "--from-page", "8", "--wait");
        resumed.succeeded();
        assertThat(resumed.err()).contains("from page 7 of 300");
        assertThat(embosser.awaitJobs(2).get(1).pages()).isEqualTo(book.subList(6, 300));
    }

    private static byte[] concatenated(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }

    @Test
    void theDaemonStopsWhileBlockedAndResumeLosesAndDoublesNoPage() throws Exception {
        List<String> book = Books.write(dot8.file("book"), 300);
        PtyEmbosser embosser = plugIn().stoppingAfter(5000);
        Program first = serve();
        dot8.run("print", "book", "--format", "unicode").succeeded();
        daemon.awaitStall(1);

        first.terminate().succeeded();
        embosser.goOn();
        serve();

        int sent = daemon.await(1, "interrupted").pagesSent();
        assertThat(embosser.awaitJobs(1).get(0).pages()).isEqualTo(book.subList(0, sent));
        dot8.run("resume", "1").succeeded();
        assertThat(embosser.awaitJobs(2).get(1).pages()).isEqualTo(book.subList(sent, 300));
    }

    @Test
    void aDiskThatTakesNoMoreRefusesTheJobAndKeepsNothingOfIt() throws Exception {
        Books.write(dot8.file("book"), 300);
        PtyEmbosser embosser = plugIn();
        long pid = serve().process().pid();
        dot8.startTool("prlimit", "--pid", Long.toString(pid), "--fsize=50000")
                .finish()
                .succeeded();

        Program.Result refused = dot8.run("print", "book", "--format", "unicode");

        assertThat(refused.failed(1)).contains("could not be stored", "not accepted");
        assertThat(refused.out()).isEmpty();
        try (Stream<Path> files = Files.list(spool())) {
            assertThat(files).containsExactly(spool().resolve("lock"));
        }
        daemon.await(daemon.print("да"), "done");
        embosser.awaitJobs(1);
    }

    @Test
    void aDamagedFileIsReportedAndTheRestAreSent() throws Exception {
        Program first = serve();
        daemon.print("первое");
        daemon.print("второе");
        first.terminate().succeeded();
        Files.writeString(spool().resolve("1.job"), "rubbish");
        PtyEmbosser embosser = plugIn();

        serve().awaitError("1.damaged");

        assertThat(embosser.awaitJobs(1).get(0).cellsWithoutBlanks()).contains(Standard.cells("второе"));
        assertThat(dot8.run("status").succeeded()).contains("job 1 is damaged");
    }

    @Test
    void aSecondDaemonOnTheSameEmbosserSaysSoAndExits() throws Exception {
        PtyEmbosser embosser = plugIn();
        serve();

        Program.Result second = dot8.with(
                        Map.of("DOT8_SOCKET", dot8.file("other").toString()))
                .run(
                        "serve",
                        "--brlapi=off",
                        "--display=virtual",
                        "--state-dir=two",
                        "--embosser=a=" + embosser.spec());

        assertThat(second.status()).isOne();
        assertThat(second.err()).contains(dot8.file("tty") + " is");
    }

    @Test
    void aReloadAddsAnEmbosserAndLeavesARunningJobAlone() throws Exception {
        List<String> book = Books.write(dot8.file("book"), 300);
        PtyEmbosser embosser = plugIn().stoppingAfter(5000);
        String hall = "[embossers.hall]\ndefault = true\ndevice = '" + embosser.spec() + "'\n";
        Path configuration = Files.writeString(dot8.file("dot8.toml"), hall);
        dot8.serve("--display", "virtual", "--brlapi", "off", "--config", "dot8.toml");
        dot8.run("print", "book", "--format", "unicode").succeeded();
        embosser.awaitStop();

        Files.writeString(configuration, hall + "[embossers.'зал']\ndevice = 'generic@file:lp0'\n");
        daemon.call("reload", Map.of());
        daemon.call("print", Map.of("embosser", "зал", "text", "да"));

        Eventually.holds(() -> assertThat(dot8.file("lp0")).exists().content().contains("DA"));
        embosser.goOn();
        assertThat(embosser.awaitJobs(1).get(0).pages()).isEqualTo(book);
    }
}
