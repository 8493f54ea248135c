package org.dot8.service.cli.show;

import java.util.Map;
import java.util.function.Supplier;

/** The commands of this package. */
public final class ShowCommands {
    private ShowCommands() {}

    public static void addTo(Map<String, Supplier<Object>> commands) {
        commands.put("show", ShowCommand::new);
        commands.put("watch", WatchCommand::new);
        commands.put("press", PressCommand::new);
    }
}
