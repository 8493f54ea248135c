package org.dot8.core.link;

import java.io.IOException;
import org.dot8.core.link.Frame.Supervision;
import org.jspecify.annotations.Nullable;

/** The slave's side of the procedure as the standards give it, for other equipment. */
final class StandardTransfer {
    private final Assembly message;
    /** Null in the neutral state. */
    private @Nullable Signal lastReply;

    private long blocks;
    private boolean parity;

    StandardTransfer(Link.Handler handler) {
        message = new Assembly(handler);
    }

    void returnToNeutral() {
        message.discard();
        lastReply = null;
        blocks = 0;
    }

    byte[] answer(Frame frame) {
        Signal reply = frame instanceof Block block ? onBlock(block) : onSignal(((Supervision) frame).signal());
        if (reply == null) {
            return new byte[0];
        }
        return parity ? reply.withEvenParity() : reply.alone();
    }

    private @Nullable Signal onSignal(Signal signal) {
        if (signal == Signal.EOT) {
            returnToNeutral();
        } else if (signal == Signal.ENQ && lastReply == null) {
            lastReply = Signal.ACK;
        }
        return signal == Signal.ENQ ? lastReply : null;
    }

    private @Nullable Signal onBlock(Block block) {
        if (blocks == 0 && block.isAfterNoise()) {
            // The ENQ was most likely part of the same noise, and a block check character is too weak to tell.
            returnToNeutral();
        }
        if (lastReply == null && !block.isIntact()) {
            return null;
        }
        parity = block.hasParity();
        if (lastReply == null) {
            return Signal.EOT;
        }
        if (!block.isIntact()) {
            lastReply = Signal.NAK;
            return lastReply;
        }
        return accept(block);
    }

    private Signal accept(Block block) {
        try {
            message.add(block, block.text());
        } catch (IOException refusal) {
            returnToNeutral();
            return Signal.EOT;
        }
        lastReply = Signal.acknowledging(++blocks);
        return lastReply;
    }
}
