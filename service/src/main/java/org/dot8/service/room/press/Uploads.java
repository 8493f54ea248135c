package org.dot8.service.room.press;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dot8.messages.Messages;
import org.dot8.service.room.Person;
import org.dot8.service.room.Refusal;

/** The room's private temporary folder, of which each person has a share. */
public final class Uploads implements Closeable {
    public static final int LARGEST_MIB = 64;

    private static final Messages MESSAGES = Messages.of(Uploads.class);
    private static final String PREFIX = "dot8-room-";
    private static final int SHARE_MIB = 512;
    private static final int ALL_MIB = 2048;
    private static final int LONGEST_NAME = 100;
    /** What a form or an IPP request may hold beside the document. */
    private static final int ENVELOPE = 64 * 1024;

    private final Path root;
    private final Map<Person, Long> used = new HashMap<>();

    public Uploads(Path temporaryFolder) throws IOException {
        root = Files.createTempDirectory(
                temporaryFolder.toAbsolutePath(),
                PREFIX + ProcessHandle.current().pid() + "-");
        removeWhatKilledRoomsLeft();
    }

    /** Refuses a request by the length that it announces, before any of it is stored. */
    public static void checkRequest(long length) throws Refusal {
        checkSize(length - ENVELOPE);
    }

    /** Stores a document. Only the ending of its name reaches the disk, where it hints at the format. */
    public Upload receive(Person person, String name, String ending, InputStream content) throws IOException {
        var upload = new Upload(this, person, presentable(name), Files.createTempDirectory(root, ""));
        try {
            upload.fill(content, ending);
            return upload;
        } catch (IOException | RuntimeException e) {
            upload.close();
            throw e;
        }
    }

    /** Returns an ending such as {@code .docx} or {@code .brf.gz}, or none. */
    public static String endingOf(String name) {
        Matcher ending = Pattern.compile("(\\.[A-Za-z0-9]{1,8}){1,2}\\z").matcher(name);
        return ending.find() ? ending.group() : "";
    }

    @Override
    public void close() throws IOException {
        deleteTree(root);
    }

    static void checkSize(long bytes) throws Refusal {
        if (bytes > LARGEST_MIB << 20) {
            throw new Refusal(Refusal.Kind.TOO_LARGE, MESSAGES.get("upload.large", LARGEST_MIB));
        }
    }

    synchronized void charge(Person person, long bytes) throws Refusal {
        if (bytes > 0 && used.getOrDefault(person, 0L) + bytes > (long) SHARE_MIB << 20) {
            throw new Refusal(Refusal.Kind.BUSY, MESSAGES.get("share.used", SHARE_MIB));
        }
        if (bytes > 0 && used.values().stream().mapToLong(Long::longValue).sum() + bytes > (long) ALL_MIB << 20) {
            throw new Refusal(Refusal.Kind.BUSY, MESSAGES.get("store.full", ALL_MIB));
        }
        used.merge(person, bytes, Long::sum);
    }

    static void deleteTree(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (NoSuchFileException | UncheckedIOException deletedMeanwhile) {
            if (Files.exists(folder)) {
                throw MESSAGES.failure(deletedMeanwhile, "folder.left", folder);
            }
        }
    }

    /** Drops the folders before a name, and the controls that could disguise it or break a line. */
    public static String presentable(String name) {
        String own = name.substring(name.lastIndexOf('/') + 1)
                .replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " ")
                .strip();
        if (own.isEmpty()) {
            return MESSAGES.get("unnamed");
        }
        return own.codePointCount(0, own.length()) > LONGEST_NAME
                ? own.substring(0, own.offsetByCodePoints(0, LONGEST_NAME)) + "…"
                : own;
    }

    private void removeWhatKilledRoomsLeft() throws IOException {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(root.resolveSibling(""), PREFIX + "*")) {
            for (Path folder : folders) {
                Matcher name = Pattern.compile(PREFIX + "(\\d{1,9})-\\d+")
                        .matcher(folder.getFileName().toString());
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()
                        && Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(root))) {
                    deleteTree(folder);
                }
            }
        }
    }
}
