package org.dot8.documents.input;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.dot8.messages.Messages;

/**
 * An input of a known size that can be read again and in any order. What comes from a pipe or out of an archive is
 * kept in a temporary file that only its owner can read.
 *
 * @param name what messages call it
 * @param fileName the name whose ending hints at its format
 */
public record InputFile(String name, String fileName, Path path, boolean temporary) implements Closeable {
    private static final Messages MESSAGES = Messages.of(InputFile.class);

    public static String nameOf(String argument) {
        return argument.equals("-") ? MESSAGES.get("stdin") : argument;
    }

    /** Opens a file, or standard input for {@code -}. */
    public static InputFile of(String argument) throws IOException {
        if (argument.equals("-")) {
            return copyOf(nameOf(argument), "", System.in, false);
        }
        Path path = Path.of(argument);
        if (Files.isDirectory(path)) {
            throw MESSAGES.failure("folder");
        }
        if (Files.isRegularFile(path)) {
            Limits.checkFile(Files.size(path), Limits.FILE_MIB);
            return new InputFile(argument, argument, path, false);
        }
        try (InputStream pipe = Files.newInputStream(path)) {
            return copyOf(argument, argument, pipe, false);
        }
    }

    /** Returns the file that this one holds in packed form. */
    public InputFile unpacked(String innerName, InputStream content) throws IOException {
        return copyOf(name, innerName, content, true);
    }

    private static InputFile copyOf(String name, String fileName, InputStream in, boolean unpacking)
            throws IOException {
        Path copy = Files.createTempFile("dot8-", "");
        copy.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(copy)) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int count; (count = in.read(buffer)) >= 0; out.write(buffer, 0, count)) {
                size += count;
                if (unpacking) {
                    Limits.checkUnpacked(size);
                } else {
                    Limits.checkFile(size, Limits.FILE_MIB);
                }
            }
        }
        return new InputFile(name, fileName, copy, true);
    }

    public InputStream open() throws IOException {
        return new BufferedInputStream(Files.newInputStream(path), 1 << 16);
    }

    public byte[] head() throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(8192);
        }
    }

    public boolean hasEnding(String ending) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(ending);
    }

    @Override
    public void close() throws IOException {
        if (temporary) {
            Files.deleteIfExists(path);
        }
    }
}
