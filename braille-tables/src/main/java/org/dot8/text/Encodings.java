package org.dot8.text;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dot8.charsets.CyrillicCharsets;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/** Finds the character code that a user names. */
public final class Encodings {
    public static final String CARDS = "ecma-44";
    public static final int CARD_COLUMNS = 80;

    private static final Messages MESSAGES = Messages.of(Encodings.class);

    private Encodings() {}

    /** Returns one of our codes or the JDK's. {@link TextInput#AUTO} is not a code. */
    public static Charset charset(String name) throws Dot8Exception {
        try {
            return own(name).orElseGet(() -> Charset.forName(name));
        } catch (IllegalArgumentException e) {
            throw MESSAGES.failure(e, "encoding.unknown", name);
        }
    }

    /** Asks our provider directly, since the JDK would load all of its own first. */
    static Optional<Charset> own(String name) {
        return Optional.ofNullable(new CyrillicCharsets().charsetForName(name));
    }

    /** Returns our codes, then the JDK's. */
    public static List<Charset> all() {
        var all = new ArrayList<Charset>();
        new CyrillicCharsets().charsets().forEachRemaining(all::add);
        all.addAll(Charset.availableCharsets().values());
        return all.stream().distinct().toList();
    }
}
