package org.dot8.service.daemon.embossing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dot8.testing.Standard.cells;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.testing.Eventually;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From {@code lp}, through a real scheduler and the daemon, to an embosser. */
class CupsIT {
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    private final DaemonCalls daemon = new DaemonCalls(dot8);
    private PtyEmbosser embosser;
    private PrivateCups cups;

    @BeforeEach
    void startCups() throws Exception {
        embosser = dot8.adopt(new PtyEmbosser(dot8.file("tty")));
        cups = new PrivateCups(dot8);
        cups.addQueue("braille", "dot8:/hall");
        Files.writeString(dot8.file("letter.txt"), "Привет, World 2026\n");
    }

    /** As in the package, the socket is open to a group that is not lp's own. */
    private Program serve() throws IOException {
        Files.writeString(dot8.file("dot8.toml"), ROOT ? "[control]\ngroup = 'daemon'\n" : "");
        return dot8.serve(
                "--config",
                "dot8.toml",
                "--brlapi=off",
                "--display=virtual",
                "--embosser=hall=" + embosser.spec(),
                "--embosser=зал=index-v5@serial:" + dot8.file("absent"));
    }

    private IndexStream.Job lp(String arguments) throws Exception {
        int before = embosser.jobs().size();
        cups.run(("lp -d braille " + arguments).split(" ", -1));
        cups.awaitEmpty();
        assertThat(daemon.jobs()).as(cups::remarks).hasSize(before + 1);
        return embosser.awaitJobs(before + 1).get(before);
    }

    @Test
    void embossesTextWithCopiesRangesAndSides() throws Exception {
        serve();
        cups.run("cupstestppd", "-I", "filters", "program/share/cups/dot8.ppd");
        assertThat(cups.run("/usr/sbin/lpinfo", "-v")).contains("direct dot8:/hall", "dot8:/%D0%B7%D0%B0%D0%BB");
        Files.writeString(dot8.file("five.txt"), "один\fдва\fтри\fчетыре\fпять");

        assertThat(lp("letter.txt").pages()).singleElement().asString().contains(cells("Привет, World 2026"));
        assertThat(daemon.job(1).owner()).isEqualTo(ROOT ? "lp" : System.getProperty("user.name"));

        IndexStream.Job job = lp("-n 2 -o page-ranges=1-3 -o sides=two-sided-long-edge five.txt");
        assertThat(job.settings()).contains("DP2,MC1");
        assertThat(job.pages()).hasSize(8);
        assertThat(job.pages().subList(4, 8)).isEqualTo(job.pages().subList(0, 4));
        assertThat(job.pages().get(2)).contains(cells("три"));
        assertThat(job.pages().get(3)).isEmpty();
        Eventually.holds(() -> assertThat(dot8.file("cups/log/page")).content().contains("1 total 1", "2 total 6"));

        cups.run("/usr/sbin/lpadmin", "-p", "braille", "-o", "Duplex=DuplexNoTumble");
        assertThat(lp("letter.txt").settings()).contains("DP2");
        assertThat(lp("-o Duplex=None letter.txt").settings()).contains("DP1");
    }

    @Test
    void embossesEachTypeOfDocumentAndSeveralInOneJob() throws Exception {
        serve();
        Files.writeString(dot8.file("ready.brf"), "PRIWET4\r\n\f");
        Files.writeString(dot8.file("ready.pef"), """
                <?xml version="1.0" encoding="UTF-8"?>
                <pef version="2008-1" xmlns="http://www.daisy.org/ns/2008/pef">
                <head><meta xmlns:dc="http://purl.org/dc/elements/1.1/">
                <dc:format>application/x-pef+xml</dc:format><dc:identifier>1</dc:identifier></meta></head>
                <body><volume cols="30" rows="20" rowgap="0" duplex="false">
                <section><page><row>⠿⠁⠿</row></page></section></volume></body></pef>
                """);
        Files.write(dot8.file("old.txt"), Standard.koi8n1("Ёж и уж"));
        Files.writeString(dot8.file("wide.dat"), "Неизвестный тип", StandardCharsets.UTF_16);
        Files.writeString(
                dot8.file("page.ps"), "%!PS\n/Courier 12 selectfont 99 500 moveto (Converted) show showpage\n");
        Files.writeString(dot8.file("hello.txt"), "Hello, PDF");
        Files.write(
                dot8.file("hello.pdf"),
                awaitOutput(dot8.startTool("/usr/lib/cups/filter/texttopdf", "1", "u", "t", "1", "", "hello.txt")));

        List<String> pages = lp("letter.txt ready.brf ready.pef hello.pdf").pages();
        assertThat(pages).hasSize(4);
        assertThat(pages.get(0)).contains(cells("Привет"));
        assertThat(pages.subList(1, 3)).containsExactly("⠏⠗⠊⠺⠑⠞⠲", "⠿⠁⠿");
        assertThat(pages.get(3)).contains(cells("Hello, PDF"));

        assertThat(lp("-o encoding=koi8-n1 old.txt").pages().get(0)).contains(cells("Ёж и уж"));
        assertThat(lp("-o raw letter.txt").pages().get(0)).contains(cells("Привет"));
        Files.writeString(dot8.file("note.md"), "Возьми _тетрадь_");
        assertThat(lp("note.md").pages().get(0)).contains(cells("Возьми тетрадь"));
        assertThat(lp("page.ps").pages().get(0)).contains(cells("Converted"));
        assertThat(lp("wide.dat").pages().get(0)).contains(cells("Неизвестный тип"));
        assertThat(lp("-o table=literary letter.txt").settings()).startsWith("BT0");
    }

