package org.dot8.service.room;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import org.dot8.service.daemon.embossing.IndexStream;
import org.dot8.service.daemon.embossing.PrivateCups;
import org.dot8.service.daemon.embossing.PtyEmbosser;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The embossers as IPP printers, for CUPS's own test tool and its scheduler. */
class RoomPrinterIT {
    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @Test
    void ipptoolPassesItsSuites() throws Exception {
        PtyEmbosser hall = Room.hall(dot8);
        Room room = Room.open(dot8);
        pdf("letter.pdf", "Привет");
        // Debian leaves the sample documents out, and the suite would stop at the first of them.
        for (String sample : List.of(
                "document-a4.pdf",
                "document-letter.pdf",
                "document-a4.ps",
                "document-letter.ps",
                "color.jpg",
                "gray.jpg")) {
            Files.copy(dot8.file("letter.pdf"), dot8.file(sample));
        }
        run("cp", "/usr/share/cups/ipptool/ipp-1.1.test", "/usr/share/cups/ipptool/ipp-2.0.test", ".");

        Program.Result suite = dot8.startTool(
                        "ipptool", "-tI", "-V", "2.0", "-f", "letter.pdf", room.printer("hall"), "./ipp-2.0.test")
                .finish();
        assertThat(suite.out())
                .doesNotContain("FAIL")
                .containsPattern("Cancel-Job.*PASS")
                .containsPattern("Duplex.*PASS")
                .containsPattern("PWG 5100.12.*PASS");
        assertThat(suite.err()).isEmpty();
        assertThat(hall.jobs().get(0).cellsWithoutBlanks()).contains(Room.cells("Привет"));
    }

    @Test
    void takesWhatPrintReadsAndRefusesPicturesWithAReason() throws Exception {
        PtyEmbosser hall = Room.hall(dot8);
        Room room = Room.open(dot8);
        var ipp = new IppTool(dot8, room.printer("hall"));
        Files.writeString(dot8.file("a.md"), "Слово");
        run("pandoc", "a.md", "-o", "a.docx");
        Files.writeString(dot8.file("koi"), "Да", Charset.forName("KOI8-R"));
        Files.writeString(dot8.file("brf"), "abc");

        ipp.print("a.docx", "application/octet-stream", "GROUP job-attributes-tag", "ATTR integer copies 2");
        ipp.print("koi", "text/plain; charset=koi8-r");
        ipp.print("brf", "application/vnd.cups-brf");
        List<IndexStream.Job> jobs = hall.awaitJobs(3);
        assertThat(jobs.get(0).pages()).hasSize(2).allMatch(page -> page.contains(Room.cells("Слово")));
        assertThat(jobs.get(1).cellsWithoutBlanks()).contains(Room.cells("Да"));
        assertThat(jobs.get(2).cellsWithoutBlanks()).isEqualTo("⠁⠃⠉");

        Files.writeString(dot8.file("raster"), "RaS2PwgRaster" + "\0".repeat(300_000));
        for (String type : List.of("image/pwg-raster", "image/urf", "application/octet-stream")) {
            assertThat(ipp.print("raster", type))
                    .contains("client-error-document-format-not-supported", "holds no text");
        }
        Files.writeString(dot8.file("broken"), "%PDF-1.4\nnothing");
        assertThat(ipp.print("broken", "application/pdf", "ATTR name job-name \"" + "я".repeat(120) + "\""))
                .contains(
                        "client-error-document-format-not-supported",
                        "aborted",
                        "document-unprintable-error",
                        "The PDF is damaged")
                .doesNotContain(room.temporary().toString());
        assertThat(ipp.print(
                        "a.md",
                        "text/plain",
                        "GROUP job-attributes-tag",
                        "ATTR name braille-table " + dot8.file("a.md")))
                .contains("client-error-attributes-or-values-not-supported", "There is no code");
        assertThat(ipp.ask("Print-URI")).contains("server-error-operation-not-supported");
        assertThat(hall.jobs()).hasSize(3);
        assertThat(room.storedFiles()).isEmpty();
    }

