package org.dot8.core.spool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dot8.core.spool.JobState.CANCELLED;
import static org.dot8.core.spool.JobState.DONE;
import static org.dot8.core.spool.JobState.FAILED;
import static org.dot8.core.spool.JobState.INTERRUPTED;
import static org.dot8.core.spool.JobState.QUEUED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.embosser.Stage;
import org.dot8.core.page.BrailleDocument;
import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;
import org.dot8.core.platform.linux.PosixStorage;
import org.dot8.pages.Page;
import org.dot8.tables.Cells;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpoolTest {
    private static final Map<Character, String> DOTS = Map.of('A', "1", 'B', "12", 'C', "14", 'D', "145", 'E', "15");

    private final FakeEmbosser device = new FakeEmbosser();
    private final FakeEmbosser other = new FakeEmbosser();

    @TempDir
    Path folder;

    private Spool spool;

    @BeforeEach
    void open() throws IOException {
        spool = Spool.open(
                new PosixStorage(), folder, Map.of("main", device.embosser(40), "other", other.embosser(40)));
    }

    @AfterEach
    void close() throws IOException {
        device.takeAll();
        other.takeAll();
        spool.close();
    }

    @Test
    void sendsJobsInOrderAndStartsEachCopyOnANewSheet() throws IOException {
        long first = spool.submit("main", "anna", job("ABC", true, 2)).id();
        long second = submit("DE");
        device.takeAll();

        awaitJob(first, DONE, 6);
        awaitJob(second, DONE, 2);
        assertThat(device.received()).isEqualTo("<ABC_ABC_><DE>");
    }

    @Test
    void keepsJobsPrivateAndDeletesTheirPagesAtTheEnd() throws IOException {
        Path file = folder.resolve(submit("AB") + ".job");
        assertThat(Files.getPosixFilePermissions(folder)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(Files.size(file)).isGreaterThan(512);

        device.takeAll();
        awaitJob(1, DONE, 2);
        assertThat(file).hasSize(512);
    }

    @Test
    void aStalledEmbosserDelaysNoOtherAndSaysSo() throws IOException {
        submit("AB");
        other.takeAll();

        awaitJob(spool.submit("other", "anna", job("C", false, 1)).id(), DONE, 1);
        eventually(() -> assertThat(spool.queues().get(0).problem().orElse("")).contains("has taken no page"));
        assertThat(spool.queues().get(1).problem()).isEmpty();
    }

    @Test
    void jobsWaitForAnAbsentEmbosser() throws IOException {
        device.unplug();
        long id = submit("AB");
        eventually(() -> assertThat(spool.explain(status(id)).orElse("")).contains("fake"));
        assertThat(status(id).state()).isEqualTo(QUEUED);

        device.plug();
        awaitJob(id, DONE, 2);
    }

    @Test
    void cancellingABlockedJobEndsItAtOnceAndLaterFinishesItsSheet() throws IOException {
        long id = spool.submit("main", "anna", job("ABCDE", true, 1)).id();
        long next = submit("E");
        blockAfter(3);

        assertThat(spool.cancel(id).state()).isEqualTo(CANCELLED);
        assertThat(folder.resolve(id + ".job")).hasSize(512);
        device.takeAll();
        awaitJob(next, DONE, 1);
        awaitJob(id, CANCELLED, 3);
        assertThat(device.received()).isEqualTo("<ABC_><E>");
    }

    @Test
    void aCancelledWaitingJobIsNeverSent() throws IOException {
        submit("A");
        spool.cancel(submit("B"));
        long last = submit("C");
        device.takeAll();

        awaitJob(last, DONE, 1);
        assertThat(device.received()).isEqualTo("<A><C>");
        assertThatThrownBy(() -> spool.cancel(last)).hasMessageContaining("already ended");
        assertThatThrownBy(() -> spool.resume(last, OptionalInt.empty())).hasMessageContaining("print it again");
    }

    @ParameterizedTest
    @CsvSource({
        // duplex, writes before the break, from page, pages sent, all that the device gets
        "false, 0,  , 0, (HEADER)<E><ABCABC>",
        "false, 3,  , 2, <AB(BACK)<E><CABC>",
        "true,  2,  , 1, <A(BACK)<E><ABC_ABC_>",
        "true,  3,  , 2, <AB(FRONT)<E><C_ABC_>",
        "true,  4,  , 3, <ABC(BACK)<E><ABC_>",
        "true,  6,  , 4, <ABC_A(BACK)<E><ABC_>",
        "true,  2, 6, 1, <A(BACK)<E><C_>",
        "true,  6, 2, 4, <ABC_A(BACK)<E><ABC_ABC_>",
        "false, 7,  , 6, <ABCABC(END)<E>",
    })
    void aBrokenJobWaitsToBeResumedFromTheRightSheet(
            boolean duplex, int writes, Integer fromPage, int sent, String expected) throws IOException {
        long id = spool.submit("main", "anna", job("ABC", duplex, 2)).id();
        long next = submit("E");
        blockAfter(writes);
        device.unplug();
        awaitJob(id, INTERRUPTED, sent);
        assertThat(spool.explain(status(id))).contains("The cable is out.");

        device.plug();
        awaitJob(next, DONE, 1);
        assertThatThrownBy(() -> spool.resume(id, OptionalInt.of(7))).hasMessageContaining("from 1 to 6");
        spool.resume(id, fromPage == null ? OptionalInt.empty() : OptionalInt.of(fromPage));
        awaitJob(id, DONE, 6);
        assertThat(device.received()).isEqualTo(expected);
    }

    @Test
    void afterACrashTheJobInFlightIsInterruptedAndTheRestGoOn(@TempDir Path snapshot) throws IOException {
        long id = submit("ABC");
        long next = submit("D");
        blockAfter(2);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.copy(file, snapshot.resolve(file.getFileName()));
            }
        }
        Files.writeString(snapshot.resolve("3.new"), "half a job");
        close();

        var restarted = new FakeEmbosser().takeAll();
        spool = Spool.open(new PosixStorage(), snapshot, Map.of("main", restarted.embosser(40)));
        awaitJob(next, DONE, 1);
        awaitJob(id, INTERRUPTED, 1);
        assertThat(restarted.received()).isEqualTo("(BACK)<D>");
        assertThat(snapshot.resolve("3.new")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 11, 60, 400, 511, 512, 540, -1})
    void aDamagedFileIsSetAsideAndItsNumberIsNotUsedAgain(int place) throws IOException {
        device.unplug();
        long good = submit("A");
        Path file = folder.resolve(submit("BC") + ".job");
        spool.close();
        byte[] bytes = Files.readAllBytes(file);
        bytes[Math.floorMod(place, bytes.length)] ^= 2;
        Files.write(file, bytes);

        device.plug();
        open();
        awaitJob(good, DONE, 1);
        assertThat(spool.damage()).singleElement().asString().contains("job 2", "2.damaged");
        assertThat(folder.resolve("2.damaged")).hasBinaryContent(bytes);
        assertThat(submit("D")).isEqualTo(3);
        awaitJob(3, DONE, 1);
        assertThat(device.received()).isEqualTo("<A><D>");
    }

    @Test
    void jobsOutliveAChangeOfConfiguration() throws IOException {
        device.unplug();
        other.unplug();
        long tooWide = submit("A");
        long orphan = spool.submit("other", "anna", job("B", false, 1)).id();
        spool.close();

        spool = Spool.open(new PosixStorage(), folder, Map.of("main", device.embosser(20)));
        awaitJob(tooWide, FAILED, 0);
        assertThat(status(tooWide).reason()).contains("at most 20 cells");
        assertThat(status(orphan).state()).isEqualTo(QUEUED);
        assertThat(spool.explain(status(orphan)).orElseThrow()).contains("other is not configured");
    }

    @Test
    void twoNamesOfOneDeviceTakeTurnsByWholeJobs() throws IOException {
        spool.replaceEmbossers(Map.of("main", device.at("node"), "alias", device.at("link")));
        long first = submit("AAA");
        blockAfter(2);
        long second = spool.submit("alias", "anna", job("BBB", false, 1)).id();
        long third = submit("C");
        for (int writes = 3; writes < 10; writes++) {
            device.take(1);
            int taken = writes;
            eventually(() -> assertThat(device.received()).hasSize(taken));
        }
        device.takeAll();

        awaitJob(first, DONE, 3);
        awaitJob(second, DONE, 3);
        awaitJob(third, DONE, 1);
        assertThat(device.received()).isIn("<AAA><BBB><C>", "<AAA><C><BBB>");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBrokenJobIsClosedOnItsDeviceWhateverThatIsCalledNow(boolean newAddress) throws IOException {
        long id = submit("ABC");
        blockAfter(2);
        device.unplug();
        awaitJob(id, INTERRUPTED, 1);
        close();
        device.plug();

        var renamed = newAddress ? device.at("link") : device.embosser(40);
        spool = Spool.open(new PosixStorage(), folder, Map.of("new", renamed, "main", other.embosser(40)));
        awaitJob(submit("E"), DONE, 1);
        awaitJob(spool.submit("new", "anna", job("D", false, 1)).id(), DONE, 1);
        assertThat(device.received()).isEqualTo("<A(BACK)<D>");
        assertThat(other.received()).isEqualTo("<E>");
    }

    @Test
    void aJobWhoseFileIsGoneCanBeCancelled() throws IOException {
        long printing = submit("ABC");
        long queued = submit("D");
        blockAfter(2);
        for (long id : List.of(queued, printing)) {
            Files.delete(folder.resolve(id + ".job"));
            assertThat(spool.cancel(id).state()).isEqualTo(CANCELLED);
        }
        device.takeAll();

        awaitJob(submit("E"), DONE, 1);
        assertThat(device.received()).isEqualTo("<AB><E>");
    }

    @Test
    void aJobThatNewSettingsInterruptSaysSo() throws IOException {
        long id = submit("ABC");
        blockAfter(2);

        spool.replaceEmbossers(Map.of("main", device.embosser(39)));

        assertThat(status(id).state()).isEqualTo(INTERRUPTED);
        assertThat(status(id).reason()).contains("settings were changed");
    }

    @Test
    void limitsTheQueueAndTheHistory() throws IOException {
        spool.close();
        device.unplug();
        byte[] pages = job("A", false, 1).open().readAllBytes();
        for (int id = 1; id <= 5010; id++) {
            JobState state = id <= 1010 ? DONE : INTERRUPTED;
            var stored = new JobStatus(id, "main", "anna", Instant.EPOCH, 1, 0, state, Stage.IDLE, "", "");
            try (var out = Files.newOutputStream(folder.resolve(id + ".job"))) {
                out.write(StatusBlock.write(stored));
                out.write(state == DONE ? new byte[0] : pages);
            }
        }
        open();

        assertThatThrownBy(() -> submit("A"))
                .isInstanceOf(TryLaterException.class)
                .hasMessageContaining("already has 4000 unfinished jobs");
        spool.submit("other", "anna", job("A", false, 1));
        assertThat(spool.jobs()).hasSize(5001).first().extracting(JobStatus::id).isEqualTo(11L);
        assertThat(folder.resolve("10.job")).doesNotExist();
    }

    @Test
    void aSecondSpoolOnTheFolderIsRefused() {
        assertThatThrownBy(() -> Spool.open(new PosixStorage(), folder, Map.of()))
                .hasMessageContaining("Another dot8");
    }

    @Test
    void aLongReasonIsCutAndCannotForgeAField() throws IOException {
        String reason = "\nstate done\n" + "я".repeat(500);
        var job = new JobStatus(1, "зал", "анна", Instant.EPOCH, 9, 4, INTERRUPTED, Stage.BACK, "", reason);

        JobStatus read = StatusBlock.read(1, StatusBlock.write(job));
        assertThat(read.in(read.state(), reason)).isEqualTo(job);
        assertThat(read.reason()).matches("<U\\+000A>state done<U\\+000A>я{100,}");
    }

    private static PrintJob job(String letters, boolean duplex, int copies) throws IOException {
        List<Page> pages = letters.chars()
                .mapToObj(letter -> new Page(List.of(Cells.fromDots(DOTS.get((char) letter)))))
                .toList();
        return PrintJob.of(new BrailleDocument(new PageFormat(30, 25, false, duplex), pages), Paper.A4, copies);
    }

    private long submit(String letters) throws IOException {
        return spool.submit("main", "anna", job(letters, false, 1)).id();
    }

    private JobStatus status(long id) {
        return spool.find(id).orElseThrow();
    }

    private void blockAfter(int writes) {
        device.take(writes);
        eventually(() -> assertThat(device.received().length() == writes && device.isBlocking())
                .isTrue());
    }

    private void awaitJob(long id, JobState state, int pagesSent) {
        eventually(() -> assertThat(status(id))
                .extracting(JobStatus::state, JobStatus::pagesSent)
                .containsExactly(state, pagesSent));
    }

    private static void eventually(ThrowingRunnable assertion) {
        Awaitility.await()
                .atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(5))
                .untilAsserted(assertion);
    }
}
