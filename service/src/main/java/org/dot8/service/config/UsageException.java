package org.dot8.service.config;

import org.dot8.messages.Dot8Exception;

/** The command line itself is wrong; the exit status is 2. */
public final class UsageException extends Dot8Exception {
    private static final long serialVersionUID = 1L;

    public UsageException(String sentence) {
        super(sentence);
    }

    /** Blames the command line for a value that was refused. */
    public UsageException(Dot8Exception refusal) {
        super(describe(refusal), refusal);
    }
}
