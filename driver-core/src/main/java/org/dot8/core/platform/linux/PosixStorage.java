package org.dot8.core.platform.linux;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dot8.core.platform.Storage;

/** The XDG folders, and files with modes. */
public final class PosixStorage implements Storage {
    @Override
    public Path stateFolder() {
        String xdg = System.getenv("XDG_STATE_HOME");
        if (xdg != null && !xdg.isEmpty()) {
            return Path.of(xdg, "dot8");
        }
        return Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")), ".local/state/dot8");
    }

    @Override
    public List<Path> configurationFiles() {
        String home = Objects.requireNonNullElse(System.getenv("HOME"), "/");
        String folder = Objects.requireNonNullElse(System.getenv("XDG_CONFIG_HOME"), home + "/.config");
        return List.of(Path.of(folder, "dot8/dot8.toml"), Path.of("/etc/dot8/dot8.toml"));
    }

    @Override
    public boolean isStream(Path path) {
        return path.startsWith("/dev/fd")
                || path.startsWith("/dev/stdout")
                || (Files.exists(path) && !Files.isRegularFile(path));
    }

    @Override
    public void makePrivate(Path folder) throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    }

    @Override
    public FileChannel openPrivate(Path file) throws IOException {
        return FileChannel.open(file, Set.of(WRITE, CREATE, TRUNCATE_EXISTING), mode("rw-------"));
    }

    @Override
    public void copyPermissions(Path file, Path draft) throws IOException {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
    }

    @Override
    public void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void sync(Path folder) throws IOException {
        try (FileChannel entries = FileChannel.open(folder)) {
            entries.force(true);
        }
    }

    static FileAttribute<?> mode(String permissions) {
        return PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions));
    }
}
