package org.dot8.service.cli.translate;

import java.util.Map;
import java.util.function.Supplier;

/** The commands of this package. */
public final class TextCommands {
    private TextCommands() {}

    public static void addTo(Map<String, Supplier<Object>> commands) {
        commands.put("translate", TranslateCommand::new);
        commands.put("convert", ConvertCommand::new);
        commands.put("export", ExportCommand::new);
    }
}
