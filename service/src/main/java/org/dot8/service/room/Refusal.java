package org.dot8.service.room;

import java.io.IOException;
import org.dot8.messages.Dot8Exception;

/** A request that is not carried out. The page and the printers each have their own status for every kind. */
public final class Refusal extends Dot8Exception {
    private static final long serialVersionUID = 1L;

    public enum Kind {
        MALFORMED,
        NO_PASSWORD,
        FORBIDDEN,
        NOT_FOUND,
        TOO_LARGE,
        /** The document or the job is at fault, and sending it again would not help. */
        IMPOSSIBLE,
        /** Nothing was done, and it may work later. */
        BUSY,
        NO_DAEMON,
        /** The daemon may or may not have taken the job, so it must not be sent again unasked. */
        UNANSWERED
    }

    private final Kind kind;

    public Refusal(Kind kind, String sentence) {
        super(sentence);
        this.kind = kind;
    }

    public Refusal(Kind kind, IOException cause) {
        super(describe(cause), cause);
        this.kind = kind;
    }

    /** Any other failure is the room's own, such as a full disk, and may pass. */
    public static Refusal of(IOException failure) {
        return failure instanceof Refusal refusal ? refusal : new Refusal(Kind.BUSY, failure);
    }

    public Kind kind() {
        return kind;
    }
}
