package org.dot8.service.daemon.embossing;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.spool.TryLaterException;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.control.Caller;

/**
 * Jobs that are arriving in pieces, one for each connection. Each user may hold one job's worth of memory, and
 * the administrators' shares are theirs whatever the others hold.
 */
final class Uploads {
    private static final Messages MESSAGES = Messages.of(Uploads.class);
    private static final int MAX_BYTES = 2 * PrintJob.MAX_BYTES;
    private static final int MAX_PIECES = 4096;

    private final Map<Caller, List<byte[]>> pieces = new HashMap<>();

    /** Returns the size of the caller's job so far. A piece that is refused takes the earlier ones with it. */
    synchronized int add(Caller caller, byte[] piece) throws Dot8Exception {
        if (!pieces.containsKey(caller)) {
            caller.onClose(() -> forget(caller));
        }
        List<byte[]> own = pieces.computeIfAbsent(caller, newcomer -> new ArrayList<>());
        own.add(piece);
        try {
            PrintJob.checkSize(size(own));
            if (own.size() > MAX_PIECES) {
                throw MESSAGES.failure("upload.pieces", MAX_PIECES);
            }
            if (heldBy(other -> other.user().equals(caller.user())) > PrintJob.MAX_BYTES) {
                throw new TryLaterException(MESSAGES.get("upload.share", PrintJob.MAX_BYTES >> 20));
            }
            if (!caller.isAdministrator() && heldBy(other -> !other.isAdministrator()) > MAX_BYTES) {
                throw new TryLaterException(MESSAGES.get("upload.busy", MAX_BYTES >> 20));
            }
            return size(own);
        } catch (Dot8Exception e) {
            own.clear();
            throw e;
        }
    }

    /** Returns the caller's job. It counts against the limit until it is discarded. */
    synchronized byte[] join(Caller caller) throws Dot8Exception {
        List<byte[]> own = pieces.get(caller);
        if (own == null || own.isEmpty()) {
            throw MESSAGES.failure("upload.none");
        }
        ByteBuffer whole = ByteBuffer.allocate(size(own));
        own.forEach(whole::put);
        own.clear();
        own.add(whole.array());
        return whole.array();
    }

    synchronized void discard(Caller caller) {
        pieces.replace(caller, new ArrayList<>());
    }

    private synchronized void forget(Caller caller) {
        pieces.remove(caller);
    }

    private int heldBy(Predicate<Caller> callers) {
        return pieces.entrySet().stream()
                .filter(upload -> callers.test(upload.getKey()))
                .mapToInt(upload -> size(upload.getValue()))
                .sum();
    }

    private static int size(List<byte[]> job) {
        return job.stream().mapToInt(piece -> piece.length).sum();
    }
}
