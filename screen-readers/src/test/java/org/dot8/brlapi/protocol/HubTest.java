package org.dot8.brlapi.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.keys.Command;
import org.dot8.core.keys.Command.Keystroke;
import org.dot8.core.keys.Command.Modifier;
import org.dot8.core.keys.Command.Move;
import org.dot8.core.keys.Command.Press;
import org.dot8.core.keys.Command.Symbol;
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
    void orcaAloneIsMadeToReconnectToAWiderDisplayAndKeepsItsKeys() {
        FakeClient other = FakeClient.at(hub, 3);
        FakeClient orca = FakeClient.at(hub)
                .say(Packet.of('m', 0, 0, -1, -1))
                .say(Packet.of('u', 0, 0x2000_000B, 0, 0x2000_0020))
                .write("стол");
        assertShows("стол", 40);
        resize(20, 1);
        assertThat(orca.hungUp).isFalse();
        resize(80, 1);
        assertThat(List.of(orca.hungUp, other.hungUp)).containsExactly(true, false);

        orca.connection.end();
        other.connection.end();
        assertShows("стол", 40);
        FakeClient.at(hub);
        assertThat(hub.press(Move.PAN_LEFT)).isTrue();
        assertThat(hub.press(Keystroke.of(new Symbol('a')))).isFalse();
    }

    @Test
    void routingCountsCellsOverAllRows() {
        resize(20, 3);
        FakeClient client = FakeClient.at(hub).write(new byte[0], "UTF-8", 60, 0);
        hub.press(new Command.Route(45));
        assertThat(client.keys()).containsExactly(ROUTE + 45);
    }

    @Test
    void keysArriveAsKeysyms() {
        FakeClient client = FakeClient.at(hub);
        Stream.of(Press.values()).forEach(key -> hub.press(Keystroke.of(key)));
        assertThat(client.keys().stream().map(Long::toHexString).collect(joining(" ")))
                .isEqualTo("ff08 ff0d ff09 ff1b ff51 ff53 ff52 ff54 ffff ff63 ff50 ff57 ff55 ff56"
                        + " ffbe ffbf ffc0 ffc1 ffc2 ffc3 ffc4 ffc5 ffc6 ffc7 ffc8 ffc9");
        hub.press(Keystroke.of(new Symbol('Ё'), Modifier.SHIFT));
        hub.press(Keystroke.of(new Symbol('C'), Modifier.SHIFT, Modifier.SUPER));
        hub.press(Command.Review.CONTRACTION_ON);
        assertThat(client.keys()).containsExactly(0x1_0100_0401L, 0x21_0000_0063L, 0x100_2000_0022L);
    }

    @Test
    void xbrlapiGetsModifiersInTheWaysThatItTakes() {
        FakeClient client = FakeClient.at(hub)
                .say(Packet.of('m', 0, 0, -1, -1))
                .say(Packet.of('u', 0, 0, -1, 0x1FFF_FFFF, 0, 0x2000_004D, 0, 0x2000_0050))
                .say(Packet.of('m', 0x0C, 0, 0x0C, -1));
        hub.press(Keystroke.of(new Symbol('t'), Modifier.CONTROL, Modifier.ALT));
        hub.press(Keystroke.of(new Symbol('l'), Modifier.SUPER));
        assertThat(client.keys()).containsExactly(0x2000_004FL, 0x2000_0050L, 0x74L, 0x40_0000_006CL);
        assertThat(hub.press(Keystroke.of(Press.F2, Modifier.CONTROL, Modifier.ALT)))
                .isFalse();
    }

    @Test
    void theClipboardIsOneUsersAndGoesWithTheirLastClient() {
        FakeClient copier = FakeClient.at(hub);
        FakeClient sibling = FakeClient.at(hub);
        FakeClient stranger = FakeClient.at(hub).say(Packet.of(0x5052, 0x201, 19, 0, 0));
        stranger.user = "boris";
        stranger.received.clear();
        copier.say(Packet.of(0x5056, 1, 19, 0, 0, 0x70617373)).connection.end();
        assertThat(stranger.received).isEmpty();
        assertThat(clipboardOf(stranger)).isEmpty();
        assertThat(clipboardOf(sibling)).isEqualTo("pass");
        sibling.connection.end();
        assertThat(clipboardOf(FakeClient.at(hub))).isEmpty();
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

    private static String clipboardOf(FakeClient client) {
        byte[] answer =
                client.say(Packet.of(0x5052, 0x101, 19, 0, 0)).received.remove().payload();
        return new String(answer, 16, answer.length - 16, UTF_8);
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
