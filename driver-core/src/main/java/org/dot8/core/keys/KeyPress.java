package org.dot8.core.keys;

import java.util.Optional;
import java.util.Set;
import org.dot8.core.keys.Command.Modifier;

/**
 * A finished chord, and the command that it is bound to.
 *
 * @param held the modifiers whose keys are part of the chord
 */
public record KeyPress(Set<String> keys, Optional<Command> command, Set<Modifier> held) {
    public KeyPress(Set<String> keys, Optional<Command> command) {
        this(keys, command, Set.of());
    }

    public String commandLabel() {
        return Modifier.prefix(held) + command.map(Command::label).orElse(KeyMap.NO_COMMAND);
    }
}
