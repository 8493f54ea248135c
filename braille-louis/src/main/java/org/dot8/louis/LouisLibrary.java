package org.dot8.louis;

import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dot8.messages.Messages;
import org.jspecify.annotations.Nullable;
import org.liblouis.CompilationException;
import org.liblouis.Louis;
import org.liblouis.TableResolver;
import org.liblouis.Translator;

/**
 * Loads liblouis: the copy in its jar, or the system's where that one does not run. Each comes with its own tables,
 * since newer tables need a newer library.
 */
final class LouisLibrary implements TableResolver {
    private static final Messages MESSAGES = Messages.of(LouisLibrary.class);
    private static final String BUNDLED_LIBRARY = System.mapLibraryName("louis").replaceFirst("^(lib)?", "lib");
    private static final String BUNDLED_TABLES = "/org/liblouis/resource-files/tables/";
    private static final Path SYSTEM_TABLES = Path.of("/usr/share/liblouis/tables");
    private static final String SYSTEM_LIBRARY = "liblouis.so.20";

    private final boolean bundled;

    private LouisLibrary(boolean bundled) {
        this.bundled = bundled;
    }

    static Translator translator(String table) throws IOException {
        // Its messages quote the text, and a table that fails gets a sentence of ours.
        System.setProperty("org.slf4j.simpleLogger.log.org.liblouis", "off");
        var tables = new LouisLibrary(loadBundled());
        if (!tables.bundled && !load(system().orElseThrow(() -> MESSAGES.failure("library.missing")))) {
            throw MESSAGES.failure("library.broken", SYSTEM_LIBRARY);
        }
        if (tables.resolve(table, null) == null) {
            throw MESSAGES.failure(tables.bundled ? "table.unknown" : "table.not.installed", table);
        }
        try {
            Louis.setTableResolver(tables);
            return new Translator(table);
        } catch (CompilationException e) {
            throw MESSAGES.failure(e, "table.broken", table);
        }
    }

    /** Takes the copy that a package has installed, or else unpacks one into a new folder that only this user can enter. */
    private static boolean loadBundled() throws IOException {
        String installed = System.getProperty("jna.library.path");
        if (installed != null && new File(installed, BUNDLED_LIBRARY).isFile()) {
            return load(Path.of(installed, BUNDLED_LIBRARY));
        }
        try (InputStream packed =
                Louis.class.getResourceAsStream("/" + Platform.RESOURCE_PREFIX + "/" + BUNDLED_LIBRARY)) {
            if (packed == null) {
                return false;
            }
            Path folder = Files.createTempDirectory("dot8-");
            Path library = folder.resolve(BUNDLED_LIBRARY);
            try {
                Files.copy(packed, library);
                return load(library);
            } finally {
                // Not every system lets a library go while it is loaded.
                if (library.toFile().delete() || Files.notExists(library)) {
                    Files.delete(folder);
                }
            }
        }
    }

    private static boolean load(Path library) {
        try {
            Louis.setLibraryPath(library.toFile());
            // The wrapper would look for its own tables at the first call.
            Louis.setTableResolver(new LouisLibrary(false));
            return !Louis.getVersion().isEmpty();
        } catch (UnsatisfiedLinkError e) {
            return false;
        }
    }

    private static Optional<Path> system() {
        String multiarch =
                switch (System.getProperty("os.arch")) {
                    case "amd64" -> "x86_64-linux-gnu";
                    case "arm" -> "arm-linux-gnueabihf";
                    default -> System.getProperty("os.arch") + "-linux-gnu";
                };
        return Stream.of("/usr/local/lib", "/usr/lib/" + multiarch, "/usr/lib64", "/usr/lib")
                .map(folder -> Path.of(folder, SYSTEM_LIBRARY))
                .filter(Files::exists)
                .findFirst();
    }

    /** Finds a table beside the user's file that includes it, by its path, or among the library's own. */
    @Override
    public @Nullable URL resolve(String table, @Nullable URL includer) {
        try {
            Path file = includer != null && includer.getProtocol().equals("file")
                    ? Path.of(includer.toURI()).resolveSibling(table)
                    : Path.of(table);
            if ((file.getNameCount() > 1 || file.isAbsolute()) && Files.isRegularFile(file)) {
                return file.toUri().toURL();
            }
            if (table.isEmpty() || table.contains("/")) {
                return null;
            }
            if (bundled) {
                return Louis.class.getResource(BUNDLED_TABLES + table);
            }
            Path installed = SYSTEM_TABLES.resolve(table);
            return Files.isRegularFile(installed) ? installed.toUri().toURL() : null;
        } catch (IOException | URISyntaxException e) {
            return null;
        }
    }

    /** Tables are asked for by name, never searched. */
    @Override
    public Set<String> list() {
        return Set.of();
    }
}
