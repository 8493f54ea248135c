package org.dot8.service.cli.show;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.dot8.core.platform.Storage;
import org.dot8.messages.Messages;
import org.dot8.reading.Book;
import org.dot8.service.platform.Platform;

/**
 * Where a file was left. Each file has a bookmark file of its own, so two readers never need a lock. It holds one line,
 * {@code dot8-bookmark VERSION OPENING PLACE}; the opening is a checksum that tells another book under the same name.
 */
final class Bookmark {
    private static final Messages MESSAGES = Messages.of(Bookmark.class);
    private static final int VERSION = 1;
    private static final int OPENING_LENGTH = 256;
    private static final Pattern ANY_VERSION = Pattern.compile("dot8-bookmark (\\d{1,9})\\b(.*)", Pattern.DOTALL);
    private static final Pattern FIELDS = Pattern.compile(" (\\p{XDigit}{8}) (\\d{1,18})\\s*");

    private final Path folder;
    private final Path file;
    private final String opening;

    Bookmark(Path stateFolder, Path realPath, Book book) throws IOException {
        this(stateFolder, checksum(realPath.toString()), book.text(0, OPENING_LENGTH));
    }

    private Bookmark(Path stateFolder, String name, String opening) {
        folder = stateFolder.resolve("bookmarks");
        file = folder.resolve(name);
        this.opening = checksum(opening);
    }

    /** Apart from the bookmark in the same file's source. Its opening is the Cyrillic that every code words alike. */
    static Bookmark inDocument(Path stateFolder, Path realPath, Book book) throws IOException {
        String letters = book.text(0, 16 * OPENING_LENGTH).replaceAll("\\P{IsCyrillic}", "");
        String opening = letters.substring(0, Math.min(letters.length(), OPENING_LENGTH / 4));
        return new Bookmark(stateFolder, checksum(realPath.toString()) + ".document", opening);
    }

    /** Returns the place, or 0 if there is none or it is damaged. One that a newer dot8 wrote is a failure. */
    long load() throws IOException {
        Matcher stored;
        try {
            stored = ANY_VERSION.matcher(new String(Files.readAllBytes(file), UTF_8));
        } catch (NoSuchFileException neverLeft) {
            return 0;
        }
        if (!stored.matches()) {
            return 0;
        }
        if (Integer.parseInt(stored.group(1)) > VERSION) {
            throw MESSAGES.failure("bookmark.newer", file);
        }
        Matcher fields = FIELDS.matcher(stored.group(2));
        return fields.matches() && fields.group(1).equals(opening) ? Long.parseLong(fields.group(2)) : 0;
    }

    void save(long place) throws IOException {
        if (place == 0) {
            Files.deleteIfExists(file);
            return;
        }
        Storage storage = Platform.current().storage();
        storage.makePrivate(Files.createDirectories(folder));
        Path draft = Path.of(file + "." + ProcessHandle.current().pid());
        try {
            Files.writeString(draft, "dot8-bookmark " + VERSION + " " + opening + " " + place + "\n");
            storage.rename(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String checksum(String text) {
        var crc = new CRC32();
        crc.update(text.getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
