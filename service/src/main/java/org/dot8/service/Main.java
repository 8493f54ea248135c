package org.dot8.service;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.dot8.service.cli.Dispatcher;
import org.dot8.service.cli.doctor.DoctorCommand;
import org.dot8.service.cli.jobs.JobCommands;
import org.dot8.service.cli.print.PrintCommands;
import org.dot8.service.cli.room.RoomCommand;
import org.dot8.service.cli.serve.DevicesCommand;
import org.dot8.service.cli.serve.ReloadCommand;
import org.dot8.service.cli.serve.ServeCommand;
import org.dot8.service.cli.serve.StatusCommand;
import org.dot8.service.cli.show.ShowCommands;
import org.dot8.service.cli.translate.TextCommands;
import org.dot8.service.platform.Platform;

/** The entry point, and the list of commands. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(dispatcher().run(Platform.current().shell().attach(Main.class, arguments)));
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
        commands.put("room", RoomCommand::new);
        commands.put("status", StatusCommand::new);
        commands.put("devices", DevicesCommand::new);
        commands.put("reload", ReloadCommand::new);
        commands.put("doctor", DoctorCommand::new);
        return commands;
    }
}
