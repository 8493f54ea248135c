package org.dot8.brlapi.platform.linux;

import java.io.EOFException;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import org.dot8.brlapi.BrlApiServer;
import org.dot8.brlapi.Complaints;
import org.dot8.brlapi.protocol.Admission;
import org.dot8.core.display.Screen;
import org.dot8.core.display.Understudy;
import org.dot8.core.keys.Chords;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends keys to a client of its own, on a screen of its own, until Java has compiled their way. Otherwise the user's
 * first keys would wait for classes to load, and the next thousands would be interpreted.
 */
final class Rehearsal {
    private static final Logger LOG = LoggerFactory.getLogger(Rehearsal.class);

    /** The threshold in {@code serve.options} is passed at 6,144; the rest gives the compiler time. */
    static final int KEYS = 8300;

    /** The packets VERSION 8, ENTERTTYMODE, a WRITE of nothing but the cursor, and SYNCHRONIZE. */
    private static final String ARRIVAL = "00000004 00000076 00000008"
            + " 00000005 00000074 00000000 00"
            + " 00000008 00000077 00000020 00000001"
            + " 00000000 0000005a";

    /** VERSION, AUTH and the two acknowledgements. */
    private static final int WELCOME_BYTES = 12 + 12 + 8 + 8;

    private Rehearsal() {}

    /** Returns how many keys the client has got. A failure only leaves the first real keys slower. */
    static int run() {
        var stage = new Screen();
        try (var server = new BrlApiServer(stage, new Complaints());
                var display = new Understudy(stage);
                SocketChannel client = connect(server)) {
            server.start();
            client.write(ByteBuffer.wrap(HexFormat.of().parseHex(ARRIVAL.replace(" ", ""))));
            ByteBuffer answers = ByteBuffer.allocate(WELCOME_BYTES);
            while (answers.hasRemaining()) {
                if (client.read(answers) < 0) {
                    throw new EOFException();
                }
            }

            client.configureBlocking(false);
            int heard = 0;
            for (int key = 0; key < KEYS; key++) {
                display.tap(key % 16 == 0 ? "Dot1" : Chords.ROUTE + key % 16);
                heard += client.read(answers.clear()) > 0 ? 1 : 0;
            }
            return heard;
        } catch (IOException | UnsupportedOperationException e) {
            LOG.debug("The keys were not rehearsed: {}", e.toString());
            return 0;
        }
    }

    private static SocketChannel connect(BrlApiServer server) throws IOException {
        try (var door = ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(null)) {
            var address = (UnixDomainSocketAddress) door.getLocalAddress();
            try {
                SocketChannel client = SocketChannel.open(address);
                server.adopt(door.accept(), "", new Admission(true, List.of()));
                return client;
            } finally {
                Files.deleteIfExists(address.getPath());
            }
        }
    }
}
