package org.dot8.service.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.config.UsageException;

/** Turns a command's failure into one sentence and an exit status. */
public final class Failures {
    private static final Messages MESSAGES = Messages.of(Failures.class);
    private static final int FAILED = 1;
    private static final int MISUSED = 2;

    private Failures() {}

    /** Takes the command as the user would type it, such as {@code dot8 serve}. */
    public static int report(Exception thrown, String command) {
        Exception failure = thrown instanceof UncheckedIOException wrapper ? wrapper.getCause() : thrown;
        if (failure instanceof UsageException misuse) {
            return reportMisuse(Dot8Exception.describe(misuse), command);
        }
        if (failure instanceof InvalidPathException unnamable) {
            return reportMisuse(MESSAGES.get("misuse.path", unnamable.getInput()), command);
        }
        Terminal.warn(
                failure instanceof IOException ? Dot8Exception.describe(failure) : MESSAGES.get("internal", thrown));
        return FAILED;
    }

    static int reportMisuse(String sentence, String command) {
        Terminal.warn(sentence + " " + MESSAGES.get("see.help", command));
        return MISUSED;
    }
}
