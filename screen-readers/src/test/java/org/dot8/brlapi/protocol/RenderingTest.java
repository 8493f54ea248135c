package org.dot8.brlapi.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.dot8.core.display.DisplaySize;
import org.dot8.core.keys.Command;
import org.dot8.tables.BrailleCode;
import org.dot8.tables.BrailleTable;
import org.dot8.tables.Cells;
import org.dot8.tables.Translation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a client's bytes to cells, and from routing keys back to its positions. */
class RenderingTest {
    private static final long ROUTE = 0x20010000;

    /** Knows a few lines, as UEB and the Russian literary code write them, and fails at any other. */
    private static final class Phrases implements BrailleCode {
        private final Map<String, Translation> known = Map.of(
                "the 5", translation("2346 0 3456 15", 0, 3, 4, 4, 5),
                "а, б", translation("1 2 12", 0, 1, 3, 4),
                "а,", translation("1 2", 0, 1, 2));

        private static Translation translation(String dots, int... offsets) {
            return Translation.of(Cells.fromDots(dots), offsets, List.of());
        }

        @Override
        public String name() {
            return "phrases";
        }

        @Override
        public boolean eightDot() {
            return false;
        }

        @Override
        public Translation translate(CharSequence text) {
            if (!known.containsKey(text.toString())) {
                throw new UncheckedIOException(new IOException("away"));
            }
            return known.get(text.toString());
        }

        @Override
        public String translateBack(Cells cells) {
            throw new UnsupportedOperationException();
        }
    }

    private final Hub hub = new Hub(BrailleTable.standard());
    private final FakeClient client = FakeClient.at(hub);

    @ParameterizedTest
    @CsvSource({
        "и\u0306од, 12346 0 135 145, 2, 2",
        "Е\u0308ж, 167 0 245, 2, 2",
        "2πr, 23 678 1234 12358, 3, 2",
        "17₈я, 2 2356 456 236 1246, 4, 3"
    })
    void eightDotsKeepTheTextsPositions(String text, String dots, int cell, int position) {
        client.write(text);
        assertThat(shown()).isEqualTo(dots);
        hub.press(new Command.Route(cell));
        assertThat(client.keys()).containsExactly(ROUTE + position);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            the 5 | 2 | 234678 0 3456 15
            the 5 | 5 | 2346 0 345678 15
            the 5 | 6 | 2346 0 3456 15 78
            а, б  | 4 | 1 2 1278
            а,    | 4 | 1 2 0 78
            Я 5   | 0 | 12467 0 26
            ⠿⣿    | 0 | 123456 12345678
            """)
    void theCursorFollowsItsCharacterInSixDots(String text, int cursor, String dots) {
        hub.use(new Phrases(), BrailleTable.standard());
        client.write(text.getBytes(UTF_8), "UTF-8", 40, cursor);
        assertThat(shown()).isEqualTo(dots);
    }

    @Test
    void masksAndSelectionsCoverWholeContractions() {
        hub.use(new Phrases(), BrailleTable.standard());
        ByteBuffer write = ByteBuffer.allocate(26)
                .put(Packet.words(0x16, 1, 5, 5))
                .put("the 5".getBytes(UTF_8))
                .put(new byte[] {0, 0, 0x40, 0, (byte) 0x80});
        client.say(new Packet('w', write.array()));
        assertThat(shown()).isEqualTo("23467 0 34568 158");
        hub.press(new Command.SelectStart(0));
        hub.press(new Command.SelectEnd(0));
        hub.press(new Command.Route(39));
        assertThat(client.keys()).containsExactly(0x20020000L, 0x20050002L, ROUTE + 39);
    }

    @Test
    void theOldLineStaysUntilItsSuccessorIsTranslatedAndALateOneIsDropped() {
        client.write("я");
        assertThat(shown()).isEqualTo("1246");
        hub.use(new Phrases(), BrailleTable.standard());
        client.write("the 5");
        Runnable late = hub.nextDraft().orElseThrow().translate();
        assertThat(shown()).isEqualTo("1246");

        hub.use(BrailleTable.standard(), BrailleTable.standard());
        String inEightDots = shown();
        late.run();
        assertThat(shown()).isEqualTo(inEightDots).isEqualTo("23458 1258 158 0 26");
    }

    @Test
    void aRowThatGrowsPushesNothingIntoTheNext() {
        hub.deviceBecame(new Device("canute", "360", "usb", new DisplaySize(3, 2)));
        client.say(Packet.of('s')).write("πабвгд".getBytes(UTF_8), "UTF-8", 6, 0);
        assertThat(shown()).isEqualTo("678 1234 1 12 2456 1245 145");
        hub.press(Command.Move.PAN_RIGHT);
        assertThat(shown()).isEqualTo("12");
        hub.press(new Command.Route(0));
        assertThat(client.keys()).containsExactly(ROUTE + 2);
    }

    /** The bytes are iconv's. */
    @ParameterizedTest
    @CsvSource({
        "UTF-8, 636166e9, 148 18 1248 12345678",
        "UTF-8, d0b0d0, 1 12345678",
        "UTF-8//TRANSLIT, d0b0, 1",
        "WCHAR_T, 30040000, 1",
        "UCS-2, 3004, 1",
        "CP1125, a0f5, 1 345",
        "KOI8-T, c1b3, 1 167",
        "PT154, e0b8, 1 16",
        "RK1048, e0bc, 1 345",
        "NO-SUCH, 61e0, 18 12345678"
    })
    void noTextEndsTheConnection(String charset, String bytes, String dots) {
        client.write(HexFormat.of().parseHex(bytes), charset, 40, 0);
        assertThat(client.received).isEmpty();
        assertThat(shown()).isEqualTo(dots);
    }

    private String shown() {
        hub.nextDraft().ifPresent(draft -> draft.translate().run());
        return hub.picture().orElseThrow().withCursor().cells().toDots().replaceFirst("( 0)+$", "");
    }
}
