package org.dot8.core.keys;

import java.util.Optional;
import java.util.Set;

/** A finished chord or a routing key, and the command that it is bound to. */
public record KeyPress(Set<String> keys, Optional<Command> command) {
    public String commandLabel() {
        return command.map(Command::label).orElse(KeyMap.NO_COMMAND);
    }
}
