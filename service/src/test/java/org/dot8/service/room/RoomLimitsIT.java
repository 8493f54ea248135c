package org.dot8.service.room;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dot8.service.daemon.embossing.IndexStream;
import org.dot8.service.daemon.embossing.PtyEmbosser;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.Program;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Too much, too slow, and too many at once. */
class RoomLimitsIT {
    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @Test
    void badRequestsAreRefusedAndLeaveNothing() throws Exception {
        Room.hall(dot8);
        Room room = Room.open(dot8);
        var visitor = new Visitor(dot8, room);
        String head = "POST / HTTP/1.1\r\nHost: localhost\r\nContent-Type: multipart/form-data; boundary=b\r\n";
        assertThat(exchange(room, head + "Content-Length: 70000000\r\n\r\n")).contains(" 413 ", "larger than 64 MiB");
        String cutOff = "--b\r\nContent-Disposition: form-data; name=file; filename=a.txt\r\n\r\nhalf of the text";
        assertThat(exchange(
                        room, head + "Connection: close\r\nContent-Length: " + cutOff.length() + "\r\n\r\n" + cutOff))
                .contains(" 400 ", "incomplete");
        assertThat(exchange(room, "GET / HTTP/1.1\r\nCookie: " + "a".repeat(9000) + "\r\n\r\n"))
                .contains(" 400 ");

        try (var huge = new RandomAccessFile(dot8.file("huge").toFile(), "rw")) {
            huge.setLength((64 << 20) + 1);
        }
        visitor.get("/", "-H", "Transfer-Encoding: chunked", "-F", "file=@huge").refused(413);
        assertThat(new IppTool(dot8, room.printer("hall")).print("huge", "text/plain"))
                .contains("client-error-request-entity-too-large");
        Files.writeString(
                dot8.file("nested"), "\2\0\0\13\0\0\0\1\1\64\0\1a\0\0" + "\112\0\0\0\1a\64\0\0\0\0".repeat(20_000));
        visitor.get("/ipp/print/hall", "-H", "Content-Type: application/ipp", "--data-binary", "@nested")
                .refused(400);
        Files.write(dot8.file("photo.png"), new byte[] {(byte) 0x89, 'P', 'N', 'G'});
        assertThat(visitor.get(
                                "/",
                                "-H",
                                "Accept-Language: ru",
                                "-F",
                                "token=" + visitor.token(),
                                "-F",
                                "file=@photo.png")
                        .refused(422))
                .containsPattern("photo.png: [А-Я]");
        assertThat(room.storedFiles()).isEmpty();

        for (int i = 0; i < 200; i++) {
            dot8.adopt(new Socket(room.address().getHost(), room.address().getPort()));
        }
        visitor.post("/", "text=Привет").accepted();
        assertThat(room.storedFiles()).isNotEmpty();
        room.program().terminate().succeeded();
        assertThat(room.temporary()).isEmptyDirectory();
    }

    @Test
    void aSlowDocumentIsStoppedAndAKilledRoomsFilesAreRemoved() throws Exception {
        Room room = Room.open(dot8, "--time-limit", "1");
        Files.writeString(dot8.file("long.txt"), Room.book(40_000));
        assertThat(new Visitor(dot8, room)
                        .post("/", "file=@long.txt", "table=literary")
                        .refused(422))
                .contains("not ready after 1 s");
        assertThat(room.program().process().children()).isEmpty();
        assertThat(room.storedFiles()).isEmpty();

        try (Stream<Path> folders = Files.list(room.temporary())) {
            Files.writeString(folders.findFirst().orElseThrow().resolve("left"), "Привет");
        }
        room.program().process().destroyForcibly().waitFor();
        assertThat(Room.open(dot8).storedFiles()).isEmpty();
    }

    @Test
    void othersAreServedWhileADocumentHangsAndThenRunsOutOfMemory() throws Exception {
        Room room = Room.open(dot8);
        var visitor = new Visitor(dot8, room);
        Files.writeString(dot8.file("heavy.html"), "<html>" + "<br a>x".repeat(2_300_000));
        Program heavy = visitor.startPost("/", "file=@heavy.html");
        Eventually.holds(() -> assertThat(readers(room)).hasSize(1));
        String reader = Long.toString(readers(room).get(0).pid());

        dot8.startTool("kill", "-STOP", reader).finish().succeeded();
        visitor.post("/", "text=Привет").accepted();
        dot8.startTool("kill", "-CONT", reader).finish().succeeded();
        assertThat(Visitor.finish(heavy).refused(422)).contains("more than 256 MiB of memory");
    }

    @Test
    void twentyAtOnceLoseNoJob() throws Exception {
        PtyEmbosser hall = Room.hall(dot8);
        Room room = Room.open(dot8);
        var visitor = new Visitor(dot8, room);
        var ipp = new IppTool(dot8, room.printer("hall"));
        var forms = new ArrayList<Program>();
        var prints = new ArrayList<Program>();
        for (int i = 0; i < 20; i++) {
            Files.writeString(dot8.file("letter" + i), "Письмо " + i + ".\n" + Room.book(3));
            if (i % 2 == 0) {
                forms.add(visitor.startPost("/", "embosser=hall", "file=@letter" + i));
            } else {
                prints.add(ipp.startPrint("letter" + i, "text/plain"));
            }
        }
        for (Program form : forms) {
            visitor.post(Visitor.finish(form).accepted() + "/emboss", "seen=1").accepted();
        }
        for (Program print : prints) {
            assertThat(IppTool.answer(print)).contains("successful-ok").doesNotContain("aborted");
        }

        List<IndexStream.Job> jobs = hall.awaitJobs(20);
        for (int i = 0; i < 20; i++) {
            String cells = Room.cells("Письмо " + i + ".");
            assertThat(jobs)
                    .filteredOn(job -> job.cellsWithoutBlanks().contains(cells))
                    .hasSize(1);
        }
        assertThat(room.storedFiles()).isEmpty();
        String status =
                Files.readString(Path.of("/proc/" + room.program().process().pid() + "/status"));
        assertThat(Integer.parseInt(status.replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1")))
                .isLessThan(300 * 1024);
    }

    private static List<ProcessHandle> readers(Room room) {
        return room.program()
                .process()
                .children()
                .filter(child -> child.info().command().orElse("").endsWith("/java"))
                .toList();
    }

    private static String exchange(Room room, String request) throws IOException {
        try (var socket = new Socket(room.address().getHost(), room.address().getPort())) {
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
