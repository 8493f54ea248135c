package org.dot8.service.daemon.brlapi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.dot8.brlapi.BrlApiServer;
import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.dot8.service.rig.Program;
import org.dot8.service.rig.ScreenReader;
import org.dot8.service.rig.StandardDisplay;
import org.dot8.testing.Eventually;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The real libbrlapi on one side of the daemon, and the real hid4java on the other. */
class BrlApiIT {
    private static final long PAN_RIGHT = 0x20000018;
    private static final String VERSION = "00000004 00000076 00000008";
    private static final String ENTER = "00000005 00000074 0000000000";

    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    private ScreenReader.Socket socket;
    private StandardDisplay display;
    private Program daemon;

    @BeforeEach
    void serve() throws IOException {
        socket = ScreenReader.Socket.unused(dot8);
        display = HidRig.under(dot8).display();
        Files.writeString(dot8.file("dot8.toml"), "");
        daemon = dot8.serve("--config", "dot8.toml", "--brlapi", socket.address());
    }

    @Test
    void showsTextAndPassesKeys() throws Exception {
        ScreenReader reader = ScreenReader.enter(dot8, socket).write("Привет, World 2026");
        display.awaitText("Привет, World 2026");
        assertThat(reader.run("(c.driverName, c.modelIdentifier, c.displaySize)"))
                .isEqualTo("(b'Hid-braille', b'Example Braille 40', (40, 1))");
        display.tap("PanRight");
        assertThat(reader.nextKey()).isEqualTo(PAN_RIGHT);
        display.tap("Dot1", "Dot2");
        assertThat(reader.nextKey()).isEqualTo(0x01000000 + 'б');
        assertThat(reader.run("c.enterRawMode('Hid-braille')")).isEqualTo("error 9");
        assertThat(dot8.run("status").succeeded()).contains("Screen readers connected: 1, at " + socket.address());
        assertThat(daemon.terminate().err()).doesNotContain("Привет");
        assertThat(socket.path()).doesNotExist();
        assertThat(socket.lock()).doesNotExist();
    }

    @Test
    void anEmojiIsOneCell() throws Exception {
        ScreenReader reader = ScreenReader.enter(dot8, socket);
        reader.run("c.write(regionBegin=1, regionSize=3, text='а😉б'.encode(), charset='UTF-8')");
        Eventually.holds(() -> assertThat(display.cells()).isEqualTo("⠁⣿⠃" + "⠀".repeat(37)));
        display.route(2);
        assertThat(reader.nextKey()).isEqualTo(0x20010002);
    }

    @Test
    void aSlowDisplaySkipsToTheNewestLineWhileKeysLieUnread() throws Exception {
        ScreenReader reader = ScreenReader.enter(dot8, socket).write("начало");
        display.awaitText("начало");
        display.device().onOutput(report -> LockSupport.parkNanos(50_000_000));
        for (int i = 0; i < 20; i++) {
            display.tap("PanRight");
        }
        reader.run("[c.writeText('строка %d' % i) for i in range(1, 1001)][0]");
        display.awaitText("строка 1000");
        assertThat(display.device().outputs()).hasSizeLessThan(200);
    }

    @Test
    void theSameLineIsSentOnce() throws Exception {
        ScreenReader reader = ScreenReader.enter(dot8, socket).write("одно и то же");
        display.awaitText("одно и то же");
        int before = display.device().outputs().size();
        reader.run("[(c.writeText('одно и то же'), c.sync()) for i in range(100)][0]");
        reader.write("другое");
        display.awaitText("другое");
        assertThat(display.device().outputs()).hasSize(before + 1);
    }

    @Test
    void theCursorBlinksAsConfiguredAndAReloadDropsNoClient() throws Exception {
        ScreenReader reader = ScreenReader.enter(dot8, socket);
        reader.run("c.writeText('а', 1)");
        Eventually.holds(() -> assertThat(display.cells()).startsWith("⣁"));
        int opens = display.device().opens();

        Files.writeString(dot8.file("dot8.toml"), "[cursor]\ndots = 36\nblink = true\nblink-period = 200\n");
        dot8.run("reload").succeeded();
        for (String phase : List.of("⠥", "⠁", "⠥")) {
            Eventually.holds(() -> assertThat(display.cells()).startsWith(phase));
        }
        reader.write("жив");
        display.awaitText("жив");
        assertThat(display.device().opens()).isEqualTo(opens);
    }

