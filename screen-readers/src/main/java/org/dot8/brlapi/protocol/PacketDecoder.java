package org.dot8.brlapi.protocol;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into packets, however it is split. */
final class PacketDecoder {
    private final ByteBuffer header = ByteBuffer.allocate(Packet.HEADER);
    private @Nullable ByteBuffer payload;

    /** Returns the next packet, or null once the input is used up. After a refusal the stream is of no more use. */
    @Nullable
    Packet next(ByteBuffer input) throws Refusal {
        if (payload == null) {
            if (!fill(header, input)) {
                return null;
            }
            int size = header.getInt(0);
            if (size < 0 || size > Packet.MAX_PAYLOAD) {
                throw new Refusal(Fault.INVALID_PACKET);
            }
            payload = ByteBuffer.allocate(size);
        }
        if (!fill(payload, input)) {
            return null;
        }
        var packet = new Packet(header.getInt(Integer.BYTES), payload.array());
        header.clear();
        payload = null;
        return packet;
    }

    private static boolean fill(ByteBuffer part, ByteBuffer input) {
        int count = Math.min(part.remaining(), input.remaining());
        part.put(input.slice(input.position(), count));
        input.position(input.position() + count);
        return !part.hasRemaining();
    }
}
