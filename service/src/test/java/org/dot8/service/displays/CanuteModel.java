package org.dot8.service.displays;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.dot8.testing.Eventually;

/** A Canute 360. It speaks only when asked, and after each row its motors run until they have been asked about once. */
public final class CanuteModel extends ModelDisplay {
    public static final int COLUMNS = 40;
    public static final int ROWS = 9;

    public static final int HELP = 1;
    public static final int SQUARE = 1 << 10;
    public static final int BACK = 1 << 11;
    public static final int MENU = 1 << 12;
    public static final int FORWARD = 1 << 13;

    private final Queue<Integer> keyStates = new ConcurrentLinkedQueue<>();
    private final List<Integer> rowsSet = new ArrayList<>();
    private int asksOfARow = 1;
    private int asksUntilRest;
    private int rowsSentInMotion;
    private int pollsAtRest;

    public CanuteModel() {
        super(COLUMNS * ROWS, "", "");
        on("7e ((?:(?!7e).. )+)7e ", match -> {
            byte[] frame = bytes(match.group(1).replace("7d 5e", "7e").replace("7d 5d", "7d"));
            // Over a payload and its own checksum, the register of this CRC always ends the same.
            if (crc(frame) == 0xF0B8) {
                obey(Arrays.copyOf(frame, frame.length - 2));
            }
        });
    }

    /** Returns the key beside a row, counted from 0. */
    public static int beside(int row) {
        return 2 << row;
    }

    /** Has the motors run until they have been asked about so many times. */
    synchronized void slowDown(int asks) {
        asksOfARow = asks;
    }

    public void press(int keys) {
        keyStates.addAll(List.of(keys, 0));
    }

    @Override
    public void panRight() {
        press(FORWARD);
    }

    /** Waits until the host only asks for keys, and returns the rows that it has set since the last call. */
    public List<Integer> awaitRest() {
        synchronized (this) {
            pollsAtRest = 0;
        }
        Eventually.holds(() -> assertThat(pollsAtRest()).isGreaterThan(2));
        synchronized (this) {
            List<Integer> rows = List.copyOf(rowsSet);
            rowsSet.clear();
            return rows;
        }
    }

    /** Returns how many rows came while the motors ran. On the device each of them blocks the keys. */
    synchronized int rowsSentInMotion() {
        return rowsSentInMotion;
    }

    private synchronized int pollsAtRest() {
        return pollsAtRest;
    }

    private void obey(byte[] request) {
        int command = request[0];
        pollsAtRest = command == 0x0A && asksUntilRest == 0 ? pollsAtRest + 1 : 0;
        int value =
                switch (command) {
                    case 0x00 -> COLUMNS;
                    case 0x01 -> ROWS;
                    case 0x03 -> 1;
                    case 0x06 -> setRow(request[1], Arrays.copyOfRange(request, 2, request.length));
                    case 0x07 -> reset();
                    case 0x0A -> keyStates.isEmpty() ? 0 : keyStates.remove();
                    case 0x0B -> ('1' << 8) | 'v';
                    case 0x0D -> Math.min(1, asksUntilRest);
                    default -> throw new AssertionError("Not a command for a screen reader: " + command);
                };
        asksUntilRest -= command == 0x0D && asksUntilRest > 0 ? 1 : 0;
        byte[] answer = {(byte) command, (byte) value, (byte) (value >> 8)};
        int check = ~crc(answer);
        String content = HEX.formatHex(answer) + " " + HEX.formatHex(new byte[] {(byte) check, (byte) (check >> 8)});
        send("7e " + content.replace("7d", "7d 5d").replace("7e", "7d 5e") + " 7e");
    }

    private int setRow(int row, byte[] cells) {
        boolean sixDots = HEX.formatHex(cells).matches("([0-3]. ?)*");
        if (row < 0 || row >= ROWS || cells.length != COLUMNS || !sixDots) {
            return 1;
        }
        rowsSentInMotion += Math.min(1, asksUntilRest);
        asksUntilRest = asksOfARow;
        rowsSet.add(row);
        raise(row * COLUMNS, cells);
        return 0;
    }

    private int reset() {
        asksUntilRest = asksOfARow;
        raise(0, new byte[COLUMNS * ROWS]);
        return 0;
    }

    /** Returns the register of CRC-16/X-25, not yet inverted. */
    private static int crc(byte[] data) {
        int crc = 0xFFFF;
        for (byte next : data) {
            int low = (crc ^ next) & 0xFF;
            low = (low ^ (low << 4)) & 0xFF;
            crc = (crc >> 8) ^ (low << 8) ^ (low << 3) ^ (low >> 4);
        }
        return crc;
    }
}
