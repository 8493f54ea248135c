package org.dot8.core.keys;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.dot8.core.keys.Command.Aim;
import org.dot8.core.keys.Command.Modifier;
import org.dot8.core.keys.Command.Press;

/** Reads chords by a key map, and those that it does not list: routing keys, held modifiers, a cell run into a space. */
public record Chords(KeyMap map) {
    /** In a binding, any routing key. Followed by a number, one of them. */
    public static final String ROUTE = "Route";

    /** In the binding of a modifier, whatever is typed while its key is held. */
    static final String ANY = "Any";

    private static final String SPACE = "Space";
    private static final int FUNCTION_KEYS = 12;

    public static boolean isRoutingKey(String key) {
        return key.length() > ROUTE.length() && key.startsWith(ROUTE) && Character.isDigit(key.charAt(ROUTE.length()));
    }

    public static int cellOf(String routingKey) {
        return Integer.parseInt(routingKey.substring(ROUTE.length()));
    }

    /**
     * Returns what a chord gives: mostly one press, which may have no command.
     *
     * @param keys in the order in which they went down
     */
    public List<KeyPress> read(List<String> keys) {
        Set<String> chord = Set.copyOf(keys);
        var cells = new TreeSet<Integer>();
        for (String key : keys) {
            if (isRoutingKey(key)) {
                cells.add(cellOf(key));
            }
        }
        if (cells.size() == keys.size()) {
            return cells.size() == 1
                    ? List.of(press(chord, new Command.Route(cells.first())))
                    : List.of(
                            press(chord, new Command.SelectStart(cells.first())),
                            press(chord, new Command.SelectEnd(cells.last())));
        }
        Optional<Command> command = cells.size() == 1 ? aimed(chord, cells.first()) : map.commandFor(chord);
        if (command.isPresent() || isSwitchedOff(chord)) {
            return List.of(new KeyPress(chord, command));
        }
        return modified(keys).or(() -> runTogether(keys)).orElse(List.of(new KeyPress(chord, command)));
    }

    /** Tells whether a key is a dot or a space bar. */
    boolean types(String key) {
        return key.startsWith("Dot") || isSpace(key);
    }

    private Optional<Command> aimed(Set<String> chord, int cell) {
        var general = new HashSet<>(chord);
        general.remove(ROUTE + cell);
        general.add(ROUTE);
        return map.commandFor(chord).or(() -> map.commandFor(general)).map(command -> {
            if (!(command instanceof Aim aim)) {
                return command;
            }
            return switch (aim) {
                case SELECT_START -> new Command.SelectStart(cell);
                case SELECT_END -> new Command.SelectEnd(cell);
                case FUNCTION_KEY -> cell < FUNCTION_KEYS ? Press.valueOf("F" + (cell + 1)) : null;
            };
        });
    }

    private Optional<List<KeyPress>> modified(List<String> keys) {
        Set<Modifier> held = EnumSet.noneOf(Modifier.class);
        keys.forEach(key -> modifierOf(key).ifPresent(held::add));
        List<String> rest =
                keys.stream().filter(key -> modifierOf(key).isEmpty()).toList();
        if (held.isEmpty()) {
            return Optional.empty();
        }
        Set<String> chord = Set.copyOf(keys);
        if (rest.isEmpty()) {
            return Optional.of(held.stream().map(each -> press(chord, each)).toList())
                    .filter(presses -> keys.stream().allMatch(this::isOnlyAModifier));
        }
        List<KeyPress> inner = read(rest);
        return inner.get(0)
                .command()
                .filter(command -> inner.size() == 1 && (command instanceof Command.Dots || command instanceof Press))
                .map(command -> List.of(new KeyPress(chord, Optional.of(command), held)));
    }

    private Optional<Modifier> modifierOf(String key) {
        return map.bindings()
                .getOrDefault(Set.copyOf(List.of(key, ANY)), map.commandFor(Set.of(key)))
                .filter(Modifier.class::isInstance)
                .map(Modifier.class::cast);
    }

    private boolean isOnlyAModifier(String key) {
        return map.commandFor(Set.of(key)).filter(Modifier.class::isInstance).isPresent();
    }

    /** A fast typist's space came before the letter was let go, or the other way round. */
    private Optional<List<KeyPress>> runTogether(List<String> keys) {
        Set<String> dots = Set.copyOf(keys.stream().filter(key -> !isSpace(key)).toList());
        if (dots.isEmpty() || dots.size() == keys.size() || !keys.stream().allMatch(this::types)) {
            return Optional.empty();
        }
        KeyPress letter = new KeyPress(dots, map.commandFor(dots));
        KeyPress space = press(Set.of(SPACE), new Command.Dots(0));
        return Optional.of(isSpace(keys.get(0)) ? List.of(space, letter) : List.of(letter, space));
    }

    private boolean isSwitchedOff(Set<String> chord) {
        List<String> aliased =
                chord.stream().map(key -> map.aliases().getOrDefault(key, key)).toList();
        return map.bindings().containsKey(chord) || map.bindings().containsKey(Set.copyOf(aliased));
    }

    private boolean isSpace(String key) {
        return map.aliases().getOrDefault(key, key).equals(SPACE);
    }

    private static KeyPress press(Set<String> keys, Command command) {
        return new KeyPress(keys, Optional.of(command));
    }
}
