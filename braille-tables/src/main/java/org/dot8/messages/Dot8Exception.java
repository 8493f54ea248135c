package org.dot8.messages;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** A failure whose message is ready for the user: the cause, then the remedy. Internal to dot8. */
public class Dot8Exception extends IOException {
    private static final long serialVersionUID = 1L;
    private static final Messages MESSAGES = Messages.of(Dot8Exception.class);

    /** Makes a failure from a finished sentence. */
    public Dot8Exception(String sentence) {
        super(sentence);
    }

    /** Makes a failure from a finished sentence and its cause. */
    public Dot8Exception(String sentence, Throwable cause) {
        super(sentence, cause);
    }

    /** Returns a sentence for any failure; the JDK's own often hold nothing but a file name. */
    public static String describe(Throwable failure) {
        if (failure instanceof NoSuchFileException missing) {
            return MESSAGES.get("file.missing", missing.getFile());
        }
        if (failure instanceof AccessDeniedException denied) {
            return MESSAGES.get("file.denied", denied.getFile());
        }
        if (failure instanceof FileSystemException other && other.getReason() == null) {
            return MESSAGES.get(
                    "file.unusable", other.getFile(), other.getClass().getSimpleName());
        }
        return Messages.printable(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
    }
}
