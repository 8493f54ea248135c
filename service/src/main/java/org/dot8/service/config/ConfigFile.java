package org.dot8.service.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.platform.Platform;
import org.dot8.text.TextInput;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Finds and parses the TOML configuration file. */
public final class ConfigFile {
    private static final Messages MESSAGES = Messages.of(ConfigFile.class);
    private static final int VERSION = 1;
    private static final int MAX_BYTES = 256 * 1024;

    private ConfigFile() {}

    /** Returns {@code $DOT8_CONFIG}, else the user's file, else the system's, if there is one. */
    public static Optional<Path> find() {
        String named = System.getenv("DOT8_CONFIG");
        if (named != null) {
            return named.isEmpty() ? Optional.empty() : Optional.of(Path.of(named));
        }
        return Platform.current().storage().configurationFiles().stream()
                .filter(Files::exists)
                .findFirst();
    }

    public static ConfigSection read(Path file) throws IOException {
        ConfigSection root = new ConfigSection(file.toString(), parse(file));
        int version = root.number("version", 1, Integer.MAX_VALUE).orElse(1);
        if (version > VERSION) {
            throw root.mistake("version", MESSAGES.get("version.newer", version, VERSION));
        }
        return root;
    }

    private static TomlParseResult parse(Path file) throws IOException {
        TomlParseResult parsed;
        try {
            parsed = Toml.parse(text(file));
        } catch (StackOverflowError e) {
            throw MESSAGES.failure("too.deep", file);
        } catch (AssertionError e) {
            // Where assertions are on, the library meets a short escape with one.
            throw MESSAGES.failure(e, "escape", file);
        }
        if (parsed.hasErrors()) {
            TomlParseError first = parsed.errors().get(0);
            throw ConfigSection.mistakeAt(
                    file.toString(), first.position().line(), MESSAGES.get("syntax", Dot8Exception.describe(first)));
        }
        return parsed;
    }

    private static String text(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            try {
                byte[] bytes = in.readNBytes(MAX_BYTES + 1);
                if (bytes.length > MAX_BYTES) {
                    throw MESSAGES.failure("too.large", MAX_BYTES / 1024);
                }
                return decode(bytes);
            } catch (IOException e) {
                throw MESSAGES.failure(e, "unreadable", file, Dot8Exception.describe(e));
            }
        }
    }

    /** The reader's own sentence would advise {@code --encoding}, which does not apply to this file. */
    private static String decode(byte[] bytes) throws Dot8Exception {
        try {
            return TextInput.decode(bytes, TextInput.AUTO);
        } catch (IOException e) {
            throw MESSAGES.failure(e, "undecodable");
        }
    }
}
