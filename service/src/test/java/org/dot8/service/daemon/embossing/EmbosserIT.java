package org.dot8.service.daemon.embossing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.testing.Eventually;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From text to the bytes that reach an embosser. */
class EmbosserIT {
    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    private PtyEmbosser embosser;

    @BeforeEach
    void plugIn() throws IOException {
        embosser = dot8.adopt(new PtyEmbosser(dot8.file("tty")));
    }

    private static String fortunes() throws IOException {
        return String.join("\n", Standard.fortunes().subList(0, 150));
    }

    private static byte[] encode(String text, String encoding) {
        return encoding.equals("utf-8") ? text.getBytes(UTF_8) : Standard.koi8n1(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"koi8-n1", "utf-8"})
    void russianTextArrivesAsTheStandardsCells(String encoding) throws Exception {
        String text = fortunes();
        Files.write(dot8.file("text"), encode(text, encoding));

        print("text", "--encoding", encoding, "--no-page-numbers", "--no-hyphenation")
                .finish()
                .succeeded();

        IndexStream.Job job = embosser.awaitJobs(1).get(0);
        assertThat(job.settings()).isEqualTo("BT6,TD0,LS50,DP1,MC1,PN0,CH33,LP22,BI0,TM0");
        assertThat(job.cellsWithoutBlanks()).isEqualTo(Standard.cells(text.replaceAll("\\s", "")));
        assertThat(job.pages()).hasSizeGreaterThan(5).allSatisfy(page -> {
            assertThat(page.lines()).hasSizeLessThanOrEqualTo(22);
            assertThat(page.lines()).allMatch(line -> line.length() <= 33);
        });
        assertThat(String.join("\n", job.pages()).split("[\n\u2800]+"))
                .as("no word is broken")
                .containsAll(Pattern.compile("\\s+")
                        .splitAsStream(text)
                        .filter(word -> word.matches("\\p{L}+"))
                        .map(Standard::cells)
                        .toList());
    }

    @Test
    void theDaemonTakesTextInEitherCodeAndLaysItOutAsPrintDoes() throws Exception {
        dot8.serve("--display", "virtual", "--embosser", "hall=" + embosser.spec());
        String text = fortunes();
        Files.write(dot8.file("text"), encode(text, "koi8-n1"));

        for (String encoding : List.of("koi8-n1", "utf-8")) {
            String bytes = Base64.getEncoder().encodeToString(encode(text, encoding));
            new DaemonCalls(dot8).call("print", Map.of("bytes", bytes, "encoding", encoding));
        }
        assertThat(dot8.run("print", "text", "--encoding", "koi8-n1").succeeded())
                .isEqualTo("3\n");

        List<IndexStream.Job> jobs = embosser.awaitJobs(3);
        assertThat(jobs).containsOnly(jobs.get(2));
        String hyphensAndDigits = "[" + Standard.cells("-0123456789") + "]";
        assertThat(jobs.get(0).cellsWithoutBlanks().replaceAll(hyphensAndDigits, ""))
                .isEqualTo(Standard.cells(text.replaceAll("\\s", "")).replaceAll(hyphensAndDigits, ""));
    }

    @Test
    void fiftyPagesReachASlowReaderWhole() throws Exception {
        List<String> book = Books.write(dot8.file("book"), 50);
        embosser.takingPerKilobyte(Duration.ofMillis(40));

        printReady("book").finish().succeeded();

        assertThat(embosser.awaitJobs(1).get(0).pages()).isEqualTo(book);
    }

    /**
     * Ten pages fit a pseudo-terminal's 8 kB, but not the 4 kB that survive a flush. With more, the program would block,
     * and the kernel need not wake it before the reader has taken everything.
     */
    @Test
    void whatIsUnreadWhenTheProgramHasGoneStillArrives() throws Exception {
        List<String> book = Books.write(dot8.file("book"), 10);
        embosser.stoppingAfter(0);

        printReady("book").finish().succeeded();
        assertThat(embosser.jobs()).isEmpty();
        embosser.goOn();

        assertThat(embosser.awaitJobs(1).get(0).pages()).isEqualTo(book);
        assertThat(embosser.bytes()).hasSizeBetween(6000, 8000);
    }

    @Test
    void aMegabyteArrivesWholeAtAKilobyteACall() throws Exception {
        List<String> book = Books.write(dot8.file("book"), 1500);

        printReady("book").finish().succeeded();

        assertThat(embosser.awaitJobs(1).get(0).pages()).isEqualTo(book);
        assertThat(embosser.bytes()).hasSizeGreaterThan(1 << 20);
    }

    @Test
    void aPortThatVanishesFailsTheJob() throws Exception {
        Books.write(dot8.file("book"), 200);
        embosser.stoppingAfter(10_000);
        Program print = printReady("book");
        embosser.awaitStop();

        embosser.close();

        assertThat(print.finish().failed(1)).contains("stopped taking data", "failed with", "of 200 pages sent");
    }

