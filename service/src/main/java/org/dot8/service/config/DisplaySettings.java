package org.dot8.service.config;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dot8.adapters.display.DisplayFinders;
import org.dot8.adapters.display.KeyMaps;
import org.dot8.core.display.DisplayFinder;
import org.dot8.core.display.Displays;
import org.dot8.core.keys.KeyMap;
import org.dot8.core.keys.KeyRepeat;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.platform.Platform;

/** Which displays to use and what their keys do; the same for the daemon and for {@code show} without it. */
public record DisplaySettings(List<DisplayFinder> finders, KeyMaps keyMaps, KeyRepeat repeat) {
    private static final Messages MESSAGES = Messages.of(DisplaySettings.class);

    /** Reads the specs of a command line. */
    public static List<DisplayFinder> named(List<String> specs) throws UsageException {
        var finders = new ArrayList<DisplayFinder>();
        try {
            for (String spec : specs) {
                finders.add(finder(spec));
            }
        } catch (Dot8Exception e) {
            throw new UsageException(e);
        }
        return finders;
    }

    /** The displays that are named, if there are any, replace those of the configuration. */
    public static DisplaySettings read(ConfigSection configuration, List<DisplayFinder> named) throws IOException {
        List<DisplayFinder> configured = configuration.values("displays", DisplaySettings::finder);
        List<DisplayFinder> chosen = named.isEmpty() ? configured : named;
        return new DisplaySettings(
                chosen.isEmpty() ? List.of(finder(DisplayFinders.AUTO)) : chosen,
                keyMaps(configuration.section("keys")),
                repeat(configuration.section("keyboard")));
    }

    public static DisplayFinder finder(String spec) throws Dot8Exception {
        return DisplayFinders.parse(spec, Platform.current().devices());
    }

    public void applyTo(Displays displays) {
        displays.use(finders, keyMaps::of);
        displays.repeatKeys(repeat);
    }

    private static KeyRepeat repeat(ConfigSection keyboard) throws IOException {
        KeyRepeat usual = KeyRepeat.DEFAULT;
        return new KeyRepeat(
                keyboard.flag("repeat").orElse(usual.enabled()),
                keyboard.number("repeat-delay", 200, 5000)
                        .map(Duration::ofMillis)
                        .orElse(usual.delay()),
                keyboard.number("repeat-interval", 20, 5000)
                        .map(Duration::ofMillis)
                        .orElse(usual.interval()));
    }

    private static KeyMaps keyMaps(ConfigSection families) throws IOException {
        var overridden = new HashMap<String, KeyMap>();
        for (String driver : families.keys()) {
            KeyMap builtIn = KeyMaps.builtIn(driver)
                    .orElseThrow(() -> families.mistake(driver, MESSAGES.get("keys.driver", driver)));
            overridden.put(driver, overridden(builtIn, families.section(driver)));
        }
        return new KeyMaps(overridden);
    }

    private static KeyMap overridden(KeyMap builtIn, ConfigSection bindings) throws IOException {
        KeyMap map = builtIn;
        var chords = new HashSet<Set<String>>();
        for (String chord : bindings.keys()) {
            String command = bindings.text(chord).orElseThrow();
            try {
                if (!chords.add(map.names().chord(chord))) {
                    throw MESSAGES.failure("keys.repeated", chord);
                }
                map = map.with(chord, command);
            } catch (Dot8Exception e) {
                throw bindings.mistake(chord, Dot8Exception.describe(e));
            }
        }
        return map;
    }
}
