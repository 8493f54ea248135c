package org.dot8.brlapi.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.keys.Command;
import org.dot8.core.keys.Typist;
import org.dot8.tables.BrailleTable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays what real clients said to BRLTTY, and expects its answers. The README beside the files has the format. */
class TranscriptTest {
    private final List<String> mistakes = new ArrayList<>();
    private final Map<String, FakeClient> clients = new TreeMap<>();
    private final Hub hub = new Hub(BrailleTable.standard());
    private Admission admission = FakeClient.TRUSTED;
    private int piece;

    static Stream<Arguments> transcripts() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/brlapi"))) {
            return files.filter(file -> file.toString().endsWith(".txt")).sorted().toList().stream()
                    .flatMap(file -> Stream.of(Arguments.of(file, Integer.MAX_VALUE), Arguments.of(file, 1)));
        }
    }

    @ParameterizedTest(name = "{0} in pieces of {1}")
    @MethodSource("transcripts")
    void answersAsRecorded(Path file, int bytesAtATime) throws IOException {
        piece = bytesAtATime;
        plug(40);
        List<String> lines = Files.readAllLines(file);
        for (int i = 0; i < lines.size(); i++) {
            String line =
                    lines.get(i).replaceAll("#.*", "").replaceAll("^\\+ ", "").strip();
            boolean overtaken = line.startsWith("D ")
                    && i + 1 < lines.size()
                    && lines.get(i + 1).startsWith("D ");
            if (!line.isEmpty() && !line.startsWith("- ") && !overtaken) {
                play(line.split(" +", 2)[0], line.split(" +", 2)[1], "line " + (i + 1));
            }
        }
        clients.forEach((number, client) ->
                client.received.forEach(extra -> mistakes.add("S" + number + " also got " + FakeClient.hex(extra))));
        assertThat(clients).isNotEmpty();
        assertThat(mistakes).isEmpty();
    }

    private void play(String who, String what, String where) {
        switch (who) {
            case "KEY" -> press(command(what));
            case "CELLS" -> plug(Integer.parseInt(what));
            case "AUTH" ->
                admission = new Admission(
                        what.equals("trusted"),
                        what.equals("key") ? List.of("example-key\n".getBytes(UTF_8)) : List.of());
            case "D" -> expect(where, what, shown(what.length() / 2));
            default -> {
                FakeClient client = clients.computeIfAbsent(who.substring(1), number -> new FakeClient(hub, admission));
                if (who.startsWith("C")) {
                    say(client, what);
                } else if (what.equals("close")) {
                    expect(where, "closed", client.hungUp ? "closed" : "open");
                } else {
                    Packet answer = client.received.poll();
                    expect(where, comparable(what), answer == null ? "nothing" : comparable(FakeClient.hex(answer)));
                }
            }
        }
    }

    private void say(FakeClient client, String what) {
        if (what.equals("close")) {
            client.connection.end();
            return;
        }
        byte[] bytes = HexFormat.of().parseHex(what.replace(" ", ""));
        for (int at = 0; at < bytes.length; at += Math.min(piece, bytes.length)) {
            client.connection.receive(ByteBuffer.wrap(bytes, at, Math.min(piece, bytes.length - at)));
        }
    }

    /** BRLTTY garbles the packet that an exception quotes, so only its size, code and type count. */
    private static String comparable(String packet) {
        return packet.startsWith("00000045", 9) ? packet.substring(0, 34) : packet;
    }

    private String shown(int width) {
        return hub.picture()
                .map(picture -> picture.withCursor().fittedTo(new DisplaySize(width, 1)))
                .map(frame -> HexFormat.of().formatHex(frame.cells().toByteArray()))
                .orElse("00".repeat(width));
    }

    private void plug(int cells) {
        hub.deviceBecame(
                cells == 0
                        ? Device.absent(hub.device().size())
                        : new Device("baum", "default", "serial:/dev/ttyS0", new DisplaySize(cells, 1)));
    }

    /** As the keyboard does: a cell that no client takes comes again as its character. */
    private void press(Command command) {
        if (!hub.press(command) && command instanceof Command.Dots dots) {
            new Typist(hub::press).type(dots.cell(), BrailleTable.standard(), BrailleTable.standard());
        }
    }

    private static Command command(String label) {
        return label.startsWith("route-")
                ? new Command.Route(Integer.parseInt(label.substring("route-".length())))
                : Command.labelled(label).orElseThrow();
    }

    private void expect(String where, String expected, String actual) {
        if (!expected.equals(actual)) {
            mistakes.add("%n%s: expected %s%n%s:      got %s".formatted(where, expected, where, actual));
        }
    }
}
