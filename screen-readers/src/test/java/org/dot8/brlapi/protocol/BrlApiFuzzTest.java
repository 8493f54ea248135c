package org.dot8.brlapi.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.keys.Command;
import org.dot8.tables.BrailleTable;
import org.dot8.testing.Fuzzing;

/** Whatever a client sends, in whatever pieces, it gets the same answers and harms nobody else. */
class BrlApiFuzzTest extends Fuzzing {
    private static final BrailleTable TABLE = BrailleTable.standard();

    @Override
    protected List<byte[]> seeds() throws IOException {
        var packets = new ArrayList<byte[]>();
        for (Path transcript : files(Path.of("src/test/resources/brlapi"))) {
            Files.readAllLines(transcript).stream()
                    .filter(line -> line.matches("C\\d 0.*"))
                    .forEach(line -> packets.add(
                            HexFormat.of().parseHex(line.substring(3).replaceAll("#.*| ", ""))));
        }
        return packets;
    }

    @Override
    protected void feed(byte[] stream) {
        assertThat(answers(stream, 3)).isEqualTo(answers(stream, 4096));
    }

    private static List<String> answers(byte[] stream, int piece) {
        var hub = new Hub(TABLE);
        FakeClient bystander = FakeClient.at(hub).write("а");
        var before = hub.picture();
        FakeClient client = FakeClient.at(hub);
        hub.deviceBecame(new Device("baum", "Vario", "serial:/dev/ttyS0", new DisplaySize(12 + stream.length % 60, 1)));
        for (int at = 0; at < stream.length; at += piece) {
            client.connection.receive(ByteBuffer.wrap(stream, at, Math.min(piece, stream.length - at)));
        }
        for (Command key : List.of(Command.Move.PAN_RIGHT, new Command.Route(3), new Command.Dots(1))) {
            hub.picture();
            hub.press(key);
        }
        client.connection.end();

        assertThat(hub.picture()).isEqualTo(before);
        assertThat(bystander.hungUp).isFalse();
        assertThat(client.received).allMatch(packet -> packet.payload().length <= 4096);
        return client.received.stream().map(FakeClient::hex).toList();
    }
}