    @Test
    void theHigherPriorityHasCellsAndKeysUntilItLeaves() throws Exception {
        ScreenReader first = ScreenReader.enter(dot8, socket).write("первый");
        ScreenReader second = ScreenReader.enter(dot8, socket);
        second.run("c.setParameter(brlapi.PARAM_CLIENT_PRIORITY, 0, False, 30)");
        second.write("второй");
        display.awaitText("первый");
        display.tap("PanRight");
        assertThat(first.nextKey()).isEqualTo(PAN_RIGHT);
        assertThat(second.run("c.readKey(False)")).isEqualTo("None");
        first.leave();
        display.awaitText("второй");
    }

    @Test
    void aClientOutlivesItsDisplay() throws Exception {
        ScreenReader reader = ScreenReader.enter(dot8, socket).write("до");
        display.awaitText("до");
        display.device().unplug();
        Eventually.holds(() -> assertThat(reader.run("c.driverName")).isEqualTo("b'NoBraille'"));
        reader.write("пока его не было");
        display.device().plug(3);
        display.awaitText("пока его не было");
    }

    @Test
    void clientsThatMisbehaveHarmOnlyThemselves() throws Exception {
        ScreenReader reader = ScreenReader.enter(dot8, socket);
        SocketChannel old = raw("00000004 00000076 00000007");
        assertThat(rest(old)).isEqualTo((VERSION + "00000004 00000065 0000000d").replace(" ", ""));
        raw(VERSION + ENTER + "00000028 00000077 0000");
        assertThat(rest(raw(VERSION + "7fffffff 00000077"))).endsWith("0000006500000007");

        var silent = new ArrayList<SocketChannel>();
        for (int i = 0; i <= BrlApiServer.MAX_HANDSHAKES; i++) {
            silent.add(raw(""));
        }
        assertThat(rest(silent.get(0))).isEqualTo(VERSION.replace(" ", ""));

        SocketChannel deaf = raw(VERSION);
        Eventually.holds(() ->
                assertThat(isWritable(deaf, "00000000 0000005a".repeat(2000))).isFalse());
        daemon.awaitError("left more than 128 KiB unread");

        ScreenReader.enter(dot8, socket).write("новый").leave();
        reader.write("всё работает");
        display.awaitText("всё работает");
    }

    @Test
    void aFloodOfUpdatesDoesNotDrownAWatcher() throws Exception {
        SocketChannel watcher = raw(VERSION + "00000010 00005052 00000201 00000013 0000000000000000");
        Eventually.holds(() -> assertThat(dot8.run("status").out()).contains("connected: 1"));
        ScreenReader flooder = ScreenReader.enter(dot8, socket);
        flooder.run("[c.setParameter(19, 0, True, 'x' * 4000 + str(i)) for i in range(500)][0]");
        assertThat(isWritable(watcher, "00000000 0000005a")).isTrue();
        var seen = new StringBuilder();
        while (!seen.toString().endsWith("0000000000000041") || seen.length() < 100) {
            seen.append(next(watcher));
        }
        assertThat(seen).endsWith("78343939" + "0000000000000041");
    }

    private SocketChannel raw(String hex) throws IOException {
        SocketChannel channel = dot8.adopt(SocketChannel.open(UnixDomainSocketAddress.of(socket.path())));
        assertThat(isWritable(channel, hex)).isTrue();
        return channel;
    }

    private static boolean isWritable(SocketChannel channel, String hex) {
        try {
            channel.write(ByteBuffer.wrap(HexFormat.of().parseHex(hex.replace(" ", ""))));
            return true;
        } catch (IOException closed) {
            return false;
        }
    }

    private static String next(SocketChannel channel) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(65536);
        int count = channel.read(bytes);
        assertThat(count).as("bytes before the end").isPositive();
        return HexFormat.of().formatHex(bytes.array(), 0, count);
    }

    /** Returns all that the server says before it hangs up. */
    private static String rest(SocketChannel channel) throws IOException {
        return HexFormat.of().formatHex(Channels.newInputStream(channel).readAllBytes());
    }
}
