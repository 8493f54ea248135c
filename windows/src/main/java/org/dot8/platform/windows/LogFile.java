package org.dot8.platform.windows;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Standard error for a daemon that has none. A full log replaces the one before it, so that the two stay small. */
final class LogFile extends OutputStream {
    static final String NAME = "dot8.log";
    static final int MAX_BYTES = 1 << 20;

    private final Path folder;

    LogFile(Path folder) {
        this.folder = folder;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    /** The file is closed between lines, so that any editor can open it. */
    @Override
    public synchronized void write(byte[] bytes, int from, int length) throws IOException {
        Path file = Files.createDirectories(folder).resolve(NAME);
        if (file.toFile().length() + length > MAX_BYTES && Files.exists(file)) {
            Files.move(file, folder.resolve("dot8.old.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        try (OutputStream out = Files.newOutputStream(file, CREATE, APPEND)) {
            out.write(bytes, from, length);
        }
    }
}
