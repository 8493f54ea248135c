package org.dot8.adapters.embosser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dot8.core.spool.JobState.DONE;
import static org.dot8.core.spool.JobState.INTERRUPTED;
import static org.dot8.core.spool.JobState.PRINTING;
import static org.dot8.core.spool.JobState.QUEUED;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.dot8.adapters.platform.linux.LinuxDevices;
import org.dot8.core.device.DeviceSpec;
import org.dot8.core.device.Threads;
import org.dot8.core.embosser.Embosser;
import org.dot8.core.embosser.Port;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.page.BrailleDocument;
import org.dot8.core.page.PageFormat;
import org.dot8.core.page.Paper;
import org.dot8.core.platform.linux.PosixStorage;
import org.dot8.core.spool.JobState;
import org.dot8.core.spool.JobStatus;
import org.dot8.core.spool.Spool;
import org.dot8.pages.Page;
import org.dot8.tables.Cells;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The queue on real connections, files and pseudo-terminals. */
class EmbosserPortsTest {
    @TempDir
    Path folder;

    private final Map<String, Embosser> embossers = new HashMap<>();
    private ServerSocket server;
    private Process terminal;
    private Spool spool;

    @AfterEach
    void close() throws IOException, InterruptedException {
        if (spool != null) {
            spool.close();
        }
        if (server != null) {
            server.close();
        }
        if (terminal != null) {
            // It removes its link, which must be over before the folder is cleared.
            terminal.destroy();
            terminal.waitFor();
        }
    }

    @Test
    void aNetworkEmbosserThatPausesGetsEveryByte() throws IOException {
        serveOnNetwork("index-v5");
        PrintJob job = job("1", 7);
        spool.submit("a", "anna", job);

        try (Socket device = server.accept()) {
            Eventually.holds(() -> assertThat(reason(1)).containsPattern("no page for ([6-9]|\\d\\d) s"));
            assertThat(status(1).state()).isEqualTo(PRINTING);
            assertThat(status(1).pagesSent()).isLessThan(7);
            device.getOutputStream().write(1);

            assertThat(device.getInputStream().readAllBytes()).isEqualTo(bytes("a", job));
            // The device never closes.
            await(1, DONE);
        }
    }

    @Test
    void pagesThatABrokenConnectionNeverDeliveredAreNotCounted() throws IOException {
        serveOnNetwork("index-v5");
        PrintJob job = job("1", 7);
        spool.submit("a", "anna", job);

        int arrived;
        try (Socket device = server.accept()) {
            Eventually.holds(() -> assertThat(reason(1)).contains("no page"));
            arrived = device.getInputStream().available();
        }

        await(1, INTERRUPTED);
        assertThat(status(1).pagesSent()).isLessThanOrEqualTo(7 * arrived / bytes("a", job).length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"index-v5", "generic"})
    void aBusyNetworkEmbosserInterruptsOneJobAtMost(String driver) throws IOException {
        serveOnNetwork(driver);
        var busy = new AtomicBoolean(true);
        Threads.start("port-server", () -> {
            while (!server.isClosed()) {
                try (Socket connection = server.accept()) {
                    if (!busy.get()) {
                        connection.getInputStream().readAllBytes();
                    }
                } catch (IOException closed) {
                    // The test is over, or the queue has hung up.
                }
            }
        });
        for (int jobs = 0; jobs < 3; jobs++) {
            spool.submit("a", "anna", job("1", 1));
        }

        Eventually.holds(() -> assertThat(reason(2)).contains("closes each connection"));
        assertThat(spool.jobs()).extracting(JobStatus::state).containsExactly(INTERRUPTED, QUEUED, QUEUED);
        busy.set(false);
        await(2, DONE);
        await(3, DONE);
    }

    @Test
    void aFileThatTurnsOutToBeATerminalIsRefused() throws IOException {
        Port port = embosser("index-v5@file:" + folder.resolve("tty")).port();
        startTerminal();

        assertThatThrownBy(port::claim).hasMessageContaining("write serial:");
        assertThatThrownBy(port::open).hasMessageContaining("write serial:");
        embosser("index-v5@file:/dev/null").port().open().close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"file:%s/out", "serial:%s/tty", "serial:%s/tty?baud=19200"})
    void twoNamesOfOneDeviceGetWholeJobs(String address) throws IOException {
        if (address.startsWith("serial")) {
            startTerminal();
        }
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
        embossers.put("a", embosser("generic@" + address.formatted(folder).replaceAll("\\?.*", "")));
        embossers.put("b", embosser("generic@" + address.formatted(link)));
        spool = Spool.open(new PosixStorage(), folder.resolve("spool"), embossers);

        var expected = new ByteArrayOutputStream();
        for (String name : List.of("a", "b")) {
            PrintJob job = job(name.equals("a") ? "1" : "12", 40);
            long id = spool.submit(name, "anna", job).id();
            Eventually.holds(() -> assertThat(status(id).state()).isNotEqualTo(QUEUED));
            expected.write(bytes(name, job));
        }

        await(2, DONE);
        Eventually.holds(() -> assertThat(folder.resolve("out")).hasBinaryContent(expected.toByteArray()));
        assertThat(spool.queues()).allMatch(queue -> queue.problem().isEmpty());
    }

    private void startTerminal() throws IOException {
        Path link = folder.resolve("tty");
        terminal =
                new ProcessBuilder("socat", "-u", "PTY,rawer,link=" + link, "CREATE:" + folder.resolve("out")).start();
        Eventually.holds(() -> assertThat(link).exists());
    }

    private void serveOnNetwork(String driver) throws IOException {
        server = new ServerSocket();
        server.setReceiveBufferSize(2048);
        server.setSoTimeout(60_000);
        server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        embossers.put("a", embosser(driver + "@tcp:127.0.0.1:" + server.getLocalPort()));
        spool = Spool.open(new PosixStorage(), folder.resolve("spool"), embossers);
    }

    private static Embosser embosser(String spec) throws IOException {
        return Embossers.of(DeviceSpec.parse(spec), new LinuxDevices());
    }

    private static PrintJob job(String cell, int pages) throws IOException {
        var page = new Page(Collections.nCopies(20, Cells.fromDots(String.join(" ", Collections.nCopies(30, cell)))));
        var format = new PageFormat(30, 25, false, false);
        return PrintJob.of(new BrailleDocument(format, Collections.nCopies(pages, page)), Paper.A4, 1);
    }

    private byte[] bytes(String embosser, PrintJob job) throws IOException {
        return embossers.get(embosser).driver().bytes(job);
    }

    private JobStatus status(long id) {
        return spool.find(id).orElseThrow();
    }

    private String reason(long id) {
        return spool.explain(status(id)).orElse("");
    }

    private void await(long id, JobState state) {
        Eventually.holds(() -> assertThat(status(id).state()).isEqualTo(state));
    }
}
