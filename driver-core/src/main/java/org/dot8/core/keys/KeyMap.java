package org.dot8.core.keys;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/**
 * What the chords of one family of displays do. A chord that is not bound is tried again with each key replaced by
 * its alias. If it then consists of {@code Dot1} to {@code Dot8}, or of {@code Space} alone, it types that cell. An
 * alias to a dot counts only in a chord with {@code Space}.
 *
 * @param bindings an empty command switches its chord off
 */
public record KeyMap(Map<Set<String>, Optional<Command>> bindings, Map<String, String> aliases, KeyNames names) {
    public static final KeyMap EMPTY = new KeyMap(Map.of(), Map.of(), new KeyNames(List.of()));

    private static final Messages MESSAGES = Messages.of(KeyMap.class);
    private static final List<String> DOTS = List.of("Dot1", "Dot2", "Dot3", "Dot4", "Dot5", "Dot6", "Dot7", "Dot8");
    static final String NO_COMMAND = "none";

    public KeyMap {
        bindings = Map.copyOf(bindings);
        aliases = Map.copyOf(aliases);
    }

    /**
     * Reads lines of the forms {@code KEY+KEY COMMAND} and {@code alias KEY KEY}, of which later ones win, and
     * {@code keys KEY KEY...} for the keys that neither mentions.
     */
    public static KeyMap parse(List<String> lines) throws Dot8Exception {
        var bindings = new HashMap<Set<String>, Optional<Command>>();
        var aliases = new HashMap<String, String>();
        var names = new HashSet<>(List.of("Dot1..8", "Space", Chords.ROUTE, Chords.ANY));
        for (String line : lines) {
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            List<String> words = List.of(line.strip().split(" +", -1));
            if (words.get(0).equals("keys")) {
                names.addAll(words.subList(1, words.size()));
            } else if (words.get(0).equals("alias") && words.size() == 3) {
                aliases.put(words.get(1), words.get(2));
                names.add(words.get(1));
            } else if (words.size() == 2) {
                Set<String> chord = Set.copyOf(List.of(words.get(0).split("\\+", -1)));
                bindings.put(chord, command(words.get(1)));
                names.addAll(chord);
            } else {
                throw MESSAGES.failure("binding.malformed", line);
            }
        }
        return new KeyMap(bindings, aliases, new KeyNames(List.copyOf(names)));
    }

    /** Returns this map with one of the user's bindings on top. */
    public KeyMap with(String chord, String command) throws Dot8Exception {
        var changed = new HashMap<>(bindings);
        Set<String> keys = names.chord(chord);
        Optional<Command> bound = command(command);
        checkReachable(keys, bound);
        changed.put(keys, bound);
        return new KeyMap(changed, aliases, names);
    }

    public Optional<Command> commandFor(Set<String> chord) {
        var aliased = new HashSet<String>();
        for (String key : chord) {
            aliased.add(aliases.getOrDefault(key, key));
        }
        if (!aliased.contains("Space")
                && chord.stream().map(aliases::get).filter(Objects::nonNull).anyMatch(DOTS::contains)) {
            // A command key stands for a dot in the chords with Space, but never types.
            return bindings.getOrDefault(chord, Optional.empty());
        }
        return bindings.getOrDefault(chord, bindings.getOrDefault(aliased, typedCell(aliased)));
    }

    private static void checkReachable(Set<String> chord, Optional<Command> command) throws Dot8Exception {
        boolean routingAlone = chord.equals(Set.of(Chords.ROUTE));
        if (routingAlone || (command.orElse(null) instanceof Command.Aim && !chord.contains(Chords.ROUTE))) {
            throw MESSAGES.failure("binding.routing", "function-key, select-start, select-end");
        }
        boolean modifies = command.isEmpty() || command.get() instanceof Command.Modifier;
        if (chord.contains(Chords.ANY) && (chord.size() != 2 || !modifies)) {
            throw MESSAGES.failure("binding.any");
        }
    }

    private static Optional<Command> command(String label) throws Dot8Exception {
        Optional<Command> command = Command.labelled(label);
        if (command.isEmpty() && !label.equals(NO_COMMAND)) {
            String known = Command.named().stream().map(Command::label).collect(Collectors.joining(", "));
            throw MESSAGES.failure("command.unknown", label, known);
        }
        return command;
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
