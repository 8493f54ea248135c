package org.dot8.text;

import java.nio.ByteBuffer;

/** The evidence on a disputed byte: the text around it, with each long stretch of ASCII cut down to its two ends. */
final class Sample {
    private static final int MOST_BYTES = 4096;
    /** How far a byte's influence reaches in {@link Plausibility}. */
    private static final int REACH = 2;

    private final byte[] bytes = new byte[MOST_BYTES];
    private final int disputedByte;
    private int length;

    /** The disputed byte is the buffer's next. */
    Sample(ByteBuffer window) {
        disputedByte = window.get(window.position()) & 0xFF;
        int asciiRun = 0;
        for (int i = Math.max(0, window.position() - ByteWindow.CONTEXT); i < window.limit() && !isFull(); i++) {
            byte next = window.get(i);
            asciiRun = next < 0 ? 0 : asciiRun + 1;
            if (asciiRun > 2 * REACH) {
                System.arraycopy(bytes, length - REACH + 1, bytes, length - REACH, REACH - 1);
                length--;
            }
            bytes[length++] = next;
        }
    }

    boolean isFull() {
        return length == MOST_BYTES;
    }

    int disputedByte() {
        return disputedByte;
    }

    int length() {
        return length;
    }

    int byteAt(int index) {
        return bytes[index] & 0xFF;
    }
}
