package org.dot8.brlapi.protocol;

import java.nio.ByteBuffer;

/** The protocol's error codes. */
enum Fault {
    NO_MEMORY(1),
    UNKNOWN_INSTRUCTION(4),
    ILLEGAL_INSTRUCTION(5),
    INVALID_PARAMETER(6),
    INVALID_PACKET(7),
    CONNECTION_REFUSED(8),
    NOT_SUPPORTED(9),
    PROTOCOL_VERSION(13),
    AUTHENTICATION(17),
    READ_ONLY(18);

    private final int code;

    Fault(int code) {
        this.code = code;
    }

    /** The answer to a request that expects one. */
    Packet error() {
        return Packet.of(Packet.ERROR, code);
    }

    /** The answer to any other packet. It ends most clients, so only a malformed packet may cause it. */
    Packet exception(Packet cause) {
        int quoted = Math.min(cause.payload().length, Packet.MAX_PAYLOAD - 2 * Integer.BYTES);
        ByteBuffer payload = ByteBuffer.allocate(2 * Integer.BYTES + quoted)
                .putInt(code)
                .putInt(cause.type())
                .put(cause.payload(), 0, quoted);
        return new Packet(Packet.EXCEPTION, payload.array());
    }
}