    @Test
    void aSignalStopsTheJobAtTheEndOfAPage() throws Exception {
        List<String> book = Books.write(dot8.file("book"), 1000);
        embosser.takingPerKilobyte(Duration.ofMillis(20));
        Program print = printReady("book");
        Eventually.holds(() -> assertThat(embosser.bytes()).hasSizeGreaterThan(2000));

        String remarks = print.terminate().err();

        List<String> pages = embosser.awaitJobs(1).get(0).pages();
        assertThat(pages).isEqualTo(book.subList(0, pages.size()));
        assertThat(remarks).contains("stopped with " + pages.size() + " of 1000 pages sent");
    }

    @Test
    void aDryRunWritesTheVeryBytesAndTheyEqualThePreview() throws Exception {
        Files.writeString(dot8.file("text"), "съешь же ещё этих мягких французских булок\n".repeat(40));
        String viewPlus = embosser.spec("viewplus");

        dot8.run("print", "text", "--embosser", "viewplus", "--output", "dry.prn")
                .succeeded();
        dot8.run("print", "text", "--embosser", viewPlus, "--output", "preview.txt")
                .succeeded();
        assertThat(embosser.bytes()).isEmpty();
        dot8.run("print", "text", "--embosser", viewPlus).succeeded();

        Eventually.holds(() -> assertThat(dot8.file("dry.prn")).hasBinaryContent(embosser.bytes()));
        String header = "\033@\033W@\033F@\033I@\033AA";
        String sent = new String(embosser.bytes(), ISO_8859_1);
        assertThat(sent).startsWith(header);
        var decoded = new StringBuilder();
        sent.substring(header.length())
                .replace("\r", "")
                .chars()
                .forEach(c -> decoded.append(c < ' ' ? (char) c : IndexStream.cellOfAscii(c)));
        assertThat(decoded.toString())
                .contains(Standard.cells("съешь же ещё"))
                .isEqualTo(Files.readString(dot8.file("preview.txt")).replace("\n\f", "\f"));
    }

    @Test
    void commandsInATextReachTheDeviceAsCellsOrNotAtAll() throws Exception {
        String text = "\033DMC99;\033\017\001 \032 цфКИФ \021\023";
        Files.writeString(dot8.file("text"), text);

        print("text", "--format", "text", "--encoding", "utf-8").finish().succeeded();

        IndexStream.Job job = embosser.awaitJobs(1).get(0);
        assertThat(job.settings()).contains("MC1,");
        assertThat(job.cellsWithoutBlanks()).contains(Standard.cells("DMC99;"), Standard.cells("цфКИФ"));
    }

    @Test
    void theTestPageReachesANetworkEmbosser() throws Exception {
        try (var server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            server.setSoTimeout(60_000);
            Program print =
                    dot8.start("print", "--test-page", "--embosser", "index-v4@tcp:127.0.0.1:" + server.getLocalPort());
            byte[] received;
            try (Socket connection = server.accept()) {
                connection.getOutputStream().write("@PJL READY".getBytes(UTF_8));
                received = connection.getInputStream().readAllBytes();
            }
            print.finish().succeeded();

            String allCells = IntStream.range(0x2800, 0x2900)
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining());
            assertThat(IndexStream.jobs(received).get(0).pages())
                    .singleElement()
                    .satisfies(page -> assertThat(page).startsWith("⠁⠂⠄⠈⠐⠠⡀⢀\n\n"))
                    .satisfies(page -> assertThat(page.replace("\n", "")).endsWith(allCells));
        }
    }

    @Test
    void aConfiguredPrinterFileGetsTwoCopiesOfThreePagesOnFourSheets() throws Exception {
        List<String> book = Books.write(dot8.file("book"), 3);
        Files.writeString(
                dot8.file("dot8.toml"),
                "[embossers.hall]\ndevice = 'index-v5@file:lp0'\npaper = '210x305'\nduplex = true\n");
        dot8.with(Map.of("DOT8_CONFIG", "dot8.toml"));

        dot8.run("print", "book", "--format", "unicode", "--copies", "2").succeeded();

        IndexStream.Job job =
                IndexStream.jobs(Files.readAllBytes(dot8.file("lp0"))).get(0);
        assertThat(job.settings()).contains("DP2,MC1", "LP23");
        assertThat(job.pages())
                .containsExactly(book.get(0), book.get(1), book.get(2), "", book.get(0), book.get(1), book.get(2), "");
    }

    @Test
    void aJobThatCannotArriveIsRefusedBeforeItsFirstByte() throws Exception {
        Files.writeString(dot8.file("text"), "Привет");

        assertThat(dot8.run("print", "text", "--embosser", embosser.spec() + "?flow=xonxoff")
                        .failed(1))
                .contains("XON/XOFF", "flow=rtscts");
        assertThat(dot8.run("print", "text", "--embosser", "index-v5@serial:" + dot8.file("null"))
                        .failed(1))
                .contains(dot8.file("null").toString());
        assertThat(embosser.bytes()).isEmpty();
    }

    private Program printReady(String file) throws IOException {
        return print(file, "--format", "unicode");
    }

    private Program print(String... arguments) throws IOException {
        return dot8.start(Stream.concat(Stream.of("print", "--embosser", embosser.spec()), Stream.of(arguments))
                .toArray(String[]::new));
    }
}
