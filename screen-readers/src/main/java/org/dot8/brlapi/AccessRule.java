package org.dot8.brlapi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.attribute.UserPrincipalNotFoundException;
import org.dot8.messages.Messages;

/** One way in for a screen reader. Any one of the rules in force is enough. */
public sealed interface AccessRule {
    record Anyone() implements AccessRule {}

    /** Whoever sits at the machine. */
    record Desktop() implements AccessRule {}

    record User(UserPrincipal user) implements AccessRule {}

    record Group(String name) implements AccessRule {}

    /** Read at each connection, so that a new key needs no reload. */
    record KeyFile(Path path) implements AccessRule {
        private static final int LONGEST = 4088;

        byte[] read() throws IOException {
            try (InputStream in = Files.newInputStream(path)) {
                byte[] key = in.readNBytes(LONGEST);
                if (key.length == 0) {
                    throw Messages.of(AccessRule.class).failure("key.empty", path);
                }
                return key;
            }
        }
    }

    /** Refuses a rule that could let nobody in. */
    static AccessRule parse(String text) throws IOException {
        Messages messages = Messages.of(AccessRule.class);
        String kind = text.substring(0, text.indexOf(':') + 1);
        String name = text.substring(kind.length());
        try {
            return switch (kind.isEmpty() ? text : kind) {
                case "none" -> new Anyone();
                case "desktop" -> new Desktop();
                case "user:" -> new User(users().lookupPrincipalByName(name));
                case "group:" ->
                    new Group(users().lookupPrincipalByGroupName(name).getName());
                case "keyfile:" -> readable(new KeyFile(Path.of(name)));
                default -> throw messages.failure("rule.malformed", text);
            };
        } catch (UserPrincipalNotFoundException e) {
            throw messages.failure(e, "rule.nobody", text);
        }
    }

    static UserPrincipalLookupService users() {
        return FileSystems.getDefault().getUserPrincipalLookupService();
    }

    private static KeyFile readable(KeyFile file) throws IOException {
        file.read();
        return file;
    }
}
