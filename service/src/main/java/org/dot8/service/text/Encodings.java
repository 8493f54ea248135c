package org.dot8.service.text;

import java.nio.charset.Charset;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** Finds the character code that a user names. */
public final class Encodings {
    private static final Messages MESSAGES = Messages.of(Encodings.class);

    private Encodings() {}

    /** Returns one of our codes or the JDK's. {@link TextInput#AUTO} is not a code. */
    public static Charset charset(String name) throws Dot8Exception {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw MESSAGES.failure(e, "encoding.unknown", name);
        }
    }
}
