package org.dot8.service.room.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.dot8.messages.Messages;
import org.dot8.service.output.OutputFiles;

/** The file of names and hashed passwords (docs/room.md). It is read for each request, so a change counts at once. */
public final class Passwords {
    private static final Messages MESSAGES = Messages.of(Passwords.class);
    private static final String HEADING = "dot8-passwords 1";
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.@-]{0,39}");
    private static final Pattern LINE =
            Pattern.compile("(" + NAME + ") ([1-9]\\d{0,6}) ((?:\\p{XDigit}{2})+) (\\p{XDigit}{64})");
    private static final int ROUNDS = 600_000;
    private static final int SHORTEST = 8;

    private record Entry(int rounds, String salt, String hash) {
        static Entry of(String password, int rounds, String salt) {
            try {
                var spec = new PBEKeySpec(password.toCharArray(), HexFormat.of().parseHex(salt), rounds, 256);
                byte[] hash = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                        .generateSecret(spec)
                        .getEncoded();
                return new Entry(rounds, salt, HexFormat.of().formatHex(hash));
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException("every JDK has PBKDF2", e);
            }
        }
    }

    private final Path file;
    private final Seal seal = new Seal();
    /** Hashing is slow on purpose, and a browser sends the password with every request. */
    private final Map<Entry, String> proven = new ConcurrentHashMap<>();

    public Passwords(Path file) {
        this.file = file;
    }

    /** Adds a name, or changes its password. */
    public void set(String name, String password) throws IOException {
        if (!NAME.matcher(name).matches()) {
            throw MESSAGES.failure("name.malformed", name);
        }
        if (password.length() < SHORTEST) {
            throw MESSAGES.failure("password.short", SHORTEST);
        }
        Map<String, Entry> entries = Files.exists(file) ? read() : new TreeMap<>();
        entries.put(name, Entry.of(password, ROUNDS, Seal.randomWord()));
        var text = new StringBuilder(HEADING + "\n");
        entries.forEach(
                (each, entry) -> text.append(each + " " + entry.rounds + " " + entry.salt + " " + entry.hash + "\n"));
        if (Files.notExists(file)) {
            // A temporary file is its owner's alone, and the new content inherits that.
            Files.move(Files.createTempFile(file.toAbsolutePath().getParent(), ".dot8-", ""), file);
        }
        OutputFiles.write(file, List.of(out -> out.write(text.toString().getBytes(UTF_8))), List.of());
    }

    public void checkAnybodyIsListed() throws IOException {
        if (read().isEmpty()) {
            throw MESSAGES.failure("passwords.empty", file);
        }
    }

    /** Tells quickly whether this very password has passed {@link #check} before, and still holds. */
    boolean recognises(String name, String password) throws IOException {
        Entry entry = read().get(name);
        return entry != null && seal.fits(password, proven.getOrDefault(entry, ""));
    }

    /** Takes as long for an unknown name as for a known one. */
    boolean check(String name, String password) throws IOException {
        Entry entry = read().getOrDefault(name, new Entry(ROUNDS, "00", ""));
        boolean right = Entry.of(password, entry.rounds, entry.salt).equals(entry);
        if (right) {
            proven.put(entry, seal.on(password));
        }
        return right;
    }

    private Map<String, Entry> read() throws IOException {
        List<String> lines = new String(Files.readAllBytes(file), UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .map(String::strip)
                .toList();
        var entries = new TreeMap<String, Entry>();
        for (int i = 0; i < lines.size(); i++) {
            Matcher line = LINE.matcher(lines.get(i));
            if (i > 0 && line.matches()) {
                entries.put(line.group(1), new Entry(Integer.parseInt(line.group(2)), line.group(3), line.group(4)));
            } else if (!lines.get(i).equals(i == 0 ? HEADING : "")) {
                throw MESSAGES.failure("passwords.malformed", file, i + 1);
            }
        }
        return entries;
    }
}
