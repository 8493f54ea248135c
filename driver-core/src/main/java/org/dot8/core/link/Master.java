package org.dot8.core.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Optional;
import org.dot8.core.link.Frame.Supervision;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/**
 * The master station for one message. It does no I/O: each step returns the octets to send, often none. It follows the
 * bare standard until the slave shows a seal, and from then on believes nothing that has none.
 */
final class Master {
    private static final Messages MESSAGES = Messages.of(Master.class);
    private static final byte[] NOTHING = {};
    private static final int LONGEST_BLOCK = 1024;
    private static final int SHORTEST_BLOCK = 32;

    private enum Phase {
        SELECTING(5),
        SENDING(12),
        /** The block with ETX is out. It holds no payload, so that the time of doubt is as short as can be. */
        CLOSING(30);

        final int tries;

        Phase(int tries) {
            this.tries = tries;
        }
    }

    private final FrameReader reader = new FrameReader();
    private final int transfer;
    private final Seal selection;
    private final byte[] payload;
    private final Timing timing;
    private Phase phase = Phase.SELECTING;
    private boolean sealed;
    private int blocks;
    private int acknowledged;
    private int blockSize = LONGEST_BLOCK;
    private int failures;
    private boolean enquiring;
    private long deadline;
    private long latestDeadline;

    /** The transfer number tells this message from all that the slave may have seen before. */
    Master(int transfer, byte[] payload, Timing timing) {
        this.transfer = transfer;
        this.selection = new Seal(transfer, Seal.NOWHERE);
        this.payload = payload;
        this.timing = timing;
    }

    byte[] start() {
        return enquire();
    }

    /** Takes what has arrived, which is nothing when only time has passed. */
    byte[] advance(byte[] received) throws Dot8Exception {
        var output = new ByteArrayOutputStream();
        for (Frame frame : reader.read(received)) {
            if (frame instanceof Supervision reply && !isDelivered()) {
                output.writeBytes(onReply(reply));
            }
        }
        if (received.length > 0) {
            // A long reply is not interrupted, but endless noise gains no more time than the longest reply.
            deadline = Math.max(deadline, Math.min(timing.now() + timing.pause(), latestDeadline));
        }
        if (!isDelivered() && timeLeft() <= 0) {
            countFailure("cause.silence");
            output.writeBytes(enquire());
        }
        return output.toByteArray();
    }

    /** Notes that a write has returned, which on some transports takes as long as the line does. */
    void written() {
        deadline = Math.max(deadline, timing.now() + timing.reply());
    }

    long timeLeft() {
        return deadline - timing.now();
    }

    /** The slave counts ETX as one more position. */
    boolean isDelivered() {
        return acknowledged > payload.length;
    }

    /** Once the last block is out, the job is the far computer's to cancel. */
    boolean canCancel() {
        return phase != Phase.CLOSING;
    }

    /** Returns the EOT that ends the transmission, whatever its outcome. */
    byte[] termination() {
        return sealed ? new Seal(transfer, acknowledged).asPrefixOf(Signal.EOT) : Signal.EOT.alone();
    }

    /** Returns what it means for the job if the transfer ends now, for a cause that is worded for the user. */
    Dot8Exception failure(String cause) {
        return MESSAGES.failure(phase == Phase.CLOSING ? "unknown" : "broken.off", cause);
    }

    private byte[] onReply(Supervision reply) throws Dot8Exception {
        Optional<Seal> seal = Seal.of(reply).filter(found -> found.transfer() == transfer);
        if (seal.isPresent()) {
            return onSealedReply(reply.signal(), seal.get());
        }
        return sealed || !reply.prefix().isEmpty() ? NOTHING : onBareReply(reply.signal());
    }

    private byte[] onSealedReply(Signal signal, Seal seal) throws Dot8Exception {
        if (signal == Signal.EOT) {
            throw seal.position() == Seal.NOWHERE
                    ? failure(MESSAGES.get("cause.restart"))
                    : MESSAGES.failure("refused", new String(seal.body(), UTF_8));
        }
        if (signal == Signal.ENQ) {
            // A line that echoes has brought back our own enquiry.
            return NOTHING;
        }
        if (!sealed || seal.position() > acknowledged) {
            sealed = true;
            return proceedFrom(seal.position());
        }
        return seal.position() == acknowledged ? repeatIfAsked(signal) : NOTHING;
    }

    private byte[] onBareReply(Signal signal) throws Dot8Exception {
        if (phase == Phase.SELECTING) {
            return signal == Signal.ACK ? proceedFrom(0) : NOTHING;
        }
        if (signal == Signal.EOT) {
            throw MESSAGES.failure("refused.bare");
        }
        if (signal == Signal.acknowledging(blocks + 1)) {
            blocks++;
            return proceedFrom(phase == Phase.CLOSING ? acknowledged + 1 : endOfBlock());
        }
        return signal == Signal.NAK || signal == Signal.acknowledging(blocks) ? repeatIfAsked(signal) : NOTHING;
    }

    private byte[] proceedFrom(int position) {
        acknowledged = position;
        failures = 0;
        blockSize = Math.min(LONGEST_BLOCK, blockSize + blockSize / 4);
        return isDelivered() ? NOTHING : sendBlock();
    }

    /** An acknowledgement that nobody asked for again is a late copy; to answer it would double every later block. */
    private byte[] repeatIfAsked(Signal signal) throws Dot8Exception {
        if (!enquiring) {
            if (signal != Signal.NAK) {
                return NOTHING;
            }
            countFailure("cause.noise");
        }
        if (sealed) {
            blockSize = Math.max(SHORTEST_BLOCK, blockSize / 2);
        }
        return sendBlock();
    }

    private byte[] sendBlock() {
        boolean last = acknowledged == payload.length;
        phase = last ? Phase.CLOSING : Phase.SENDING;
        enquiring = false;
        // The heading repeats the selection, so a dot8 slave that heard it damaged still takes no block without a seal.
        byte[] heading = acknowledged == 0 ? selection.asHeading() : NOTHING;
        byte[] piece = Arrays.copyOfRange(payload, acknowledged, endOfBlock());
        byte[] text = sealed ? new Seal(transfer, acknowledged, piece).asText(last) : piece;
        return send(TransparentText.block(heading, text, last));
    }

    private int endOfBlock() {
        return Math.min(payload.length, acknowledged + blockSize);
    }

    /** Selects the slave, or asks it to repeat its reply (ECMA-16, 3.3.3.2, R3). */
    private byte[] enquire() {
        reader.pause();
        enquiring = true;
        return send((sealed ? new Seal(transfer, acknowledged) : selection).asPrefixOf(Signal.ENQ));
    }

    private byte[] send(byte[] frame) {
        deadline = timing.now() + timing.toCarry(frame.length) + timing.reply();
        latestDeadline = deadline + timing.toCarry(Seal.LONGEST_PREFIX);
        return frame;
    }

    /** Gives up after too many tries without progress (R4). */
    private void countFailure(String causeKey) throws Dot8Exception {
        if (++failures >= phase.tries) {
            throw phase == Phase.SELECTING ? MESSAGES.failure("no.answer") : failure(MESSAGES.get(causeKey));
        }
    }
}
