package org.dot8.service.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.Pty;
import org.dot8.testing.Eventually;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands of the zip. What an embosser gets must be what the same command gives on Linux. */
class WindowsCommandsIT {
    @RegisterExtension
    @Order(1)
    final Dot8 dot8 = new Dot8();

    @RegisterExtension
    @Order(2)
    final Wine wine = new Wine(dot8);

    @Test
    void anArgumentArrivesAsItWasTyped() throws Exception {
        String text = "Ёж * ?? %PATH% & \"a\" @b \\";

        assertThat(wine.run("translate", "--text", text).succeeded().strip()).isEqualTo(Standard.cells(text));
    }

    @Test
    void theLiteraryCodeComesFromLiblouis() throws Exception {
        assertThat(wine.run("translate", "--table", "literary", "--text", "ёж")
                        .succeeded()
                        .strip())
                .isEqualTo("⠡⠚");
    }

    @Test
    void aPipeCarriesBytesUnchanged() throws Exception {
        Files.writeString(dot8.file("Ёлка.txt"), "Ёж\nи\u001Aель\n");

        Program convert = wine.start("convert", "--from", "utf-8", "--to", "koi8-r", "Ёлка.txt");

        convert.finish().succeeded();
        assertThat(convert.outBytes()).isEqualTo("Ёж\nи\u001Aель\n".getBytes(Charset.forName("koi8-r")));
    }

    @Test
    void aConsoleTakesRussianAndShowsBraille() throws Exception {
        String screen = wine.probe("console", '"' + Wine.path(wine.launcher()) + "\" translate", "Ёж\r\u001A\r");

        assertThat(screen).contains(Standard.cells("Ёж"));
    }

    @ParameterizedTest
    @CsvSource({"gost, Книга.pef", "literary, Книга.brf", "gost, Книга.pdf"})
    void aDocumentIsPrintedToAFileThatIsThereAlready(String table, String output) throws Exception {
        Files.writeString(dot8.file("source.md"), "# Глава\n\nЁлка стояла в углу.\n");
        dot8.startTool("pandoc", "source.md", "-o", "Ёлка и ёж.docx").finish().succeeded();
        dot8.run("print", "Ёлка и ёж.docx", "--table", table, "--output", output)
                .succeeded();
        String onLinux = cellsOf(output);
        Files.writeString(dot8.file(output), "old");

        wine.run("print", "Ёлка и ёж.docx", "--table", table, "--output", output)
                .succeeded();

        assertThat(cellsOf(output)).isNotBlank().isEqualTo(onLinux);
    }

    @Test
    void aFileThatAnotherProgramHoldsIsKeptAndNamed() throws Exception {
        Files.writeString(dot8.file("a.txt"), "Ёж");
        Files.writeString(dot8.file("a.pef"), "old");
        wine.startProbe("hold", "a.pef").awaitOutput("held");

        assertThat(wine.run("print", "a.txt", "--output", "a.pef").failed(1))
                .contains("close the program that has it open");
        assertThat(dot8.file("a.pef")).hasContent("old");
    }

    @Test
    void anEmbosserMayBeAPrinterByName() throws Exception {
        byte[] expected = bytesOnLinux();
        Path printed = wine.printer("Индекс Эверест");

        wine.run("print", "Книга.txt", "--embosser", "index-v5@printer:Индекс Эверест")
                .succeeded();

        assertThat(printed).hasBinaryContent(expected);
        assertThat(wine.run("print", "Книга.txt", "--embosser", "index-v5@printer:Индекс")
                        .failed(1))
                .contains("no printer \"Индекс\"", "Индекс Эверест");
    }

    @Test
    void anEmbosserMayBeOnAComPort() throws Exception {
        byte[] expected = bytesOnLinux();
        Pty port = wine.comPort("com18");
        var received = new ByteArrayOutputStream();

        Program print = wine.start("print", "Книга.txt", "--embosser", "index-v5@serial:com18");

        Eventually.holds(() -> {
            received.writeBytes(port.read(expected.length));
            assertThat(received.size()).as(print.err()).isEqualTo(expected.length);
        });
        print.finish().succeeded();
        assertThat(received.toByteArray()).isEqualTo(expected);
    }

    @Test
    void anEmbosserMayBeOnTheNetwork() throws Exception {
        byte[] expected = bytesOnLinux();
        var embosser = dot8.adopt(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
        embosser.setSoTimeout(60_000);

        Program print =
                wine.start("print", "Книга.txt", "--embosser", "index-v5@tcp:127.0.0.1:" + embosser.getLocalPort());

        try (Socket job = embosser.accept()) {
            assertThat(job.getInputStream().readAllBytes()).isEqualTo(expected);
        }
        print.finish().succeeded();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            print a.txt --embosser index-v5@serial:COM77        | 1 | COM77 is not connected
            print a.txt --embosser index-v5@serial:/dev/ttyS0   | 2 | write one such as COM3
            print a.txt --embosser index-v5@file:COM1           | 2 | write serial:
            print *.txt --output a.pef                          | 2 | "*.txt" has a character
            serve --display focus@usb                           | 2 | its HID or serial mode
            serve --display virtual --brlapi unix:socket        | 1 | is an address for Linux
            room                                                | 1 | Linux
            status                                              | 1 | No daemon is running
            """)
    void whatCannotBeDoneIsRefusedInASentence(String command, int status, String sentence) throws Exception {
        Files.writeString(dot8.file("a.txt"), "Ёж");

        assertThat(wine.run(command.split(" ")).failed(status)).contains(sentence);
    }

    /** Writes a text that is longer than a port's buffers, and returns what an Index gets of it on Linux. */
    private byte[] bytesOnLinux() throws Exception {
        Files.writeString(dot8.file("Книга.txt"), "Цапля и филин, 2026 год.\n\n".repeat(400));
        dot8.run("print", "Книга.txt", "--embosser", "index-v5@file:expected").succeeded();
        return Files.readAllBytes(dot8.file("expected"));
    }

    private String cellsOf(String output) throws Exception {
        return output.endsWith(".pdf")
                ? dot8.startTool("pdftotext", output, "-").finish().succeeded()
                : Files.readString(dot8.file(output)).replaceAll("(?s)<head>.*</head>", "");
    }
}
