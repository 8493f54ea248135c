package org.dot8.brlapi.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.dot8.brlapi.protocol.KeyCodes.Code;
import org.dot8.tables.BrailleTable;
import org.jspecify.annotations.Nullable;

/** What each parameter holds, and what setting it does. */
final class ParameterValues {
    private static final int ROW = 256;
    private static final int ROWS = (Character.MAX_CODE_POINT + 1) / ROW;
    private static final byte[] NOTHING = {};

    private final Hub hub;

    /** Clients share these. They concern a screen reader's own text, so the server only keeps them. */
    private final Map<Parameter, byte[]> kept = new EnumMap<>(Map.of(
            Parameter.COMPUTER_BRAILLE_CELL_SIZE, octet(8),
            Parameter.LITERARY_BRAILLE, flag(false),
            Parameter.SKIP_IDENTICAL_LINES, flag(false),
            Parameter.AUDIBLE_ALERTS, flag(true)));

    /** By user, since xbrlapi mirrors whatever is copied, passwords too. */
    private final Map<String, byte[]> clipboards = new HashMap<>();

    private @Nullable BrailleTable surveyed;
    private byte[] rowsMask = NOTHING;

    ParameterValues(Hub hub) {
        this.hub = hub;
    }

    byte[] get(Parameter parameter, long subparameter, Client client) {
        Device device = hub.device();
        CursorStyle cursor = hub.cursorStyle();
        return switch (parameter) {
            case SERVER_VERSION -> Packet.words(Connection.VERSION);
            case CLIENT_PRIORITY -> Packet.words(client.priority());
            case RETAIN_DOTS -> flag(client.retainsDots);
            case RENDERED_CELLS ->
                client.tty()
                        .flatMap(tty -> hub.rendering(tty)
                                .map(shown -> shown.withCursor(cursor.dots()).fittedTo(tty.canvas.size())))
                        .map(frame -> frame.cells().toByteArray())
                        .orElse(NOTHING);
            case DRIVER_NAME -> text(device.driverName());
            case DRIVER_CODE -> text(device.driver());
            case DEVICE_MODEL -> text(device.model());
            case DEVICE_IDENTIFIER -> text(device.address());
            case DEVICE_ONLINE -> flag(device.isOnline());
            case DEVICE_SPEED -> Packet.words(0);
            case DEVICE_CELL_SIZE -> octet(8);
            case DISPLAY_SIZE ->
                Packet.words(device.size().columns(), device.size().rows());
            case CURSOR_DOTS -> octet(cursor.dots());
            case CURSOR_BLINK_PERIOD -> Packet.words(cursor.periodMillis());
            case CURSOR_BLINK_PERCENTAGE -> octet(cursor.percentUp());
            case BOUND_COMMAND_KEYCODES -> commands();
            case COMMAND_KEYCODE_NAME ->
                text(Code.of(subparameter).map(Code::name).orElse(""));
            case COMMAND_KEYCODE_SUMMARY ->
                text(Code.of(subparameter).map(code -> code.summary).orElse(""));
            case COMPUTER_BRAILLE_ROWS_MASK -> rowsMask();
            case COMPUTER_BRAILLE_ROW_CELLS -> rowCells(subparameter);
            case COMPUTER_BRAILLE_TABLE -> text(hub.table().name());
            case LITERARY_BRAILLE_TABLE ->
                text(hub.code() instanceof BrailleTable ? "none" : hub.code().name());
            case CLIPBOARD_CONTENT -> clipboards.getOrDefault(client.user(), NOTHING);
            case MESSAGE_LOCALE -> text(Locale.getDefault().getLanguage());
            default -> kept.getOrDefault(parameter, NOTHING);
        };
    }

    /** Takes a value of the right length for a parameter that is writable. */
    void set(Parameter parameter, byte[] value, Client client) throws Refusal {
        int number = value.length == Integer.BYTES
                ? ByteBuffer.wrap(value).getInt()
                : value.length == 0 ? 0 : value[0] & 0xFF;
        CursorStyle old = hub.cursorStyle();
        switch (parameter) {
            case CLIENT_PRIORITY -> client.setPriority(number);
            case RETAIN_DOTS -> client.retainsDots = number != 0;
            case CLIPBOARD_CONTENT -> clipboards.put(client.user(), value);
            case CURSOR_DOTS -> hub.restyle(new CursorStyle(number, old.blinks(), old.periodMillis(), old.percentUp()));
            case CURSOR_BLINK_PERIOD -> {
                check(number >= CursorStyle.SHORTEST_PERIOD && number <= CursorStyle.LONGEST_PERIOD);
                hub.restyle(new CursorStyle(old.dots(), old.blinks(), number, old.percentUp()));
            }
            case CURSOR_BLINK_PERCENTAGE -> {
                check(number <= 100);
                hub.restyle(new CursorStyle(old.dots(), old.blinks(), old.periodMillis(), number));
            }
            default -> {
                check(parameter != Parameter.COMPUTER_BRAILLE_CELL_SIZE || number == 6 || number == 8);
                kept.put(parameter, value);
            }
        }
    }

    void forgetClipboardOf(String user) {
        clipboards.remove(user);
    }

    private static byte[] commands() {
        ByteBuffer keys = ByteBuffer.allocate(Long.BYTES * Code.values().length);
        for (Code code : Code.values()) {
            keys.putLong(code.key);
        }
        return keys.array();
    }

    /** Takes a million look-ups, so it is done once for a table. */
    private byte[] rowsMask() {
        BrailleTable table = hub.table();
        if (!table.equals(surveyed)) {
            var rows = new BitSet();
            IntStream.range(0, ROWS * ROW).filter(table::knows).forEach(codePoint -> rows.set(codePoint / ROW));
            rowsMask = rows.toByteArray();
            surveyed = table;
        }
        return rowsMask;
    }

    /** Returns the cells of 256 code points, then a bit for each that the table knows. */
    private byte[] rowCells(long row) {
        byte[] cells = new byte[ROW + ROW / Byte.SIZE];
        boolean any = false;
        for (int i = 0; i < ROW && row >= 0 && row < ROWS; i++) {
            int codePoint = (int) row * ROW + i;
            if (hub.table().knows(codePoint)) {
                cells[i] = (byte) hub.table().cellOf(codePoint);
                cells[ROW + i / Byte.SIZE] |= (byte) (1 << (i % Byte.SIZE));
                any = true;
            }
        }
        return any ? cells : NOTHING;
    }

    private static void check(boolean valid) throws Refusal {
        Refusal.unless(valid, Fault.INVALID_PARAMETER);
    }

    private static byte[] text(String text) {
        return text.getBytes(UTF_8);
    }

    private static byte[] flag(boolean flag) {
        return octet(flag ? 1 : 0);
    }

    private static byte[] octet(int value) {
        return new byte[] {(byte) value};
    }
}
