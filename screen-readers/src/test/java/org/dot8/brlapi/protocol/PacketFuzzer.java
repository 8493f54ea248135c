package org.dot8.brlapi.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.keys.Command;
import org.dot8.tables.BrailleTable;

/** A Jazzer target: whatever a client sends, in whatever pieces, it gets the same answers and harms nobody else. */
public final class PacketFuzzer {
    private static final BrailleTable TABLE = BrailleTable.standard();

    private PacketFuzzer() {}

    public static void fuzzerTestOneInput(byte[] stream) {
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
