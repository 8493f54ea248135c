package org.dot8.core.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import org.dot8.messages.Dot8Exception;

/** The slave's side of one message from a dot8 master. Its last reply stands until the master has heard it. */
final class SealedTransfer {
    private final int transfer;
    private final Assembly message;
    private int position;
    private int blocks;
    private boolean open = true;
    private byte[] lastReply;

    SealedTransfer(int transfer, Link.Handler handler) {
        this.transfer = transfer;
        message = new Assembly(handler);
        lastReply = reply(Signal.ACK);
    }

    boolean owns(Seal seal) {
        return seal.transfer() == transfer;
    }

    boolean isOpen() {
        return open;
    }

    byte[] lastReply() {
        return lastReply;
    }

    byte[] onDamagedBlock() {
        lastReply = reply(Signal.NAK);
        return lastReply;
    }

    byte[] onBlock(Block block, Seal seal) {
        if (open && seal.position() != Seal.NOWHERE) {
            lastReply = seal.position() == position ? accept(block, seal.body()) : reply(Signal.acknowledging(blocks));
        }
        return lastReply;
    }

    private byte[] accept(Block block, byte[] piece) {
        try {
            message.add(block, piece);
        } catch (IOException refusal) {
            open = false;
            return new Seal(transfer, position, shortened(Dot8Exception.describe(refusal))).asPrefixOf(Signal.EOT);
        }
        open = !block.isLast();
        position += piece.length + (block.isLast() ? 1 : 0);
        return reply(Signal.acknowledging(++blocks));
    }

    private byte[] reply(Signal signal) {
        return new Seal(transfer, position).asPrefixOf(signal);
    }

    /** The encoder stops at the last whole character that fits. */
    private static byte[] shortened(String reason) {
        var octets = ByteBuffer.allocate(Seal.LONGEST_REASON);
        UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE).encode(CharBuffer.wrap(reason), octets, true);
        return Arrays.copyOf(octets.array(), octets.position());
    }
}
