package org.dot8.service.cli.serve;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.dot8.service.cli.Failures;
import org.dot8.service.cli.Logging;

/**
 * Starts the daemon without picocli, whose classes would stay in its memory all day. It takes only a command line that
 * is plainly right, and leaves help, mistakes and every subtlety to picocli.
 */
public final class PlainStart {
    private PlainStart() {}

    /** Returns the daemon's exit status, or nothing if the arguments are for picocli. */
    public static OptionalInt run(String[] arguments) {
        Optional<ServeCommand> command = read(arguments);
        if (command.isEmpty()) {
            return OptionalInt.empty();
        }
        Logging.configure(false);
        try {
            return OptionalInt.of(command.get().call());
        } catch (IOException | InterruptedException | RuntimeException e) {
            return OptionalInt.of(Failures.report(e, "dot8 serve"));
        }
    }

    static Optional<ServeCommand> read(String... arguments) {
        if (arguments.length % 2 == 0 || !arguments[0].equals("serve")) {
            return Optional.empty();
        }
        var command = new ServeCommand();
        for (int i = 1; i < arguments.length; i += 2) {
            if (arguments[i + 1].startsWith("-") || !set(command, arguments[i], arguments[i + 1])) {
                return Optional.empty();
            }
        }
        return Optional.of(command);
    }

    /** Fails for an option that may be given only once, and has been. */
    private static boolean set(ServeCommand command, String option, String value) {
        Object earlier = null;
        try {
            switch (option) {
                case "--config" -> {
                    earlier = command.config;
                    command.config = Path.of(value);
                }
                case "--state-dir" -> {
                    earlier = command.stateFolder;
                    command.stateFolder = Path.of(value);
                }
                case "--table" -> {
                    earlier = command.table;
                    command.table = value;
                }
                case "--console" -> {
                    earlier = command.console;
                    command.console = value;
                }
                case "--display" -> command.displays.add(value);
                case "--embosser" -> command.embossers.add(value);
                case "--receive" -> command.receive.add(value);
                case "--brlapi" -> command.brlapiAddresses.add(value);
                case "--brlapi-auth" -> command.brlapiRules.add(value);
                default -> {
                    return false;
                }
            }
        } catch (InvalidPathException e) {
            return false;
        }
        return earlier == null;
    }
}
