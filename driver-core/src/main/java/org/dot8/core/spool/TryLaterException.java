package org.dot8.core.spool;

import org.dot8.messages.Dot8Exception;

/** A refusal that is no fault of the request. Nothing has been stored or sent, and the same may succeed later. */
public final class TryLaterException extends Dot8Exception {
    private static final long serialVersionUID = 1L;

    public TryLaterException(String sentence) {
        super(sentence);
    }

    public TryLaterException(String sentence, Throwable cause) {
        super(sentence, cause);
    }
}
