package org.dot8.service;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.dot8.service.cli.Dispatcher;
import org.dot8.service.daemon.DevicesCommand;
import org.dot8.service.daemon.ReloadCommand;
import org.dot8.service.daemon.ServeCommand;
import org.dot8.service.daemon.StatusCommand;
import org.dot8.service.doctor.DoctorCommand;
import org.dot8.service.embossing.JobCommands;
import org.dot8.service.print.PrintCommands;
import org.dot8.service.showing.ShowCommands;
import org.dot8.service.text.TextCommands;

/** The entry point, and the list of commands. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(dispatcher().run(arguments));
    }

    public static Dispatcher dispatcher() {
        return new Dispatcher(commands());
    }

    private static Map<String, Supplier<Object>> commands() {
        var commands = new LinkedHashMap<String, Supplier<Object>>();
        TextCommands.addTo(commands);
        ShowCommands.addTo(commands);
        PrintCommands.addTo(commands);
        JobCommands.addTo(commands);
        commands.put("serve", ServeCommand::new);
        commands.put("status", StatusCommand::new);
        commands.put("devices", DevicesCommand::new);
        commands.put("reload", ReloadCommand::new);
        commands.put("doctor", DoctorCommand::new);
        return commands;
    }
}
