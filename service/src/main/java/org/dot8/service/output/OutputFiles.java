package org.dot8.service.output;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.dot8.core.platform.Storage;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.cli.Terminal;
import org.dot8.service.platform.Platform;

/** Writes files so that they appear whole or not at all. */
public final class OutputFiles {
    private static final Messages MESSAGES = Messages.of(OutputFiles.class);
    private static final int BUFFER = 1 << 16;
    private static final Path STANDARD_OUTPUT = Path.of("-");

    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFiles() {}

    /** Writes one content to {@code file}, or several to {@code NAME-1.EXT} and so on. No input is overwritten. */
    public static void write(Path file, List<Content> contents, List<Path> inputs) throws IOException {
        if (!file.equals(STANDARD_OUTPUT) && Files.isDirectory(file)) {
            throw MESSAGES.failure("output.folder", file);
        }
        try {
            if (file.equals(STANDARD_OUTPUT)) {
                pour(Platform.current().shell().standardOutput(), contents);
            } else if (Platform.current().storage().isStream(file)) {
                try (OutputStream stream = Files.newOutputStream(file, WRITE, APPEND)) {
                    pour(stream, contents);
                }
            } else {
                replace(targets(file, contents.size(), inputs), contents);
                mentionLeftOverVolume(file, contents.size());
            }
        } catch (Dot8Exception e) {
            throw e;
        } catch (NoSuchFileException e) {
            throw MESSAGES.failure(e, "output.no.folder", file);
        } catch (AccessDeniedException e) {
            throw MESSAGES.failure(e, "output.denied", file);
        } catch (IOException e) {
            String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
            throw MESSAGES.failure(e, "output.failed", file, String.valueOf(reason));
        }
    }

    private static List<Path> targets(Path file, int count, List<Path> inputs) throws IOException {
        var targets = new ArrayList<Path>();
        for (int number = 1; number <= count; number++) {
            Path target = count == 1 ? file : numbered(file, number, count);
            if (Files.exists(target)) {
                for (Path input : inputs) {
                    if (Files.exists(input) && Files.isSameFile(input, target)) {
                        throw MESSAGES.failure("output.is.input", target);
                    }
                }
                target = target.toRealPath();
            }
            targets.add(target);
        }
        return targets;
    }

    /** It would be embossed with the rest, as if the book went on. It is the user's file, so it is not deleted. */
    private static void mentionLeftOverVolume(Path file, int count) {
        Path next = numbered(file, count + 1, count);
        if (count > 1 && Files.exists(next)) {
            Terminal.warn(MESSAGES.get("output.left.over", next, count));
        }
    }

    private static Path numbered(Path file, int number, int count) {
        String name = file.getFileName().toString();
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        String digits = Integer.toString(number);
        String zeros = "0".repeat(Math.max(0, Integer.toString(count).length() - digits.length()));
        return file.resolveSibling(name.substring(0, dot) + "-" + zeros + digits + name.substring(dot));
    }

    private static void pour(OutputStream stream, List<Content> contents) throws IOException {
        var out = new BufferedOutputStream(stream, BUFFER);
        for (Content content : contents) {
            content.writeTo(out);
        }
        out.flush();
    }

    private static void replace(List<Path> targets, List<Content> contents) throws IOException {
        Storage storage = Platform.current().storage();
        var drafts = new ArrayList<Path>();
        try {
            for (int i = 0; i < targets.size(); i++) {
                Path target = targets.get(i);
                Path draft = target.resolveSibling(
                        ".dot8-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
                try (var channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
                    drafts.add(draft);
                    draft.toFile().deleteOnExit();
                    if (Files.exists(target)) {
                        storage.copyPermissions(target, draft);
                    }
                    var out = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER);
                    contents.get(i).writeTo(out);
                    out.flush();
                    channel.force(false);
                }
            }
            for (int i = 0; i < targets.size(); i++) {
                storage.rename(drafts.get(i), targets.get(i));
            }
        } finally {
            for (Path draft : drafts) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
