package org.dot8.core.link;

import static org.dot8.core.link.Characters.DLE;
import static org.dot8.core.link.Characters.ENQ;
import static org.dot8.core.link.Characters.EOT;
import static org.dot8.core.link.Characters.SOH;
import static org.dot8.core.link.Characters.STX;
import static org.dot8.core.link.Characters.SYN;
import static org.dot8.core.link.Characters.withoutParity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.core.link.Frame.Supervision;
import org.jspecify.annotations.Nullable;

/** Cuts the octets of a line, however they are split, into frames. */
final class FrameReader {
    private final StringBuilder prefix = new StringBuilder();
    private @Nullable Block block;
    private int previous;

    List<Frame> read(byte[] octets) {
        var frames = new ArrayList<Frame>();
        for (byte signed : octets) {
            int octet = signed & 0xFF;
            if (block == null) {
                readBetweenBlocks(octet, frames);
            } else if (isAbortedBy(block, octet)) {
                end(new Supervision("", Signal.EOT), frames);
                end(new Supervision("", Signal.ENQ), frames);
            } else if (block.add(octet)) {
                end(block, frames);
            } else {
                previous = octet;
            }
        }
        return frames;
    }

    /** Drops the frame that a silence has left unfinished. Returns the EOT, if that is what cut a plain block short. */
    List<Frame> pause() {
        boolean aborted = block != null && endsInEot(block);
        reset();
        return aborted ? List.of(new Supervision("", Signal.EOT)) : List.of();
    }

    /** EOT inside a plain block may be a damaged letter, so it counts only when a pause or a new selection follows. */
    private boolean isAbortedBy(Block open, int octet) {
        return endsInEot(open) && withoutParity(octet) == ENQ;
    }

    private boolean endsInEot(Block open) {
        return !open.isTransparent() && withoutParity(previous) == EOT;
    }

    private void readBetweenBlocks(int octet, List<Frame> frames) {
        int character = withoutParity(octet);
        int before = previous;
        previous = octet;
        boolean escaped = withoutParity(before) == DLE;
        Optional<Signal> signal = escaped ? Signal.of(DLE, character) : Optional.empty();
        signal = signal.or(() -> Signal.of(character));
        if (signal.isPresent()) {
            end(new Supervision(prefix.toString(), signal.get()), frames);
        } else if (character == SOH || character == STX) {
            boolean noise = !prefix.isEmpty();
            block = escaped ? Block.transparent(before, octet, noise) : Block.plain(octet, noise);
        } else if (escaped || (character != DLE && character != SYN)) {
            addToPrefix(character);
        }
    }

    private void addToPrefix(int character) {
        if (character == Seal.MARK || prefix.length() == Seal.LONGEST_PREFIX) {
            prefix.setLength(0);
        }
        prefix.append((char) character);
    }

    private void end(Frame frame, List<Frame> frames) {
        frames.add(frame);
        reset();
    }

    private void reset() {
        prefix.setLength(0);
        block = null;
        previous = 0;
    }
}
