package org.dot8.service.embossing;

import java.util.Map;
import java.util.function.Supplier;

/** The commands of this package. */
public final class JobCommands {
    private JobCommands() {}

    public static void addTo(Map<String, Supplier<Object>> commands) {}
}
