package org.dot8.service.cli.print;

import java.util.Map;
import java.util.function.Supplier;

/** The commands of this package. */
public final class PrintCommands {
    private PrintCommands() {}

    public static void addTo(Map<String, Supplier<Object>> commands) {
        commands.put("print", PrintCommand::new);
    }
}
