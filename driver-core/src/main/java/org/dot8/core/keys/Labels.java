package org.dot8.core.keys;

import java.util.Map;
import java.util.stream.Collectors;

/** The commands by name, made once for the many lines of the key maps. */
final class Labels {
    static final Map<String, Command> COMMANDS =
            Command.named().stream().collect(Collectors.toUnmodifiableMap(Command::label, command -> command));

    private Labels() {}
}
