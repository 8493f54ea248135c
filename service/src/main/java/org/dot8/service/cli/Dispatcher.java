package org.dot8.service.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.dot8.service.config.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Parses a command line, runs the command, and turns any failure into one sentence and an exit status. */
@Command(name = "dot8")
public final class Dispatcher {
    private static final Messages MESSAGES = Messages.of(Dispatcher.class);

    private final Map<String, Supplier<Object>> commands;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT)
    boolean help;

    @Option(names = "--version", versionHelp = true)
    boolean version;

    @Option(names = "--verbose", scope = ScopeType.INHERIT)
    boolean verbose;

    public Dispatcher(Map<String, Supplier<Object>> commands) {
        this.commands = commands;
    }

    public int run(String... arguments) {
        int status = parser(arguments).execute(arguments);
        if (status == ExitCode.OK && System.out.checkError()) {
            Terminal.warn(MESSAGES.get("output.failed"));
            return ExitCode.SOFTWARE;
        }
        return status;
    }

    /** Returns every command, with its help in the present language. */
    public CommandLine described() {
        CommandLine parser = parser(new String[0]);
        HelpText.attachTo(parser);
        return parser;
    }

    private CommandLine parser(String[] arguments) {
        // Left on, picocli would search the class path for converters that no option uses.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        var parser = new CommandLine(this);
        // Reflecting on every command would double the start-up of the one that runs.
        String named = Stream.of(arguments)
                .filter(word -> !word.startsWith("-"))
                .findFirst()
                .orElse("");
        commands.forEach((name, command) -> {
            if (name.equals(named) || !commands.containsKey(named)) {
                parser.addSubcommand(name, command.get());
            }
        });
        return parser.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionStrategy(this::execute)
                .setParameterExceptionHandler((mistake, words) -> reportMisuse(mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> reportFailure(failure, command));
    }

    private int execute(ParseResult parsed) {
        CommandLine command = (parsed.hasSubcommand() ? parsed.subcommand() : parsed)
                .commandSpec()
                .commandLine();
        if (version) {
            System.out.println("dot8 " + Dispatcher.class.getPackage().getImplementationVersion());
            return ExitCode.OK;
        }
        if (help || !parsed.hasSubcommand()) {
            (help ? System.out : System.err).print(HelpText.of(command));
            return help ? ExitCode.OK : ExitCode.USAGE;
        }
        Logging.configure(verbose);
        return new CommandLine.RunLast().execute(parsed);
    }

    private static int reportMisuse(ParameterException mistake) {
        return reportMisuse(HelpText.explain(mistake), mistake.getCommandLine());
    }

    private static int reportMisuse(String sentence, CommandLine command) {
        Terminal.warn(sentence + " "
                + MESSAGES.get("see.help", command.getCommandSpec().qualifiedName()));
        return ExitCode.USAGE;
    }

    private int reportFailure(Exception thrown, CommandLine command) {
        Exception failure = thrown instanceof UncheckedIOException wrapper ? wrapper.getCause() : thrown;
        if (verbose) {
            thrown.printStackTrace();
        }
        if (failure instanceof UsageException misuse) {
            return reportMisuse(Dot8Exception.describe(misuse), command);
        }
        if (failure instanceof InvalidPathException unnamable) {
            return reportMisuse(MESSAGES.get("misuse.path", unnamable.getInput()), command);
        }
        Terminal.warn(
                failure instanceof IOException ? Dot8Exception.describe(failure) : MESSAGES.get("internal", thrown));
        return ExitCode.SOFTWARE;
    }
}
