package org.dot8.adapters.display;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.dot8.core.display.DisplayStatus.Online;
import org.dot8.core.keys.KeyMap;

/** The families' key maps, each on top of the chords that all Braille keyboards share. */
public final class KeyMaps {
    private static final String SHARED = "chords";

    private final Map<String, KeyMap> byDriver;

    public KeyMaps() {
        this(Map.of());
    }

    /** Uses the user's own maps for some drivers. */
    public KeyMaps(Map<String, KeyMap> overridden) {
        byDriver = new ConcurrentHashMap<>(overridden);
    }

    /** Returns the map that a driver comes with, if there is such a driver. */
    public static Optional<KeyMap> builtIn(String driver) {
        boolean exists = driver.matches("[a-z-]+")
                && !driver.equals(SHARED)
                && KeyMaps.class.getResource(driver + ".keys") != null;
        return exists ? Optional.of(load(driver)) : Optional.empty();
    }

    public KeyMap of(Online display) {
        return byDriver.computeIfAbsent(display.port().driver(), KeyMaps::load);
    }

    private static KeyMap load(String driver) {
        try {
            var lines = new ArrayList<>(lines(SHARED));
            lines.addAll(lines(driver));
            return KeyMap.parse(lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> lines(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(KeyMaps.class.getResourceAsStream(name + ".keys"), name)) {
            return new String(in.readAllBytes(), UTF_8).lines().toList();
        }
    }
}