    private static byte[] awaitOutput(Program program) throws Exception {
        program.finish().succeeded();
        return program.outBytes();
    }

    @Test
    void aJobWaitsForTheDaemonAndABadOneIsDroppedWithItsReason() throws Exception {
        cups.run("lp", "-d", "braille", "letter.txt");
        cups.awaitLog("No daemon is running");
        serve();
        embosser.awaitJobs(1);

        cups.run("lp", "-d", "braille", "-o", "table=" + dot8.file("letter.txt"), "letter.txt");
        cups.run("lp", "-d", "braille", "-o", "page-ranges=7", "letter.txt");
        cups.awaitEmpty();

        assertThat(cups.remarks()).contains("cannot use a file");
        assertThat(daemon.jobs()).hasSize(1);
    }

    @Test
    void embossesOddOrEvenPagesAndTheLastFirst() throws Exception {
        serve();
        Files.writeString(dot8.file("five.txt"), "один\fдва\fтри\fчетыре\fпять");

        assertThat(lp("-o page-set=odd -o page-ranges=2-5 five.txt").pages())
                .satisfiesExactly(page -> assertHas(page, "три"), page -> assertHas(page, "пять"));
        assertThat(lp("-o page-set=even -o outputorder=reverse five.txt").pages())
                .satisfiesExactly(page -> assertHas(page, "четыре"), page -> assertHas(page, "два"));
    }

    private static void assertHas(String page, String word) {
        assertThat(page).contains(cells(word));
    }

    @Test
    void aJobOutlastsASpoolThatCannotStoreItAndARestartOfTheDaemon() throws Exception {
        embosser.close();
        Program first = serve();
        Path obstacle = Files.createSymbolicLink(dot8.file("state/dot8/spool/1.new"), dot8.file("absent/1.new"));
        cups.run("lp", "-d", "braille", "letter.txt");
        cups.awaitLog("could not be stored");
        Files.deleteIfExists(obstacle);
        cups.awaitLog("Job 1: queued");

        first.terminate();
        cups.awaitLog("is followed again");
        embosser = dot8.adopt(new PtyEmbosser(dot8.file("tty")));
        serve();

        cups.awaitEmpty();
        assertThat(cups.remarks()).contains("Job 1: done");
        assertThat(daemon.jobs()).hasSize(1);
        embosser.awaitJobs(1);
    }

    @Test
    void cancellingInCupsStopsTheJobAtTheEndOfAPage() throws Exception {
        startLongJob();

        cups.run("cancel", "braille-1");

        daemon.await(1, "cancelled");
        embosser.goOn();
        assertThat(embosser.awaitJobs(1).get(0).pages())
                .hasSizeLessThan(300)
                .hasSize(daemon.job(1).pagesSent());
    }

    @Test
    void halfAJobIsNotEmbossedAgainAfterAPulledCable() throws Exception {
        startLongJob();

        embosser.close();

        cups.awaitEmpty();
        assertThat(cups.remarks()).contains("dot8 resume 1");
        assertThat(daemon.jobs()).extracting(DaemonCalls.Job::state).containsExactly("interrupted");
    }

    @Test
    void halfAJobIsNotEmbossedAgainWhenCupsRestartsIt() throws Exception {
        startLongJob();

        cups.run("/usr/sbin/cupsdisable", "braille");
        daemon.await(1, "cancelled");
        embosser.goOn();
        cups.run("/usr/sbin/cupsenable", "braille");

        cups.awaitEmpty();
        assertThat(cups.remarks()).contains("is not embossed again");
        assertThat(daemon.jobs()).hasSize(1);
    }

    @Test
    void aClassPassesOverAnAbsentEmbosser() throws Exception {
        serve();
        cups.addQueue("absent", "dot8:/%D0%B7%D0%B0%D0%BB");
        cups.run("/usr/sbin/lpadmin", "-p", "absent", "-c", "room");
        cups.run("/usr/sbin/lpadmin", "-p", "braille", "-c", "room");
        cups.run("/usr/sbin/lpadmin", "-p", "room", "-E");

        cups.run("lp", "-d", "room", "letter.txt");
        cups.run("lp", "-d", "room", "letter.txt");

        cups.awaitEmpty();
        embosser.awaitJobs(2);
        assertThat(cups.remarks()).contains("absent is not connected");
        assertThat(daemon.jobs()).hasSize(2);
    }

    private void startLongJob() throws Exception {
        embosser.stoppingAfter(5000);
        serve();
        Files.writeString(
                dot8.file("long.txt"),
                IntStream.range(0, 6000)
                        .mapToObj(line -> "Строка длинной книги номер " + line)
                        .collect(Collectors.joining("\n")));
        cups.run("lp", "-d", "braille", "long.txt");
        embosser.awaitStop();
    }
}
