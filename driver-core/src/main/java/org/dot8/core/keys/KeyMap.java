package org.dot8.core.keys;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/**
 * What the chords of one family of displays do. A chord that is not bound is tried again with each key replaced by
 * its alias. If it then consists of {@code Dot1} to {@code Dot8}, or of {@code Space} alone, it types that cell.
 */
public record KeyMap(Map<Set<String>, Command> bindings, Map<String, String> aliases) {
    private static final Messages MESSAGES = Messages.of(KeyMap.class);
    private static final List<String> DOTS = List.of("Dot1", "Dot2", "Dot3", "Dot4", "Dot5", "Dot6", "Dot7", "Dot8");

    public KeyMap {
        bindings = Map.copyOf(bindings);
        aliases = Map.copyOf(aliases);
    }

    /** Reads lines of the forms {@code KEY+KEY COMMAND} and {@code alias KEY KEY}; later ones win. */
    public static KeyMap parse(List<String> lines) throws Dot8Exception {
        var bindings = new HashMap<Set<String>, Command>();
        var aliases = new HashMap<String, String>();
        for (String line : lines) {
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            String[] words = line.strip().split(" +", -1);
            if (words.length == 3 && words[0].equals("alias")) {
                aliases.put(words[1], words[2]);
            } else {
                Optional<Command> command = words.length == 2 ? Command.labelled(words[1]) : Optional.empty();
                bindings.put(
                        Set.copyOf(List.of(words[0].split("\\+", -1))),
                        command.orElseThrow(() -> MESSAGES.failure("binding.malformed", line)));
            }
        }
        return new KeyMap(bindings, aliases);
    }

    public Optional<Command> commandFor(Set<String> chord) {
        var aliased = new HashSet<String>();
        for (String key : chord) {
            aliased.add(aliases.getOrDefault(key, key));
        }
        Command bound = bindings.getOrDefault(chord, bindings.get(aliased));
        return bound != null ? Optional.of(bound) : typedCell(aliased);
    }

    private static Optional<Command> typedCell(Set<String> keys) {
        if (keys.equals(Set.of("Space"))) {
            return Optional.of(new Command.Dots(0));
        }
        if (!DOTS.containsAll(keys)) {
            return Optional.empty();
        }
        int cell = 0;
        for (String key : keys) {
            cell |= 1 << DOTS.indexOf(key);
        }
        return Optional.of(new Command.Dots(cell));
    }
}
