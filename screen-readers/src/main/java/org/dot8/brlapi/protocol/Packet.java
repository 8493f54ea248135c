package org.dot8.brlapi.protocol;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** One message in either direction. On the wire it is the payload's size, the type and the payload, big-endian. */
@SuppressWarnings("ArrayRecordComponent")
public record Packet(int type, byte[] payload) {
    static final int HEADER = 8;
    static final int MAX_PAYLOAD = 4096;

    static final int VERSION = 'v';
    static final int AUTH = 'a';
    static final int DRIVER_NAME = 'n';
    static final int MODEL = 'd';
    static final int DISPLAY_SIZE = 's';
    static final int ENTER_TTY = 't';
    static final int LEAVE_TTY = 'L';
    static final int SET_FOCUS = 'F';
    static final int WRITE = 'w';
    static final int IGNORE_KEYS = 'm';
    static final int ACCEPT_KEYS = 'u';
    static final int ENTER_RAW = '*';
    static final int LEAVE_RAW = '#';
    static final int RAW_DATA = 'p';
    static final int SUSPEND = 'S';
    static final int RESUME = 'R';
    static final int SYNCHRONIZE = 'Z';
    static final int ERROR = 'e';
    static final int EXCEPTION = 'E';
    static final int KEY = 'k';
    static final int PARAMETER_REQUEST = 'P' << 8 | 'R';
    static final int PARAMETER_VALUE = 'P' << 8 | 'V';
    static final int PARAMETER_UPDATE = 'P' << 8 | 'U';

    /** The flags, the number and the subparameter, with which the three kinds of parameter packet begin. */
    static final int PARAMETER_HEAD = 16;

    static final Packet ACK = new Packet('A', new byte[0]);

    static Packet of(int type, int... words) {
        return new Packet(type, words(words));
    }

    static byte[] words(int... words) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * words.length);
        bytes.asIntBuffer().put(words);
        return bytes.array();
    }

    public ByteBuffer encode() {
        return ByteBuffer.allocate(size())
                .putInt(payload.length)
                .putInt(type)
                .put(payload)
                .flip();
    }

    public int size() {
        return HEADER + payload.length;
    }

    public boolean isUpdate() {
        return type == PARAMETER_UPDATE;
    }

    /** Tells whether this packet makes an unsent one needless: both are updates of the same parameter. */
    public boolean replaces(Packet older) {
        return isUpdate()
                && older.isUpdate()
                && Arrays.equals(payload, 0, PARAMETER_HEAD, older.payload, 0, PARAMETER_HEAD);
    }
}
