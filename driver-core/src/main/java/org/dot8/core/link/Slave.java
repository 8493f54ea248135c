package org.dot8.core.link;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dot8.core.link.Frame.Supervision;
import org.jspecify.annotations.Nullable;

/**
 * The slave station. It does no I/O and needs no timer: recovery is the master's duty (ECMA-16, 3.3.3), so a silence
 * need only be noticed when it ends.
 */
final class Slave {
    private static final byte[] NOTHING = {};

    private final FrameReader reader = new FrameReader();
    private final Link.Handler handler;
    private final Timing timing;
    private final StandardTransfer standard;
    private @Nullable SealedTransfer sealed;
    /** While a dot8 master holds the line, whatever has no seal is the wreck of a frame that had one. */
    private boolean sealedOnly;

    private long lastActive;

    Slave(Link.Handler handler, Timing timing) {
        this.handler = handler;
        this.timing = timing;
        standard = new StandardTransfer(handler);
        lastActive = timing.now();
    }

    /** Takes what has arrived and returns the replies. Complete messages go to the handler first. */
    byte[] advance(byte[] received) {
        List<Frame> frames = new ArrayList<>(endSilence());
        frames.addAll(reader.read(received));
        var replies = new ByteArrayOutputStream();
        byte[] previous = NOTHING;
        for (Frame frame : frames) {
            byte[] reply = answer(frame);
            // Enquiries pile up while the handler runs, and one answer serves them all.
            if (frame instanceof Block || !Arrays.equals(reply, previous)) {
                replies.writeBytes(reply);
            }
            previous = reply;
        }
        lastActive = timing.now();
        return replies.toByteArray();
    }

    private List<Frame> endSilence() {
        long silence = timing.now() - lastActive;
        if (silence > timing.absence()) {
            standard.returnToNeutral();
        }
        if (silence <= timing.pause()) {
            return List.of();
        }
        sealedOnly = false;
        return reader.pause();
    }

    private byte[] answer(Frame frame) {
        Optional<Seal> seal = Seal.of(frame);
        if (seal.isPresent()) {
            standard.returnToNeutral();
            byte[] reply = answerSealed(frame, seal.get());
            sealedOnly = sealed != null && sealed.isOpen();
            return reply;
        }
        sealedOnly |= Seal.isDamagedIn(frame);
        if (!sealedOnly) {
            return standard.answer(frame);
        }
        standard.returnToNeutral();
        boolean damagedBlock = frame instanceof Block block && block.isTransparent();
        return damagedBlock && sealed != null && sealed.isOpen() ? sealed.onDamagedBlock() : NOTHING;
    }

    private byte[] answerSealed(Frame frame, Seal seal) {
        if (frame instanceof Supervision sequence && sequence.signal() != Signal.ENQ) {
            if (sequence.signal() == Signal.EOT && sealed != null && sealed.owns(seal)) {
                sealed = null;
            }
            return NOTHING;
        }
        if (sealed == null || !sealed.owns(seal)) {
            if (seal.position() != Seal.NOWHERE) {
                // Only a selection opens a transfer: this one may have been printed before a restart.
                return new Seal(seal.transfer(), Seal.NOWHERE).asPrefixOf(Signal.EOT);
            }
            sealed = new SealedTransfer(seal.transfer(), handler);
        }
        return frame instanceof Block block ? sealed.onBlock(block, seal) : sealed.lastReply();
    }
}
