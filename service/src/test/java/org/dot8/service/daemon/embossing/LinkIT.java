package org.dot8.service.daemon.embossing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.Pty;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two computers, each a real process with a home of its own, joined by pseudo-terminals. */
class LinkIT {
    private static final String BOOK = "Съешь же ещё этих мягких французских булок, да выпей чаю. Quick fox.\n";

    @RegisterExtension
    final Dot8 near = new Dot8();

    @RegisterExtension
    final Dot8 far = new Dot8();

    @BeforeEach
    void writeTheBook() throws IOException {
        Files.writeString(near.file("book.txt"), BOOK.repeat(215));
        Files.createFile(far.file("paper"));
    }

    @Test
    void aJobArrivesIdenticalAndOnceOnACleanLineAndOnANoisyOne() throws Exception {
        Cable cable = plugIn();
        serveFar("index-v5");
        byte[] expected = bytesFor("index-v5", "book.txt");
        int payload = bytesFor("dot8", "book.txt").length;
        assertThat(payload).isGreaterThanOrEqualTo(15_000);

        printBook().succeeded();
        assertThat(farJobs()).as("in the spool before the sender ends").hasSize(1);
        assertThat((double) payload / cable.carried.get()).isGreaterThan(0.9);
        awaitPaper(expected);

        cable.errorOneIn = 4000;
        printBook().succeeded();
        assertThat(cable.errors).hasPositiveValue();
        assertThat(farJobs()).hasSize(2);
        awaitPaper(expected, expected);
    }

    @Test
    void aPulledCablePrintsNothingAndTheJobCanBeResumed() throws Exception {
        plugIn().pulledAt = 8000;
        Program receiver = serveFar("index-v5");
        byte[] expected = bytesFor("index-v5", "book.txt");
        near.serve("--display", "virtual", "--embosser", "far=dot8@serial:" + near.file("line"));

        Program.Result broken = near.run("print", "book.txt", "--wait");
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.err()).contains("broke off", "nothing was printed");
        assertThat(farJobs()).isEmpty();
        receiver.awaitError("cannot receive");
        assertThat(far.run("status").succeeded()).contains("hall cannot receive");

        plugIn();
        Eventually.holds(() -> assertThat(far.run("status").succeeded()).contains("hall receives"));
        near.run("resume", "1").succeeded();
        near.run("print", "book.txt", "--wait").succeeded();
        awaitPaper(expected, expected);
    }

    @Test
    void aJobThatTheFarEmbosserCannotTakeIsRefusedWithTheReason() throws Exception {
        plugIn();
        serveFar("generic");

        assertThat(printBook().failed(1)).contains("refused", "embosses six dots only");
        assertThat(farJobs()).isEmpty();
    }

    @Test
    void otherEquipmentSendsKoi7Text() throws Exception {
        Pty line = far.adopt(new Pty(far.file("line")));
        Files.writeString(far.file("dot8.toml"), """
                displays = "virtual"
                receive = "hall=serial:%s?encoding=koi7"
                [embossers.hall]
                device = "index-v5@file:%s"
                """.formatted(far.file("line"), far.file("paper")));
        far.serve("--config", "dot8.toml", "--brlapi", "off");

        // ENQ; STX SO "mIR" ETX with a wrong block check, then with the right one; EOT.
        exchange(line, "05", "06");
        exchange(line, "020e6d49520300", "15");
        exchange(line, "020e6d4952037b", "1031");
        exchange(line, "04", "");

        Files.writeString(near.file("word.txt"), "Мир");
        awaitPaper(bytesFor("index-v5", "word.txt"));
    }

    @Test
    void aSecondDaemonLeavesTheLineAlone() throws Exception {
        plugIn();
        serveFar("index-v5");

        Program.Result second = tryToServe(near, "hall=serial:" + far.file("line"));

        assertThat(second.status()).isEqualTo(1);
        assertThat(second.err()).contains(far.file("line").toString()).doesNotContain("dot8 is ready");
    }

    @ParameterizedTest
    @CsvSource({
        "hall=tcp:line, EMBOSSER=serial:PATH",
        "attic=serial:line, attic",
        "hall=serial:line?encoding=morse, morse",
        "hall=serial:line?flow=xonxoff, XON/XOFF"
    })
    void aMistakeInTheFlagIsNamed(String receive, String words) throws Exception {
        Program.Result result = tryToServe(far, receive);

        assertThat(result.failed(2)).contains(words);
    }

    private static Program.Result tryToServe(Dot8 computer, String receive) throws Exception {
        return computer.run(
                "serve",
                "--display=virtual",
                "--brlapi=off",
                "--embosser=hall=generic@file:/dev/null",
                "--receive=" + receive);
    }

    private Cable plugIn() throws IOException {
        return far.adopt(new Cable(near.file("line"), far.file("line")));
    }

    private Program serveFar(String driver) throws IOException {
        return far.serve(
                "--display", "virtual",
                "--embosser", "hall=" + driver + "@file:" + far.file("paper"),
                "--receive", "hall=serial:" + far.file("line") + "?baud=115200");
    }

    private Program.Result printBook() throws Exception {
        return near.run("print", "book.txt", "--embosser", "dot8@serial:" + near.file("line") + "?baud=115200");
    }

    /** Returns what a driver would give a device of this computer's own. */
    private byte[] bytesFor(String driver, String file) throws Exception {
        near.run("print", file, "--embosser", driver + "@serial:unused", "--output", "out.prn")
                .succeeded();
        return Files.readAllBytes(near.file("out.prn"));
    }

    private JsonArray farJobs() throws Exception {
        return JsonParser.parseString(far.run("jobs", "--json").succeeded()).getAsJsonArray();
    }

    private void awaitPaper(byte[]... jobs) {
        var all = new ByteArrayOutputStream();
        for (byte[] job : jobs) {
            all.writeBytes(job);
        }
        Eventually.holds(() -> assertThat(far.file("paper")).hasBinaryContent(all.toByteArray()));
    }

    private static void exchange(Pty line, String sent, String expected) {
        line.write(HexFormat.of().parseHex(sent));
        var reply = new StringBuilder();
        Eventually.holds(() -> assertThat(reply.append(HexFormat.of().formatHex(line.read(16))))
                .hasToString(expected));
    }
}
