package org.dot8.service.cli;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dot8.messages.Messages;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Parses a command line, and runs the command. */
@Command(name = "dot8")
public final class Dispatcher {
    private static final Messages MESSAGES = Messages.of(Dispatcher.class);

    private final List<String> names;
    private final Function<String, Object> commands;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT)
    boolean help;

    @Option(names = "--version", versionHelp = true)
    boolean version;

    @Option(names = "--verbose", scope = ScopeType.INHERIT)
    boolean verbose;

    public Dispatcher(List<String> names, Function<String, Object> commands) {
        this.names = names;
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
        for (String name : names.contains(named) ? List.of(named) : names) {
            parser.addSubcommand(name, commands.apply(name));
        }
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
        return Failures.reportMisuse(
                HelpText.explain(mistake),
                mistake.getCommandLine().getCommandSpec().qualifiedName());
    }

    private int reportFailure(Exception thrown, CommandLine command) {
        if (verbose) {
            thrown.printStackTrace();
        }
        return Failures.report(thrown, command.getCommandSpec().qualifiedName());
    }
}
