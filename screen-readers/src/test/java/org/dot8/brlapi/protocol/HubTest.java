package org.dot8.brlapi.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.keys.Command;
import org.dot8.core.keys.Command.Move;
import org.dot8.tables.BrailleTable;
import org.dot8.testing.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HubTest {
    private static final long PAN_LEFT = 0x20000017;
    private static final long PAN_RIGHT = 0x20000018;
    private static final long ROUTE = 0x20010000;

    private final Hub hub = new Hub(BrailleTable.standard());

    @ParameterizedTest
    @CsvSource({
        "CP1251, windows-1251",
        "koi8-r, KOI8-R",
        "UCS-4LE, UTF-32LE",
        "UCS-4BE, UTF-32BE",
        "UCS-2LE, UTF-16LE",
        "IBM866, IBM866",
        "'', UTF-8"
    })
    void readsTextInTheCharsetThatIconvNames(String iconv, String java) {
        FakeClient.at(hub).write("Ёж, Hi".getBytes(Charset.forName(java)), iconv, 40, 0);
        assertShows("Ёж, Hi", 40);
    }

    @Test
    void readsKoi8N1() {
        FakeClient.at(hub).write(Standard.koi8n1("Ёж, Hi"), "KOI8-N1", 40, 0);
        assertShows("Ёж, Hi", 40);
    }

    @Test
    void aLeadingByteOrderMarkKeepsItsCell() {
        FakeClient.at(hub).write("\uFEFFб".getBytes(Charset.forName("UTF-32LE")), "UCS-4LE", 40, 0);
        assertThat(shown(40).substring(1, 2)).isEqualTo(Standard.cells("б"));
    }

    @Test
    void followsTheActiveTerminal() {
        FakeClient greeter = FakeClient.at(hub, 1).write("вход");
        FakeClient desktop = FakeClient.at(hub, 2).write("стол");
        hub.follow(new Terminals(1, Set.of(1, 2, 3)));
        assertShows("вход", 40);
        hub.press(Move.PAN_LEFT);
        assertThat(greeter.keys()).containsExactly(PAN_LEFT);

        hub.follow(new Terminals(3, Set.of(1, 2, 3)));
        assertThat(hub.picture()).isEmpty();
        assertThat(hub.press(Move.PAN_LEFT)).isFalse();
        assertThat(desktop.keys()).isEmpty();
    }

    @Test
    void aClientOnATerminalThatDoesNotExistYieldsOnlyToTheActiveOne() {
        hub.follow(new Terminals(1, Set.of(1)));
        FakeClient active = FakeClient.at(hub, 1);
        FakeClient.at(hub, 7).write("контейнер");
        assertShows("контейнер", 40);
        active.write("консоль");
        assertShows("консоль", 40);
    }

    @Test
    void theFocusIsForgottenWithTheClientThatReportedIt() {
        FakeClient.at(hub, 7, 100).write("окно");
        FakeClient reporter = FakeClient.at(hub, 7).say(Packet.of('F', 200));
        assertThat(hub.picture()).isEmpty();
        reporter.connection.end();
        assertShows("окно", 40);
    }

    @Test
    void aLineWiderThanTheDisplayCanBeReadWhole() {
        FakeClient client = FakeClient.at(hub).write("двадцать букв в окне и остаток");
        resize(20, 1);
        assertShows("двадцать букв в окне", 20);
        hub.press(Move.PAN_RIGHT);
        assertShows(" и остаток", 20);
        hub.press(new Command.Route(1));
        hub.press(Move.PAN_RIGHT);
        assertThat(client.keys()).containsExactly(ROUTE + 21, PAN_RIGHT);

        client.write("дальше");
        assertShows("дальше", 20);
        hub.press(Move.PAN_LEFT);
        assertThat(client.keys()).containsExactly(PAN_LEFT);
        client.write("двадцать букв в окне и остаток");
        assertShows(" и остаток", 20);
    }

    @Test
    void theWindowGoesToTheCursor() {
        FakeClient client = FakeClient.at(hub);
        resize(20, 1);
        client.write("а".getBytes(UTF_8), "UTF-8", 40, 22);
        assertThat(shown(20)).isEqualTo("⠀⣀" + "⠀".repeat(18));
    }

    @Test
    void aClientMayUseALargerDisplayWithoutAskingAgain() {
        FakeClient client = FakeClient.at(hub);
        resize(80, 1);
        client.write("я".repeat(80).getBytes(UTF_8), "UTF-8", 80, 0);
        assertThat(client.received).isEmpty();
        assertShows("я".repeat(80), 80);
    }

    @Test
    void routingCountsCellsOverAllRows() {
        resize(20, 3);
        FakeClient client = FakeClient.at(hub).write(new byte[0], "UTF-8", 60, 0);
        hub.press(new Command.Route(45));
        assertThat(client.keys()).containsExactly(ROUTE + 45);
    }

    @Test
    void chordsArriveAsKeysyms() {
        FakeClient client = FakeClient.at(hub);
        List.of("backspace", "tab", "enter", "escape", "left", "up", "right", "down", "dots-167")
                .forEach(label -> hub.press(Command.labelled(label).orElseThrow()));
        assertThat(client.keys())
                .containsExactly(0xFF08L, 0xFF09L, 0xFF0DL, 0xFF1BL, 0xFF51L, 0xFF52L, 0xFF53L, 0xFF54L, 0x1000401L);
    }

    @Test
    void aRangeMayExcludeOrDemandFlags() {
        FakeClient client = FakeClient.at(hub).say(Packet.of('m', 0, 0, -1, -1));
        client.say(
                Packet.of('u', 0x100, (int) PAN_LEFT, 0x100, (int) PAN_LEFT, 0, (int) PAN_RIGHT, 0, (int) PAN_RIGHT));
        assertThat(hub.press(Move.PAN_LEFT)).isFalse();
        assertThat(hub.press(Move.PAN_RIGHT)).isTrue();
    }

    @Test
    void repeatedRangesDoNotPileUpAndDistinctOnesAreLimited() {
        FakeClient client = FakeClient.at(hub);
        for (int i = 0; i < 3 * KeyRanges.MAX_RANGES; i++) {
            client.say(Packet.of('u', 0, 5, 0, 9));
        }
        for (int i = 1; i < KeyRanges.MAX_RANGES; i++) {
            client.say(Packet.of('u', 0, 100 + i, 0, 100 + i));
        }
        assertThat(client.received).allMatch(packet -> packet.type() == 'A');
        client.received.clear();
        client.say(Packet.of('u', 0, 1, 0, 1));
        assertThat(FakeClient.hex(client.received.remove())).isEqualTo("00000004 00000065 00000001");
    }

    @Test
    void tellsItsTableAsTheStandardHasIt() {
        FakeClient client =
                FakeClient.at(hub).say(Packet.of(0x5052, 0x101, 27, 0, 4)).say(Packet.of(0x5052, 0x101, 26, 0, 0));
        byte[] row = Arrays.copyOfRange(client.received.remove().payload(), 16, 16 + 288);
        BitSet defined = BitSet.valueOf(Arrays.copyOfRange(row, 256, 288));
        for (char letter = 'А'; letter <= 'я'; letter++) {
            assertThat(Character.toString(0x2800 + (row[letter & 0xFF] & 0xFF))).isEqualTo(Standard.cells("" + letter));
            assertThat(defined.get(letter & 0xFF)).isTrue();
        }
        BitSet rows = BitSet.valueOf(
                ByteBuffer.wrap(client.received.remove().payload()).position(16));
        assertThat(rows.stream()).contains(0x00, 0x04, 0x21, 0x28).doesNotContain(0x4E);
    }

    @Test
    void aClientCanSetTheCursorsDots() {
        FakeClient client = FakeClient.at(hub).write("а".getBytes(UTF_8), "UTF-8", 40, 1);
        client.say(new Packet(
                0x5056,
                ByteBuffer.allocate(17)
                        .put(Packet.words(1, 13, 0, 0))
                        .put((byte) 0x24)
                        .array()));
        assertThat(shown(1)).isEqualTo("⠥");
    }

    @Test
    void threeWrongKeysEndTheConnection() {
        var client = new FakeClient(hub, new Admission(false, List.of(Packet.words(42))));
        client.say(Packet.of('v', 8)).say(Packet.of('a', 'K', 1)).say(Packet.of('a', 'N', 42));
        assertThat(client.hungUp).isFalse();
        client.say(Packet.of('a', 'K')).say(Packet.of('a', 'K', 42));
        assertThat(client.hungUp).isTrue();
        assertThat(hub.clientCount()).isZero();
    }

    @Test
    void anOversizedPacketIsRefusedAtItsHeader() {
        FakeClient client = FakeClient.at(hub).write("я");
        client.connection.receive(ByteBuffer.wrap(Packet.words(4097, 'w')));
        assertThat(client.hungUp).isTrue();
        assertThat(hub.picture()).isEmpty();
    }

    @Test
    void oneClientTooManyIsRefused() {
        IntStream.range(0, Hub.MAX_CLIENTS).forEach(i -> FakeClient.at(hub));
        var late = new FakeClient(hub, FakeClient.TRUSTED).say(Packet.of('v', 8));
        assertThat(late.received.stream().map(FakeClient::hex)).endsWith("00000004 00000065 00000008");
        assertThat(late.hungUp).isTrue();
    }

    private void resize(int columns, int rows) {
        hub.deviceBecame(new Device("baum", "Vario", "serial:/dev/ttyS0", new DisplaySize(columns, rows)));
    }

    private String shown(int width) {
        return hub.picture()
                .orElseThrow()
                .withCursor()
                .fittedTo(new DisplaySize(width, 1))
                .cells()
                .toUnicode();
    }

    private void assertShows(String text, int width) {
        assertThat(shown(width)).as(text).isEqualTo(Standard.cells(text, width));
    }
}