    @Test
    void statesAreThoseOfTheDaemonsQueue() throws Exception {
        Room room = Room.open(dot8);
        var ipp = new IppTool(dot8, room.printer("hall"));
        assertThat(ipp.ask("Get-Printer-Attributes")).contains("server-error-service-unavailable");
        dot8.serve("--embosser", "hall=index-v5@serial:" + dot8.file("hall"));
        assertThat(new IppTool(dot8, room.printer("attic")).ask("Get-Printer-Attributes"))
                .contains("client-error-not-found");
        Files.writeString(dot8.file("book.txt"), Room.book(300));
        String anna = "ATTR name requesting-user-name anna";

        assertThat(ipp.print("book.txt", "text/plain", anna))
                .contains("job-id (integer) = 1", "job-state (enum) = pending");
        Eventually.holds(() -> assertThat(ipp.ask("Get-Printer-Attributes"))
                .contains("offline-report", "is not connected", "queued-job-count (integer) = 1"));
        assertThat(ipp.ask("Cancel-Job", "ATTR integer job-id 1", "ATTR name requesting-user-name boris"))
                .contains("client-error-not-found");
        assertThat(ipp.ask("Cancel-Job", "ATTR integer job-id 1", anna)).contains("successful-ok");
        assertThat(dot8.run("jobs").succeeded()).contains("Job 1: cancelled");

        PtyEmbosser hall = dot8.adopt(new PtyEmbosser(dot8.file("hall")).stoppingAfter(3000));
        ipp.print("book.txt", "text/plain");
        hall.awaitStop();
        assertThat(ipp.job(2)).contains("job-state (enum) = processing\n", "job-impressions (integer) = 300");
        hall.close();
        Eventually.holds(() -> assertThat(ipp.job(2)).contains("processing-stopped"));
        dot8.run("cancel", "2").succeeded();
        assertThat(ipp.job(2)).contains("job-state (enum) = canceled");
    }

    @Test
    void aCupsQueueWithNoDriverPrintsAndShowsARefusal() throws Exception {
        var cups = new PrivateCups(dot8);
        PtyEmbosser hall = dot8.adopt(new PtyEmbosser(dot8.file("hall")));
        // The scheduler's backend is root or lp, unless the tests themselves are somebody else.
        String group = System.getProperty("user.name").equals("root")
                ? "lp"
                : run("id", "-gn").strip();
        Files.writeString(dot8.file("dot8.toml"), "[control]\ngroup = '" + group + "'\n");
        dot8.serve("--config", "dot8.toml", "--brlapi", "off", "--embosser", "hall=" + hall.spec());
        Room room = Room.open(dot8);
        cups.run("/usr/sbin/lpadmin", "-p", "braille", "-E", "-v", room.printer("hall"), "-m", "everywhere");
        Eventually.holds(() -> assertThat(dot8.file("cups/etc/ppd/braille.ppd")).exists());
        pdf("one.pdf", "Один");
        pdf("two.pdf", "Два");

        cups.run("lp", "-d", "braille", "-n", "2", "one.pdf", "two.pdf");
        assertThat(hall.awaitJobs(1).get(0).cellsWithoutBlanks())
                .containsSubsequence(Room.cells("Один"), Room.cells("Два"), Room.cells("Один"), Room.cells("Два"));
        cups.awaitEmpty();

        Files.writeString(dot8.file("raster"), "RaS2PwgRaster" + "\0".repeat(3000));
        cups.run("lp", "-d", "braille", "-o", "raw", "raster");
        cups.awaitEmpty();
        assertThat(cups.remarks()).containsPattern("printer-state-message.* A raster picture holds no text");
        assertThat(cups.run("lpstat", "-p", "braille")).contains("Printer cannot print supplied content");
        assertThat(hall.jobs()).hasSize(1);
    }

    private void pdf(String name, String text) throws Exception {
        Files.writeString(dot8.file("source.txt"), text + "\n");
        run("sh", "-c", "CHARSET=utf-8 /usr/lib/cups/filter/texttopdf 1 user title 1 '' source.txt >" + name);
    }

    private String run(String... command) throws Exception {
        return dot8.startTool(command).finish().succeeded();
    }
}
