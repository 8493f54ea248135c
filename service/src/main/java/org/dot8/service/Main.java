package org.dot8.service;

import java.util.List;
import java.util.OptionalInt;
import org.dot8.service.cli.Dispatcher;
import org.dot8.service.cli.cups.CupsBackend;
import org.dot8.service.cli.doctor.DoctorCommand;
import org.dot8.service.cli.jobs.JobCommands;
import org.dot8.service.cli.print.PrintCommand;
import org.dot8.service.cli.room.RoomCommand;
import org.dot8.service.cli.serve.DevicesCommand;
import org.dot8.service.cli.serve.PlainStart;
import org.dot8.service.cli.serve.ReloadCommand;
import org.dot8.service.cli.serve.ServeCommand;
import org.dot8.service.cli.serve.StatusCommand;
import org.dot8.service.cli.show.PressCommand;
import org.dot8.service.cli.show.ShowCommand;
import org.dot8.service.cli.show.WatchCommand;
import org.dot8.service.cli.translate.ConvertCommand;
import org.dot8.service.cli.translate.ExportCommand;
import org.dot8.service.cli.translate.TranslateCommand;
import org.dot8.service.platform.Platform;

/** The entry point, and the list of commands. */
public final class Main {
    private static final List<String> NAMES =
            List.of(("translate convert export show watch press print jobs cancel resume"
                            + " cups-backend serve room status devices reload doctor")
                    .split(" "));

    private Main() {}

    public static void main(String[] arguments) {
        String[] words = Platform.current().shell().attach(Main.class, arguments);
        OptionalInt served = PlainStart.run(words);
        System.exit(served.isPresent() ? served.getAsInt() : dispatcher().run(words));
    }

    public static Dispatcher dispatcher() {
        return new Dispatcher(NAMES, Main::command);
    }

    /** A switch, so that only the command that runs is loaded. */
    private static Object command(String name) {
        return switch (name) {
            case "translate" -> new TranslateCommand();
            case "convert" -> new ConvertCommand();
            case "export" -> new ExportCommand();
            case "show" -> new ShowCommand();
            case "watch" -> new WatchCommand();
            case "press" -> new PressCommand();
            case "print" -> new PrintCommand();
            case "jobs" -> new JobCommands.Jobs();
            case "cancel" -> new JobCommands.Cancel();
            case "resume" -> new JobCommands.Resume();
            case "cups-backend" -> new CupsBackend();
            case "serve" -> new ServeCommand();
            case "room" -> new RoomCommand();
            case "status" -> new StatusCommand();
            case "devices" -> new DevicesCommand();
            case "reload" -> new ReloadCommand();
            case "doctor" -> new DoctorCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }
}
