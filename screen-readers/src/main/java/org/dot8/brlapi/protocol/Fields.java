package org.dot8.brlapi.protocol;

import java.nio.ByteBuffer;

/** Reads a payload field by field, and refuses one that is too short or too long. */
final class Fields {
    private final ByteBuffer bytes;

    Fields(byte[] payload) {
        bytes = ByteBuffer.wrap(payload);
    }

    int int32() throws Refusal {
        return holding(Integer.BYTES).getInt();
    }

    long int64() throws Refusal {
        return holding(Long.BYTES).getLong();
    }

    byte[] bytes(int count) throws Refusal {
        holding(count);
        byte[] field = new byte[count];
        bytes.get(field);
        return field;
    }

    /** Reads a length byte, and that many bytes. */
    byte[] name() throws Refusal {
        return bytes(holding(1).get() & 0xFF);
    }

    byte[] rest() throws Refusal {
        return bytes(bytes.remaining());
    }

    boolean hasMore() {
        return bytes.hasRemaining();
    }

    void end() throws Refusal {
        Refusal.unless(!hasMore(), Fault.INVALID_PACKET);
    }

    private ByteBuffer holding(int count) throws Refusal {
        Refusal.unless(count >= 0 && count <= bytes.remaining(), Fault.INVALID_PACKET);
        return bytes;
    }
}
